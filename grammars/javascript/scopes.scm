[(identifier) (shorthand_property_identifier) (shorthand_property_identifier_pattern)] @name
[(property_identifier) (private_property_identifier)] @name.field
(this) @self
[(program) (statement_block) (class_body) (switch_body) (object) (array)] @list

; Expressions
(member_expression object: (_) @receiver property: (_) @member)
(call_expression function: (_) @callee)
(new_expression constructor: (_) @instance)
(subscript_expression object: (_) @indexed)
(subscript_expression (_) @use)
(parenthesized_expression (_) @same)
(assignment_expression left: (_) @write)
(array) @literal.Array
[(string) (template_string)] @literal.String
(regex) @literal.RegExp
(number) @literal.Number
(with_statement body: (_) @skip)

; Scopes
[(statement_block) (for_statement) (for_in_statement) (catch_clause) (switch_body)] @scope.block
[(arrow_function) (method_definition) (class_static_block)] @scope.function
[(function_expression) (generator_function) (function_declaration) (generator_function_declaration)] @scope.unbound
(object) @scope.object

; Functions and variables
([(function_declaration name: (_) @declare.function @outer)
  (generator_function_declaration name: (_) @declare.function @outer)]
  (#set! in "function"))
[(function_expression name: (_) @declare.function) (generator_function name: (_) @declare.function)]
(formal_parameters) @declare.parameter
(arrow_function parameter: (_) @declare.parameter)
(catch_clause parameter: (_) @declare.variable)
(variable_declarator name: (_) @declare.variable value: (_)? @value) @after
((variable_declaration (variable_declarator name: (_) @declare.variable value: (_)? @value)) (#set! in "function"))
(variable_declarator name: (_) @declare.variable value: [(arrow_function) (function_expression) (class)])
(for_in_statement left: (_) @write)
(for_in_statement kind: ["let" "const" "using"] left: (_) @declare.variable)
((for_in_statement kind: "var" left: (_) @declare.variable) (#set! in "function"))
[(assignment_pattern right: (_) @use) (object_assignment_pattern right: (_) @use)]
(pair_pattern key: (property_identifier) @label)
(computed_property_name) @use

; Classes and objects
(class_declaration name: (_) @declare.class @outer) @scope.class @value
(class name: (_)? @declare.class) @scope.class @value
[(class_declaration (class_heritage (_) @base)) (class (class_heritage (_) @base))] @scope.class
(method_definition name: [(property_identifier) (private_property_identifier)] @declare.method @outer)
(method_definition ["get" "set"] name: [(property_identifier) (private_property_identifier)] @declare.field @outer)
(field_definition property: [(property_identifier) (private_property_identifier)] @declare.field value: (_)? @value)
(assignment_expression left: (member_expression object: (this)) @declare.field right: (_) @value)
(pair key: (property_identifier) @declare.field value: (_) @value)
(pair key: (string) @mention)
([(computed_property_name) (spread_element)] @open (#set! in "object"))
(shorthand_property_identifier) @also.field
((call_expression function: (_) @_name arguments: (arguments . (this))) @open
  (#match? @_name "(assign|definePropert\\w+|extend|mixin)$") (#set! in "class"))
((assignment_expression left: (subscript_expression object: (this))) @open (#set! in "class"))

; Modules
(import_statement source: (_) @module @from)
(import_clause (identifier) @import.default)
(namespace_import (identifier) @import.whole)
(import_specifier name: (_) @import alias: (_)? @alias @skip)
(export_statement declaration: (_) @export)
(export_statement source: (_) @module @from)
((export_statement "*" source: (_) @all) (#set! in "exports"))
((export_specifier name: (_) @import alias: (_)? @alias @skip) (#set! in "exports"))
(import_specifier name: "default" alias: (_) @import.default)
((export_specifier name: "default" alias: (_) @import.default) (#set! in "exports"))
((namespace_export (identifier) @import.whole) (#set! in "exports"))
((call_expression function: (identifier) @_name arguments: (arguments . (string) @module @same .))
  (#eq? @_name "require"))
(call_expression function: (import) arguments: (arguments . (string) @module))
((variable_declarator
  name: (object_pattern (shorthand_property_identifier_pattern) @import)
  value: (call_expression function: (identifier) @_name arguments: (arguments . (string) .)) @from)
  (#eq? @_name "require"))

; CommonJS exports
((assignment_expression left: (member_expression object: (_) @_target property: (_) @also.variable))
  (#any-of? @_target "exports" "module.exports") (#set! in "exports"))
((assignment_expression left: (member_expression) @_target right: (_) @all) (#eq? @_target "module.exports")
  (#set! in "exports"))
((call_expression arguments: (arguments (identifier) @_target)) @open (#eq? @_target "exports") (#set! in "exports"))
((call_expression function: (identifier) @_name) @open (#eq? @_name "eval") (#set! in "function"))

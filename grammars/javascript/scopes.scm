[(identifier) (shorthand_property_identifier) (shorthand_property_identifier_pattern)] @name
[(property_identifier) (private_property_identifier)] @name.field
(this) @self
[(program) (statement_block) (class_body) (switch_body) (object) (array)] @list

; Expressions
(member_expression object: (_) @receiver property: (_) @member)
(call_expression function: (_) @callee arguments: (arguments)? @arguments)
(new_expression constructor: (_) @instance arguments: (_)? @arguments)
((subscript_expression object: (_) @indexed @part) (#set! path "index"))
((await_expression (_) @part) (#set! path "awaited"))
[(ternary_expression consequence: (_) @item @subject alternative: (_) @item @subject)
  (binary_expression left: (_) @item operator: ["??" "||"] right: (_) @item @subject)] @union
(binary_expression operator: "&&" right: (_) @same @subject)
(assignment_expression right: (_) @same)
(super) @super
[(null) (undefined)] @null
(return_statement (_) @subject.returned)
(subscript_expression (_) @use)
(parenthesized_expression (_) @same) @passes
(assignment_expression left: (_) @write)
(array) @literal.Array @positional
[(string) (template_string)] @literal.String
(regex) @literal.RegExp
(number) @literal.Number
(with_statement body: (_) @skip)

; Scopes
[(statement_block) (for_statement) (for_in_statement) (catch_clause) (switch_body)] @scope.block
[(arrow_function) (method_definition) (class_static_block)] @scope.function
[(function_expression) (generator_function) (function_declaration) (generator_function_declaration)] @scope.unbound
(object) @scope.object @passes

; Functions and variables
([(function_declaration name: (_) @declare.function @outer)
  (generator_function_declaration name: (_) @declare.function @outer)]
  (#set! in "function"))
[(function_expression name: (_) @declare.function) (generator_function name: (_) @declare.function)]
[(function_declaration parameters: (_) @parameters) (function_expression parameters: (_) @parameters)
  (method_definition parameters: (_) @parameters) (arrow_function parameters: (_)? @parameters)] @signature
((arrow_function parameters: (_)? @parameters body: (_) @body) @signature (#not-match? @signature "^async\\b"))
(arrow_function body: (_) @subject.returned)
(formal_parameters) @declare.parameter
((formal_parameters) @subject @positional (#set! path "parameters"))
((arrow_function parameter: (_) @subject) (#set! path "parameters 0"))
(arrow_function parameter: (_) @declare.parameter)
(catch_clause parameter: (_) @declare.variable)
(variable_declarator name: (_) @declare.variable value: (_)? @value) @after
((variable_declaration (variable_declarator name: (_) @declare.variable value: (_)? @value)) (#set! in "function"))
(variable_declarator name: (_) @declare.variable value: [(arrow_function) (function_expression) (class)] @value)
(for_in_statement left: (_) @write)
(for_in_statement kind: ["let" "const" "using"] left: (_) @declare.variable)
((for_in_statement kind: ["let" "const"] left: (_) @declare.variable operator: "of" right: (_) @value) (#set! path "item"))
((for_in_statement kind: "var" left: (_) @declare.variable) (#set! in "function"))
[(assignment_pattern right: (_) @use) (object_assignment_pattern right: (_) @use)]
[(object_pattern) (assignment_pattern) (object_assignment_pattern)] @passes
(array_pattern) @positional
; The tree does not show the holes in an array pattern.
((array_pattern) @subject @value (#match? @subject "[\\[,]\\s*,"))
[(pair_pattern key: (property_identifier) @key) (pair key: (property_identifier) @key)
  (method_definition name: (property_identifier) @key)]
[(shorthand_property_identifier) (shorthand_property_identifier_pattern)] @key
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

; JSX. A tag in lower case is the platform's, not a variable.
([(jsx_opening_element name: (_) @value) (jsx_self_closing_element name: (_) @value)] @subject @passes
  (#set! path "parameters 0"))
([(jsx_opening_element name: (identifier) @key @skip) (jsx_self_closing_element name: (identifier) @key @skip)] @subject
  (#match? @key "^[a-z]") (#set! module "react") (#set! path ".JSX .IntrinsicElements"))
((jsx_closing_element name: (identifier) @skip) (#match? @skip "^[a-z]"))
(jsx_namespace_name) @skip
((jsx_attribute . (property_identifier) @key) (#not-match? @key "-|^(key|ref|children)$"))
(jsx_expression) @passes

; Modules
(import_statement source: (_) @module @from)
(import_clause (identifier) @import.default)
(namespace_import (identifier) @import.whole)
(import_specifier name: (_) @import alias: (_)? @alias @skip)
(export_statement declaration: (_) @export)
([(export_statement "default" @name @declare.import value: (_) @value)
  (export_statement "default" @name @declare.import declaration: (_ name: (_) @value))]
  (#set! in "exports"))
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

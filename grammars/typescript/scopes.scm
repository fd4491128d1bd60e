(type_identifier) @name.type
(this_type) @self
(interface_body) @list

; Types
(type_annotation (_) @same)
[(parenthesized_type (_) @same) (readonly_type (_) @same) (non_null_expression (_) @same)]
(generic_type name: (_) @same)
(nested_type_identifier module: (_) @receiver name: (_) @member)
(nested_identifier object: (_) @receiver property: (_) @member)
((union_type . (_) @same (literal_type) @_nothing .) (#any-of? @_nothing "null" "undefined"))
[(array_type) (tuple_type)] @literal.Array
((predefined_type) @literal.String (#eq? @literal.String "string"))
((predefined_type) @literal.Number (#eq? @literal.Number "number"))
(as_expression (_) (_) @instance .)
(object_type) @scope.class
(index_signature) @open
(index_signature name: (_) @skip)
(mapped_type_clause name: (_) @declare.type)
(infer_type . (type_identifier) @mention)
(type_parameter name: (_) @declare.type)
(tuple_type [(required_parameter name: (_) @skip) (optional_parameter name: (_) @skip)])

; Functions and variables
[(function_signature) (method_signature) (abstract_method_signature) (call_signature) (construct_signature)
  (function_type) (constructor_type)] @scope.function
([(function_declaration name: (_) @declare.function return_type: (_) @type)
  (function_signature name: (_) @declare.function @outer return_type: (_)? @type)]
  (#set! in "function"))
[(required_parameter pattern: (_) @declare.parameter type: (_) @type @use)
  (optional_parameter pattern: (_) @declare.parameter type: (_) @type @use)]
[(required_parameter value: (_) @use) (optional_parameter value: (_) @use)]
(decorator) @use
([(required_parameter [(accessibility_modifier) (override_modifier) "readonly"] pattern: (_) @also.field
  type: (_)? @type)
  (optional_parameter [(accessibility_modifier) (override_modifier) "readonly"] pattern: (_) @also.field
  type: (_)? @type)]
  (#set! in "class"))
(variable_declarator name: (_) @declare.variable type: (_) @type) @after
((variable_declaration (variable_declarator name: (_) @declare.variable type: (_) @type)) (#set! in "function"))

; Classes, interfaces, enums and namespaces
(abstract_class_declaration name: (_) @declare.class @outer) @scope.class @value
(abstract_class_declaration (class_heritage (_) @base)) @scope.class
(extends_clause value: (_) @same)
(implements_clause) @literal.Object
(interface_declaration name: (_) @declare.type @outer) @scope.class @value
(interface_declaration (extends_type_clause type: (_) @base)) @scope.class
(type_alias_declaration name: (_) @declare.type @outer value: (_) @value) @scope.block
(public_field_definition name: [(property_identifier) (private_property_identifier)] @declare.field value: (_)? @value)
(public_field_definition name: [(property_identifier) (private_property_identifier)] @declare.field type: (_) @type)
(property_signature name: (property_identifier) @declare.field type: (_)? @type)
[(method_definition name: (property_identifier) @declare.method return_type: (_) @type)
  (method_signature name: (property_identifier) @declare.method @outer return_type: (_)? @type)
  (abstract_method_signature name: (property_identifier) @declare.method @outer return_type: (_)? @type)]
[(method_definition "get" name: (property_identifier) @declare.field return_type: (_) @type)
  (method_signature "get" name: (property_identifier) @declare.field return_type: (_)? @type)]
(enum_declaration name: (_) @declare.class body: (_) @scope.module @value)
[(enum_body name: (property_identifier) @declare.constant)
  (enum_assignment name: (property_identifier) @declare.constant)]
[(internal_module name: (identifier) @declare.module body: (_) @value)
  (module name: (identifier) @declare.module body: (_) @value)]
[(internal_module name: (identifier) @base body: (_) @scope.module)
  (module name: (identifier) @base body: (_) @scope.module)]
[(internal_module name: (nested_identifier) @mention) (module name: (nested_identifier) @mention)]
[(internal_module name: (nested_identifier) body: (_) @skip) (module name: (string) body: (_) @mention)]
(ambient_declaration "global" (statement_block) @scope.module @inline)
(import_alias . (identifier) @declare.variable)
(import_require_clause (identifier) @import.whole source: (_) @module @from)
((export_statement "=") @open (#set! in "exports"))
(export_statement "namespace" (identifier) @skip)

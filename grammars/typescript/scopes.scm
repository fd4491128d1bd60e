(type_identifier) @name.type
(this_type) @self
(interface_body) @list

; Types
(type_annotation (_) @same)
[(parenthesized_type (_) @same) (readonly_type (_) @same) (non_null_expression (_) @same)]
(generic_type name: (_) @same)
[(generic_type type_arguments: (_ (_) @item)) (call_expression type_arguments: (_ (_) @item))
  (new_expression type_arguments: (_ (_) @item)) (extends_clause type_arguments: (_ (_) @item))]
; React's types of components, which need not be installed.
((generic_type name: (_) @_name type_arguments: (_) @types) @signature (#match? @_name "^(React\\.)?(FC|FunctionComponent)$"))
((lookup_type . (_) @receiver @type (literal_type (string (string_fragment) @member.key))) (#match? @member.key "^[\\w$]+$"))
(property_signature name: (string) @mention)
(nested_type_identifier module: (_) @receiver name: (_) @member)
(nested_identifier object: (_) @receiver property: (_) @member)
[(union_type (_) @item) (intersection_type (_) @item)
  (conditional_type consequence: (_) @item alternative: (_) @item)] @union
(literal_type (_) @same)
(type_query (_) @typeof)
[(true) (false)] @literal.Boolean
(template_literal_type) @literal.String
(array_type (_) @item) @literal.Array
(tuple_type (_) @item) @tuple
((predefined_type) @literal.Boolean (#eq? @literal.Boolean "boolean"))
((predefined_type) @null (#any-of? @null "void" "never" "undefined"))
((predefined_type) @literal.String (#eq? @literal.String "string"))
((predefined_type) @literal.Number (#eq? @literal.Number "number"))
[(as_expression . (_) @same "const") (satisfies_expression . (_) @same)]
(as_expression (_) (_) @instance .)
[(as_expression . (_) @subject (_) @type .) (satisfies_expression . (_) @subject (_) @type .)]
(assignment_expression left: (_) @value right: (_) @subject)
(object_type) @scope.class
(index_signature) @open
((index_signature type: (_) @type) @also.field (#set! name "[index]"))
(index_signature name: (_) @skip)
(mapped_type_clause name: (_) @declare.type)
(infer_type . (type_identifier) @mention)
(type_parameter name: (_) @declare.type constraint: (_ (_) @value)?)
[(function_declaration type_parameters: (_ (_ name: (_) @generic))) (function_signature type_parameters: (_ (_ name: (_) @generic)))
  (arrow_function type_parameters: (_ (_ name: (_) @generic))) (function_type type_parameters: (_ (_ name: (_) @generic)))
  (method_definition type_parameters: (_ (_ name: (_) @generic))) (method_signature type_parameters: (_ (_ name: (_) @generic)))
  (call_signature type_parameters: (_ (_ name: (_) @generic))) (class_declaration type_parameters: (_ (_ name: (_) @generic)))
  (abstract_class_declaration type_parameters: (_ (_ name: (_) @generic)))
  (interface_declaration type_parameters: (_ (_ name: (_) @generic)))
  (type_alias_declaration type_parameters: (_ (_ name: (_) @generic)))]
(tuple_type [(required_parameter name: (_) @skip) (optional_parameter name: (_) @skip)])

; Functions and variables
[(function_signature) (method_signature) (abstract_method_signature) (call_signature) (construct_signature)
  (function_type) (constructor_type)] @scope.function
[(function_declaration parameters: (_) @parameters return_type: (_) @result)
  (function_expression parameters: (_) @parameters return_type: (_) @result)
  (arrow_function parameters: (_) @parameters return_type: (_) @result)
  (method_definition parameters: (_) @parameters return_type: (_) @result)
  (function_type parameters: (_) @parameters return_type: (_) @result)] @signature
[(function_signature parameters: (_) @parameters return_type: (_)? @result)
  (method_signature parameters: (_) @parameters return_type: (_)? @result)
  (abstract_method_signature parameters: (_) @parameters return_type: (_)? @result)
  (call_signature parameters: (_) @parameters return_type: (_)? @result)] @signature.overload
((function_signature name: (_) @declare.function @outer) (#set! in "function"))
((call_signature) @also.method (#set! name "[call]"))
[(required_parameter !type) (optional_parameter !type)] @passes
[(required_parameter type: (_) @type value: (_) @subject) (variable_declarator type: (_) @type value: (_) @subject)
  (public_field_definition type: (_) @type value: (_) @subject)]
(required_parameter pattern: (rest_pattern) @passes type: (_))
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
(implements_clause) @null
(interface_declaration name: (_) @declare.type @outer) @scope.class @value
(interface_declaration (extends_type_clause type: (_) @base)) @scope.class
(type_alias_declaration name: (_) @declare.type @outer value: (_) @value) @scope.block
(public_field_definition name: [(property_identifier) (private_property_identifier)] @declare.field value: (_)? @value)
(public_field_definition name: [(property_identifier) (private_property_identifier)] @declare.field type: (_) @type)
(property_signature name: (property_identifier) @declare.field type: (_)? @type)
[(method_signature name: (property_identifier) @declare.method @outer)
  (abstract_method_signature name: (property_identifier) @declare.method @outer)]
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
((export_statement "=" @name @declare.import (_) @value @all) (#set! in "exports") (#set! name "default"))
(export_statement "namespace" (identifier) @skip)

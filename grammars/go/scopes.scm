[(identifier) (package_identifier)] @name
(type_identifier) @name.type
(field_identifier) @name.field
[(source_file) (statement_list) (var_spec_list) (const_declaration) (expression_switch_statement)] @list
((literal_value) @list (#set! unless "keyed_element"))
(package_clause) @skip

; Expressions and types
(selector_expression operand: (_) @receiver field: (_) @member)
(qualified_type package: (_) @receiver @use.path name: (_) @member)
(call_expression function: (_) @callee)
((call_expression function: (identifier) @_name arguments: (argument_list . (_) @instance))
  (#any-of? @_name "new" "make"))
((call_expression function: (identifier) @_name arguments: (argument_list . (_) @same)) (#eq? @_name "append"))
(index_expression operand: (_) @indexed @same index: (_) @item)
(slice_expression operand: (_) @same)
((unary_expression operator: "<-" operand: (_) @part) (#set! path "index"))
(func_literal result: (_) @result) @signature
(function_type result: (_) @result) @signature
(assignment_statement left: (expression_list (identifier) @write) operator: "=")
[(parenthesized_expression (_) @same) (unary_expression operator: ["&" "*"] operand: (_) @same)
  (pointer_type (_) @same) (generic_type type: (_) @same type_arguments: (_ (_) @item))
  (type_elem . (_) @same .)]
[(composite_literal type: (_) @instance) (type_assertion_expression type: (_) @instance)]
; The grammar cannot tell an index from a type argument.
[(type_arguments (type_elem (type_identifier) @use.receiver))
  (type_instantiation_expression (type_identifier) @use.receiver)]

; A bare key is a field, unless the literal is plainly a map or an array.
(composite_literal type: (_) @type body: (_) @subject)
(literal_value) @positional
[(literal_element) (keyed_element)] @passes
(keyed_element key: (literal_element (identifier) @key @skip))
(composite_literal
  type: [(map_type) (slice_type) (array_type) (implicit_length_array_type)]
  body: (literal_value (keyed_element key: (literal_element (identifier) @use))))

; Variables
[(block) (if_statement) (for_statement) (expression_switch_statement) (type_switch_statement) (expression_case)
  (type_case) (default_case) (communication_case) (function_type)] @scope.block
(func_literal) @scope.function
(short_var_declaration left: (_) @declare.variable) @after
(short_var_declaration left: (expression_list . (_) @declare.variable) right: (expression_list . (_) @value)) @after
(var_spec name: (_) @declare.variable type: (_)? @type) @after
(var_spec . name: (_) @declare.variable !type value: (expression_list . (_) @value)) @after
(const_spec name: (_) @declare.constant type: (_)? @type)
((range_clause left: (_) @declare.variable @positional ":=" right: (_) @value) @after (#set! path "item"))
(receive_statement left: (_) @declare.variable ":=") @after
(receive_statement left: (expression_list . (_) @declare.variable) ":=" right: (_) @value) @after
(type_switch_statement alias: (_) @declare.variable value: (_) @after)
(parameter_declaration name: (_) @declare.parameter type: (_) @type)
(variadic_parameter_declaration name: (_) @declare.parameter type: (_) @item) @literal.slice @value

; Functions. The value of a call is its first result.
(parameter_list . (parameter_declaration type: (_) @same))
((function_declaration name: (_) @declare.function result: (_)? @type) @scope.function (#set! in "outer"))
((method_elem name: (_) @declare.method result: (_)? @type) @scope.block (#set! in "outer"))
(method_declaration receiver: (_) @owner name: (_) @declare.method result: (_)? @type) @scope.function
(method_declaration receiver: (_ (_ type: [
  (generic_type type_arguments: (_ (_ (_) @declare.type)))
  (pointer_type (generic_type type_arguments: (_ (_ (_) @declare.type))))])))

; Types
((type_spec name: (_) @declare.class type: (_) @value) @scope.block (#set! in "outer"))
((type_alias name: (_) @declare.class type: (_) @value) @scope.block (#set! in "outer"))
(type_parameter_declaration name: (_) @declare.type)
(type_spec type_parameters: (_ (_ name: (_) @generic)))
[(struct_type) (interface_type)] @scope.class
[(slice_type element: (_) @item) (array_type element: (_) @item) (implicit_length_array_type element: (_) @item)]
  @literal.slice
(map_type key: (_) @item value: (_) @item) @literal.map
(channel_type value: (_) @item) @literal.channel
(field_declaration name: (_) @declare.field type: (_) @type)
(field_declaration !name type: (_) @all @type)
[(field_declaration !name type: (type_identifier) @also.field @type)
  (field_declaration !name type: (qualified_type name: (_) @also.field) @type)
  (field_declaration !name type: (generic_type type: (type_identifier) @also.field) @type)
  (field_declaration !name type: (generic_type type: (qualified_type name: (_) @also.field)) @type)]
(interface_type (type_elem) @all)

; Imports
(import_spec !name path: (_) @module @import)
(import_spec name: (package_identifier) @alias @skip path: (_) @module @import)
((import_spec name: (dot) path: (_) @module @all) (#set! only "^[A-Z]"))

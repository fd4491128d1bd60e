(namespace_identifier) @name
[(operator_name) (destructor_name)] @name.field
(this) @self

; Expressions
(qualified_identifier name: (_) @same @use)
(qualified_identifier scope: (_) @from @use.path)
(template_argument_list) @use @unqualified
(template_argument_list (type_descriptor type: (type_identifier) @use.receiver))
[(template_type name: (_) @same) (template_function name: (_) @same)]
(template_type arguments: (_ (_) @item))
(field_expression field: [(qualified_identifier) (dependent_name)] @skip)
(new_expression type: (_) @instance)
(field_initializer . (field_identifier) @use.write @name)
(lambda_capture_initializer left: (_) @declare.variable)
; `T x(a);` cannot be told from a function that takes an `a`.
(parameter_declaration type: (type_identifier) @use.receiver !declarator)

; Declarations. A template's parameters are declared beside the template.
[(if_statement) (while_statement) (switch_statement) (for_range_loop) (catch_clause) (lambda_expression)
  (requires_expression)] @scope.block
[(catch_clause parameters: (_) @inline) (requires_expression parameters: (_) @inline)]
(lambda_expression declarator: (_ parameters: (_) @inline))
(function_definition declarator: (qualified_identifier) @qualified) @scope.function
(function_definition declarator: [
  (function_declarator declarator: (qualified_identifier) @qualified)
  (_ (function_declarator declarator: (qualified_identifier) @qualified))
  (_ (_ (function_declarator declarator: (qualified_identifier) @qualified)))]) @scope.function
[(declaration declarator: (init_declarator declarator: (qualified_identifier) value: (_) @doubtful))
  (declaration declarator: (init_declarator declarator: (_ (qualified_identifier)) value: (_) @doubtful))]
[(reference_declarator) (variadic_declarator)] @declarator
(function_declarator declarator: (operator_name)) @declarator.function
[(trailing_return_type) (noexcept) (requires_clause) (throw_specifier) (operator_cast)] @use
(operator_cast declarator: (_ parameters: (_) @inline))
(for_range_loop type: (_) @type declarator: (_) @declare.variable)
((for_range_loop type: (placeholder_type_specifier) declarator: (_) @declare.variable right: (_) @value)
  (#set! path "item"))
(structured_binding_declarator) @positional
(declaration type: (placeholder_type_specifier)
  declarator: (init_declarator declarator: (_) @declare.variable value: (_) @value))
(declaration value: (_) @use)
[(optional_parameter_declaration type: (_) @type declarator: (_) @declare.parameter)
  (variadic_parameter_declaration declarator: (_) @declare.parameter)]
[(type_parameter_declaration (type_identifier) @declare.type)
  (variadic_type_parameter_declaration (type_identifier) @declare.type)
  (optional_type_parameter_declaration name: (_) @declare.type) (concept_definition name: (_) @declare.type)]
(alias_declaration name: (_) @declare.type type: (_) @value)
(friend_declaration) @mention

; Classes
(class_specifier body: (_)) @scope.class
(class_specifier name: (_) @declare.class @outer body: (_)) @value
[(class_specifier name: (type_identifier) @declare.class !body)
  (struct_specifier name: (type_identifier) @also.class !body)]
(template_type) @declarator
(base_class_clause) @outer
[(class_specifier (base_class_clause [(type_identifier) (qualified_identifier) (template_type)] @base))
  (struct_specifier (base_class_clause [(type_identifier) (qualified_identifier) (template_type)] @base))] @scope.class
[(class_specifier name: (qualified_identifier) @qualified body: (_))
  (struct_specifier name: (qualified_identifier) @qualified body: (_))] @scope.class

; Namespaces. Each block has the namespace as its base, and so sees the other blocks.
(namespace_definition name: (namespace_identifier) @declare.module @base body: (_) @scope.module @value)
(namespace_definition "inline" body: (_) @inline)
(nested_namespace_specifier . (_) @receiver (_) @member)
(namespace_definition name: (nested_namespace_specifier) @mention body: (_) @scope.module @inline @doubtful)
(namespace_definition name: (nested_namespace_specifier) @base body: (_) @scope.module)
(namespace_alias_definition name: (_) @declare.module (_) @value)
(using_declaration (qualified_identifier) @import)
(using_declaration ["namespace" "enum"] (_) @all @use.path)

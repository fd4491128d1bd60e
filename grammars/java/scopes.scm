(identifier) @name
(type_identifier) @name.type
(this) @self
[(program) (class_body) (interface_body) (enum_body_declarations) (block) (switch_block) (array_initializer)] @list
[(package_declaration) (module_declaration) (break_statement) (continue_statement)] @skip
[(labeled_statement . (identifier) @skip) (element_value_pair key: (_) @key @skip) (switch_label (identifier) @label)]

; Expressions and types
(field_access object: (_) @receiver field: (identifier) @member)
(method_invocation !object name: (_) @callee arguments: (_) @arguments)
(method_invocation object: (_) @receiver name: (_) @member @called arguments: (_) @arguments)
(super) @super
(null_literal) @null
(class_literal) @literal.Class
(ternary_expression consequence: (_) @item alternative: (_) @item) @union
(return_statement (_) @subject.returned)
(annotation name: (_) @type arguments: (_) @subject @passes)
(method_reference . (_) @receiver (identifier) @member @called .)
(scoped_identifier scope: (_) @receiver @use.path name: (_) @member)
(scoped_type_identifier . (_) @receiver @use.path (type_identifier) @member .)
[(object_creation_expression type: (_) @instance) (cast_expression type: (_) @instance)]
; In `outer.new Inner()`, the type is a member of the outer object.
(object_creation_expression . (_) type: (_) @skip)
[(parenthesized_expression (_) @same) (generic_type . (_) @same) (annotated_type (_) @same .)
  (wildcard "extends" (_) @same .)]
(generic_type (type_arguments (_) @item))
[(annotation name: (_) @use.type) (marker_annotation name: (_) @use.type) (record_pattern (identifier) @use.type)]
((array_access array: (_) @indexed @part) (#set! path "index"))
(assignment_expression left: (identifier) @write operator: "=")
(string_literal) @literal.String
[(array_type) (array_creation_expression)] @literal.array
((array_type element: (_) @item dimensions: (_) @_dimensions) (#eq? @_dimensions "[]"))

; Variables
[(block) (constructor_body) (for_statement) (enhanced_for_statement) (catch_clause) (try_with_resources_statement)
  (switch_block) (switch_rule) (lambda_expression)] @scope.block
(variable_declarator !dimensions) @declarator
(variable_declarator value: (_) @use)
(dimensions) @use
(local_variable_declaration type: (_) @type declarator: (_) @declare.variable)
((local_variable_declaration type: (_) @_type declarator: (_ name: (_) @declare.variable value: (_) @value))
  (#eq? @_type "var"))
[(field_declaration type: (_) @type declarator: (_) @declare.field)
  (constant_declaration type: (_) @type declarator: (_) @declare.field)]
[(formal_parameter name: (_) @declare.parameter) (catch_formal_parameter name: (_) @declare.parameter)
  (spread_parameter (variable_declarator) @declare.parameter)
  (lambda_expression parameters: [(identifier) (inferred_parameters)] @declare.parameter)]
(lambda_expression body: (_) @body) @signature
((lambda_expression parameters: (identifier) @subject) (#set! path "parameters 0"))
((inferred_parameters) @subject @positional (#set! path "parameters"))
[(formal_parameter type: (_) @type name: (_) @declare.parameter !dimensions)
  (catch_formal_parameter (catch_type . (_) @type .) name: (_) @declare.parameter)]
(enhanced_for_statement name: (_) @declare.variable value: (_) @after)
(enhanced_for_statement type: (_) @type name: (_) @declare.variable !dimensions value: (_) @after)
((enhanced_for_statement type: (_) @_type name: (_) @declare.variable value: (_) @value @after)
  (#eq? @_type "var") (#set! path "item"))
[(resource type: (_) @type name: (_) @declare.variable)
  (instanceof_expression right: (_) @type name: (_) @declare.variable)
  (type_pattern . (_) @type (identifier) @declare.variable)
  (record_pattern_component . (_) @type (identifier) @declare.variable)]

; Methods
((method_declaration type: (_) @result @type name: (_) @declare.method parameters: (_) @parameters)
  @scope.function @signature (#set! in "outer"))
((interface_declaration body: (_ . (method_declaration !body) @also.field @value .)) (#set! name "[call]"))
[(constructor_declaration name: (_) @use.type) (compact_constructor_declaration name: (_) @use.type)] @scope.function
(annotation_type_element_declaration name: (_) @declare.method)

; Classes
[(class_declaration name: (_) @declare.class @outer) (interface_declaration name: (_) @declare.class @outer)
  (enum_declaration name: (_) @declare.class @outer) (record_declaration name: (_) @declare.class @outer)
  (annotation_type_declaration name: (_) @declare.class @outer)] @scope.class @value
[(class_declaration superclass: (_ (_) @base)) (class_declaration interfaces: (_ (_ (_) @base)))
  (enum_declaration interfaces: (_ (_ (_) @base))) (record_declaration interfaces: (_ (_ (_) @base)))
  (interface_declaration (extends_interfaces (_ (_) @base)))] @scope.class
; The name of a base is not among the names that it supplies.
[(superclass (type_identifier) @outer) (superclass (generic_type . (_) @outer))
  (super_interfaces (_ (type_identifier) @outer)) (super_interfaces (_ (generic_type . (_) @outer)))
  (extends_interfaces (_ (type_identifier) @outer)) (extends_interfaces (_ (generic_type . (_) @outer)))]
((enum_declaration) @scope.class (#set! base "enum"))
((annotation_type_declaration) @scope.class (#set! base "annotation"))
(record_declaration parameters: (_ (formal_parameter type: (_) @type name: (_) @also.method)))
(object_creation_expression type: (_) @base (class_body) @scope.class @same)
(enum_constant name: (_) @declare.constant body: (_)? @scope.object) @self @value
(type_parameter (type_identifier) @declare.type (type_bound . (_) @value .)?)
[(class_declaration type_parameters: (_ (_ (type_identifier) @generic)))
  (interface_declaration type_parameters: (_ (_ (type_identifier) @generic)))
  (record_declaration type_parameters: (_ (_ (type_identifier) @generic)))
  (method_declaration type_parameters: (_ (_ (type_identifier) @generic)))]
; Lombok's annotations add members.
([(marker_annotation name: (_) @_name) (annotation name: (_) @_name)] @open
  (#match? @_name "(^|\\.)(Data|Value|[GS]etter|With|(Super)?Builder|Slf4j|Log(4j2?)?|CommonsLog|Delegate|FieldNameConstants)$")
  (#set! in "class"))

; Imports
(import_declaration) @from
(import_declaration (scoped_identifier) @import .)
((import_declaration [(scoped_identifier) (identifier)] @all @use.path (asterisk)) (#set! only "^[A-Z]"))
(import_declaration "static" (scoped_identifier) @all (asterisk))
((import_declaration) @open (#match? @open "^import\\s+module\\s") (#set! only "^[A-Z]"))

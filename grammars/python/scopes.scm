(identifier) @name
((identifier) @self (#eq? @self "self"))
((parameters . (identifier) @declare.parameter @self @value) (#eq? @self "cls"))
[(module) (block) (list) (dictionary) (tuple)] @list

; Expressions
(attribute object: (_) @receiver attribute: (_) @member)
(call function: (_) @callee arguments: (argument_list)? @arguments)
((call function: (identifier) @_name) @super (#eq? @_name "super"))
(subscript value: (_) @same @indexed subscript: (_) @item)
((subscript value: (_) @part (slice)) (#set! path "slice"))
(subscript (_) @use)
((subscript value: (_) @receiver subscript: (string (string_content) @member.key) @_key .)
  (#match? @_key "^['\"]\\w+['\"]$"))
(parenthesized_expression (_) @same) @passes
((await (_) @part) (#set! path "awaited"))
[(conditional_expression . (_) @item) (conditional_expression (_) @item .) (boolean_operator operator: "or" (_) @item)
  (boolean_operator (_) @item operator: "or") (binary_operator (_) @item operator: "|")
  (binary_operator operator: "|" (_) @item) (union_type (_) @item)] @union
(none) @null
(keyword_argument name: (_) @key @skip)
(list) @positional
(dictionary) @passes
((pair key: (string (string_content) @key) @_key) (#match? @_key "^['\"]\\w+['\"]$"))
(return_statement (_) @subject.returned)
[(list) (list_comprehension)] @literal.list
[(dictionary) (dictionary_comprehension)] @literal.dict
[(set) (set_comprehension)] @literal.set
[(tuple) (expression_list)] @literal.tuple
[(tuple (_) @item) (expression_list (_) @item)] @tuple
(integer) @literal.int
(float) @literal.float
((integer) @unknown (#match? @unknown "[jJ]$"))
((float) @unknown (#match? @unknown "[jJ]$"))
(string) @literal.str
((string (string_start) @_prefix) @literal.bytes (#match? @_prefix "[bB]"))
(concatenated_string . (_) @same)
(binary_operator left: (string) @same operator: "%")

; Annotations
(type (_) @same @type)
[(type (string) @unknown) (subscript subscript: (string) @unknown) (binary_operator (string) @unknown operator: "|")
  (binary_operator operator: "|" (string) @unknown)]
([(type (string) @quoted) (subscript subscript: (string) @quoted)] (#match? @quoted "^['\"][\\w.]+['\"]$"))
((type (identifier) @self) (#eq? @self "Self"))
(generic_type (identifier) @same (type_parameter (type) @item))
(member_type (type) @receiver (identifier) @member)
([(generic_type (identifier) @_name) (subscript value: (_) @_name)] @union (#match? @_name "\\bUnion$"))
([(generic_type (identifier) @_name) (subscript value: (_) @_name)] @tuple
  (#match? @_name "\\b[Tt]uple$") (#not-match? @tuple "\\.\\.\\.,?\\s*\\]$"))

; Definitions
(function_definition name: (_) @declare.function @outer parameters: (_) @parameters return_type: (_)? @result @outer)
  @scope.function @signature
((decorated_definition (decorator) @_decorator
  definition: (_ parameters: (_) @parameters return_type: (_)? @result) @signature.overload)
  (#match? @_decorator "overload$"))
((decorated_definition (decorator) @_decorator definition: (_ name: (_) @declare.variable return_type: (_) @type))
  (#match? @_decorator "property$"))
((decorated_definition (decorator) @_decorator @value @null definition: (_ name: (_) @declare.variable))
  (#match? @_decorator "\\.(setter|deleter)$"))
(lambda parameters: (_)? @parameters body: (_) @body) @scope.function @signature
((lambda parameters: (_) @subject @positional) (#set! path "parameters"))
[(parameters) (lambda_parameters)] @declare.parameter
(default_parameter value: (_) @use @outer)
(typed_parameter type: (_) @use @outer)
(typed_parameter (identifier) @declare.parameter type: (_) @type)
(parameters (list_splat_pattern (identifier) @declare.parameter) @value @literal.tuple)
(dictionary_splat_pattern (identifier) @declare.parameter) @value @literal.dict
(typed_default_parameter name: (_) @declare.parameter type: (_) @type @use @outer value: (_) @use @outer)
(class_definition name: (_) @declare.class @outer superclasses: (_)? @outer) @scope.class @value
(class_definition superclasses: (argument_list [(identifier) (attribute) (call) (list_splat)] @base)) @scope.class
(class_definition superclasses: (argument_list (subscript) @base)) @scope.class
((class_definition superclasses: (argument_list (subscript value: (_) @_name subscript: (identifier) @generic)))
  (#match? @_name "\\b(Generic|Protocol)$"))
[(class_definition type_parameters: (_ (type (identifier) @generic)))
  (function_definition type_parameters: (_ (type (identifier) @generic)))]
((class_definition superclasses: (argument_list (keyword_argument value: (_) @base))) @scope.class
  (#not-match? @base "ABCMeta$|^(True|False)$"))
((function_definition name: (_) @_name) @open (#any-of? @_name "__getattr__" "__getattribute__"))
[(function_definition type_parameters: (_) @declare.type @outer)
  (class_definition type_parameters: (_) @declare.type @outer)]
(constrained_type (_) (type) @use .)
(type_alias_statement left: (_ (_) @declarator) @declare.type @declarator right: (_) @value)

; Assignments
(assignment left: (_) @declare.variable right: (_) @value @after)
(assignment left: (_) @declare.variable type: (_) @type right: (_)? @subject) @after
((assignment left: (_) @declare.variable type: (_) @_type right: (_) @value) @after
  (#match? @_type "\\b(TypeAlias|Final)$"))
[(pattern_list) (tuple_pattern) (list_pattern)] @positional
(as_pattern_target) @passes
([(for_statement left: (_) @declare.variable right: (_) @value) (for_in_clause left: (_) @declare.variable right: (_) @value)]
  (#set! path "item"))
(as_pattern alias: (_) @declare.variable)
((with_item value: (as_pattern . (_) @value alias: (_) @declare.variable)) (#set! path "entered"))
[(except_clause value: (_) @type alias: (_) @declare.variable)
  (except_clause (as_pattern . (_) @type alias: (_) @declare.variable))]
((named_expression name: (_) @declare.variable value: (_) @value) (#set! in "function"))
((global_statement (identifier) @declare.variable) (#set! in "file"))
[(list_comprehension) (dictionary_comprehension) (set_comprehension) (generator_expression)] @scope.block

; Patterns: a bare name captures, a dotted one is a value.
(case_clause (case_pattern) @declare.variable)
(case_pattern (as_pattern (identifier) @declare.variable))
(dotted_name . (identifier) @use (identifier))
(dotted_name (identifier) (identifier) @skip)
(class_pattern (dotted_name) @use)
(keyword_pattern . (identifier) @skip)

; Imports
(future_import_statement name: (_) @mention)
(import_statement name: (dotted_name) @module @import.first)
(import_statement name: (aliased_import name: (_) @module @import alias: (_) @alias @skip))
(import_from_statement module_name: (_) @module @from)
(import_from_statement name: (dotted_name (identifier) @import))
(import_from_statement name: (aliased_import name: (dotted_name (identifier) @import) alias: (_) @alias @skip))
(import_from_statement module_name: (_) @all (wildcard_import))

; Code that makes names at run time
((call function: (identifier) @_name) @open (#eq? @_name "globals") (#set! in "file"))
((call function: (identifier) @_name arguments: (argument_list . (_) .)) @open
  (#any-of? @_name "exec" "execfile") (#set! in "function"))
((call function: (identifier) @_name arguments: (_) @_arguments) @open
  (#any-of? @_name "locals" "vars") (#eq? @_arguments "()") (#set! in "function"))
((subscript value: (attribute) @_name subscript: (identifier) @_key) @open
  (#eq? @_name "sys.modules") (#eq? @_key "__name__") (#set! in "file"))
((call function: (identifier) @_name arguments: (argument_list . (identifier) @_target)) @open
  (#eq? @_name "setattr") (#any-of? @_target "self" "cls") (#set! in "class"))
((attribute object: (identifier) @_target attribute: (_) @_name) @open
  (#eq? @_target "self") (#eq? @_name "__dict__") (#set! in "class"))
(exec_statement) @open

(identifier) @name
((identifier) @self (#eq? @self "self"))
((parameters . (identifier) @declare.parameter @self @value) (#eq? @self "cls"))
[(module) (block) (list) (dictionary) (tuple)] @list

; Expressions
(attribute object: (_) @receiver attribute: (_) @member)
(call function: (_) @callee)
(subscript value: (_) @indexed)
(subscript (_) @use)
(parenthesized_expression (_) @same)
(keyword_argument name: (_) @label)
[(list) (list_comprehension)] @literal.list
[(dictionary) (dictionary_comprehension)] @literal.dict
[(set) (set_comprehension)] @literal.set
(tuple) @literal.tuple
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
(type (string) @unknown)
(generic_type (identifier) @same)
(type (subscript value: (_) @same))
(member_type (type) @receiver (identifier) @member)
(type (binary_operator left: (_) @same operator: "|" right: (none)))
((generic_type (identifier) @_name (type_parameter . (type) @same)) (#any-of? @_name "Optional" "Final" "ClassVar"))

; Definitions
(function_definition name: (_) @declare.function @outer return_type: (_)? @type @outer) @scope.function
((decorated_definition (decorator) @_decorator definition: (_ name: (_) @declare.variable return_type: (_) @type))
  (#match? @_decorator "property$"))
(lambda) @scope.function
[(parameters) (lambda_parameters)] @declare.parameter
(default_parameter value: (_) @use @outer)
(typed_parameter type: (_) @use @outer)
(typed_parameter (identifier) @declare.parameter type: (_) @type)
(typed_default_parameter name: (_) @declare.parameter type: (_) @type @use @outer value: (_) @use @outer)
(class_definition name: (_) @declare.class @outer superclasses: (_)? @outer) @scope.class @value
(class_definition superclasses: (argument_list [(identifier) (attribute) (call) (list_splat)] @base)) @scope.class
((class_definition superclasses: (argument_list (subscript value: (_) @base))) @scope.class)
((class_definition superclasses: (argument_list (keyword_argument value: (_) @base))) @scope.class
  (#not-match? @base "ABCMeta$|^(True|False)$"))
((function_definition name: (_) @_name) @open (#any-of? @_name "__getattr__" "__getattribute__"))
[(function_definition type_parameters: (_) @declare.type @outer)
  (class_definition type_parameters: (_) @declare.type @outer)]
(constrained_type (_) (type) @use .)
(type_alias_statement left: (_) @declare.type)

; Assignments
(assignment left: (_) @declare.variable right: (_) @value @after)
(assignment left: (_) @declare.variable type: (_) @type) @after
((assignment left: (_) @declare.variable type: (_) @_type right: (_) @value) @after
  (#any-of? @_type "TypeAlias" "Final"))
(for_statement left: (_) @declare.variable)
(as_pattern alias: (_) @declare.variable)
(except_clause alias: (_) @declare.variable)
((named_expression name: (_) @declare.variable value: (_) @value) (#set! in "function"))
((global_statement (identifier) @declare.variable) (#set! in "file"))
[(list_comprehension) (dictionary_comprehension) (set_comprehension) (generator_expression)] @scope.block
(for_in_clause left: (_) @declare.variable)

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

[(identifier) (shorthand_field_identifier) (primitive_type)] @name
(type_identifier) @name.type
(field_identifier) @name.field
(self) @self
([(identifier) (type_identifier)] @self (#eq? @self "Self"))
[(source_file) (declaration_list) (block) (match_block) (array_expression)] @list
[(attribute_item) (inner_attribute_item) (visibility_modifier) (lifetime) (label)] @skip

; Expressions and types
(field_expression value: (_) @receiver field: (field_identifier) @member)
[(scoped_identifier path: (_) @receiver @use.path name: (identifier) @member)
  (scoped_type_identifier path: (_) @receiver @use.path name: (_) @member)]
[(scoped_identifier !path) (scoped_type_identifier !path)] @skip
[(scoped_identifier path: (self) @module.this) (scoped_type_identifier path: (self) @module.this)
  (scoped_use_list path: (self) @module.this) (use_wildcard (self) @module.this)]
(super) @module.parent
(crate) @module
; The first part of a path may be a crate, which needs no declaration.
([(scoped_identifier path: (identifier) @doubtful) (scoped_type_identifier path: (identifier) @doubtful)
  (scoped_use_list path: (identifier) @doubtful) (use_wildcard (identifier) @doubtful)]
  (#match? @doubtful "^[a-z_]"))
(call_expression function: (_) @callee arguments: (_) @arguments)
((index_expression . (_) @indexed @part) (#set! path "index"))
(index_expression . (_) @same (range_expression))
((try_expression (_) @part) (#set! path "unwrapped"))
((field_expression value: (_) @part field: (integer_literal) @_at) (#eq? @_at "0") (#set! path "0"))
((field_expression value: (_) @part field: (integer_literal) @_at) (#eq? @_at "1") (#set! path "1"))
[(await_expression (_) @same) (unary_expression "*" (_) @same) (type_binding type: (_) @same) (bounded_type . (_) @same)]
[(tuple_expression (_) @item) (tuple_type (_) @item)] @tuple
(type_cast_expression type: (_) @instance)
(closure_expression body: (_) @body) @signature
(function_type parameters: (_) @types return_type: (_)? @result) @signature
((generic_type type_arguments: (_ (_) @item)) (#not-match? @item "^'"))
(assignment_expression left: (identifier) @write)
[(parenthesized_expression (_) @same) (reference_expression value: (_) @same) (reference_type type: (_) @same)
  (generic_type type: (_) @same) (generic_type_with_turbofish type: (_) @same) (generic_function function: (_) @same)
  (dynamic_type trait: (_) @same) (abstract_type trait: (_) @same)]
(struct_expression name: (_) @instance)
(struct_expression name: (_) @value body: (_) @subject @passes)
(field_initializer field: (field_identifier) @key)
(shorthand_field_initializer (identifier) @key)
(type_binding name: (_) @skip)
(type_arguments (type_identifier) @use.receiver)
(string_literal) @literal.str
((string_literal) @unknown (#match? @unknown "^[bc]"))
(char_literal) @literal.char
(array_type element: (_) @item) @literal.array
(array_type !length) @literal.slice

; Macros. The arguments of the library's formatting macros are expressions, unless they bind names.
(macro_invocation macro: (_) @use.macro @doubtful (token_tree) @mention)
((macro_invocation macro: (_) @_name (token_tree) @tokens)
  (#match? @_name "^(e?print(ln)?|write(ln)?|format(_args)?|(debug_)?assert(_eq|_ne)?|panic|unreachable|todo|vec|dbg)$")
  (#not-match? @tokens "[^|]\\|[^|]|=>|\\b(let|for|fn|use|struct|const|matches)\\b|[^!=<>\\s(&|,]!\\s*[(\\[{]|\\w\\s*\\{\\s*\\w+\\s*[,:]"))
((macro_invocation macro: (_) @_name) @literal.Vec (#eq? @_name "vec"))
((macro_invocation macro: (_) @_name) @literal.String (#eq? @_name "format"))
((macro_invocation macro: (_) @expansion) (#set! in "items"))
((macro_definition name: (_) @declare.macro) (#set! in "file"))
(macro_rule) @mention

; Bindings. In a pattern that can fail, a capitalised name is a constant.
[(block) (if_expression) (while_expression) (for_expression) (match_arm) (closure_expression)] @scope.block
(let_declaration pattern: (_) @declare.variable value: (_)? @value) @after
(let_declaration pattern: (_) @declare.variable type: (_) @type) @after
((let_condition pattern: (_) @declare.variable value: (_) @value) @after (#set! except "^[A-Z]"))
((match_pattern) @declare.variable @subject @passes (#set! except "^[A-Z]"))
(match_expression value: (_) @value body: (_) @subject @passes)
((for_expression pattern: (_) @declare.variable value: (_) @value @after) (#set! path "item"))
(closure_parameters) @declare.parameter
((closure_parameters) @subject @positional (#set! path "parameters"))
(parameter pattern: (_) @declare.parameter type: (_) @type @use)
(variadic_parameter pattern: (_) @declare.parameter)
[(mut_pattern) (ref_pattern) (reference_pattern) (or_pattern) (captured_pattern)] @passes
((tuple_pattern) @positional (#not-match? @positional "\\.\\."))
((tuple_struct_pattern type: (_) @_name) @subject @passes (#any-of? @_name "Some" "Ok") (#set! path "unwrapped"))
((tuple_struct_pattern type: (_) @value) @subject @positional
  (#not-any-of? @value "Some" "Ok") (#not-match? @positional "\\.\\."))
[(match_pattern condition: (_) @use) (tuple_struct_pattern type: (_) @use.call) (struct_pattern type: (_) @use)
  (range_pattern (_) @use) (generic_pattern (_) @use)]
(struct_pattern type: (_) @value) @subject @passes
(field_pattern name: (field_identifier) @key)
(field_pattern !pattern) @passes
(shorthand_field_identifier) @key

; Items
([(function_item name: (_) @declare.function parameters: (_) @parameters return_type: (_)? @result)
  (function_signature_item name: (_) @declare.function parameters: (_) @parameters return_type: (_)? @result)]
  @scope.function @signature
  (#set! in "outer"))
(function_type) @scope.block
[(const_item name: (_) @declare.constant type: (_) @type) (static_item name: (_) @declare.constant type: (_) @type)
  (const_parameter name: (_) @declare.constant)]
(type_parameter name: (_) @declare.type bounds: (_)? @value)
(trait_bounds (_) @item) @union
[(struct_item type_parameters: (_ (type_parameter name: (_) @generic)))
  (enum_item type_parameters: (_ (type_parameter name: (_) @generic)))
  (type_item type_parameters: (_ (type_parameter name: (_) @generic)))
  (function_item type_parameters: (_ (type_parameter name: (_) @generic)))]
((type_item name: (_) @declare.type type: (_) @value) @scope.block (#set! in "outer"))
(associated_type name: (_) @declare.type)
[(struct_item name: (_) @declare.class @outer) (union_item name: (_) @declare.class @outer)
  (enum_item name: (_) @declare.class @outer) (trait_item name: (_) @declare.class @outer)] @scope.class @value
(trait_item bounds: (_ [(type_identifier) (scoped_type_identifier) (generic_type)] @base)) @scope.class
(field_declaration name: (_) @declare.field type: (_) @type)
(ordered_field_declaration_list type: (_) @item) @tuple
((struct_item body: (ordered_field_declaration_list) @also.field @type) (#set! name "[positions]"))
(enum_variant name: (_) @declare.constant !body) @self @value
(enum_variant name: (_) @declare.constant body: (field_declaration_list) @scope.class @value)
(enum_variant name: (_) @declare.constant body: (ordered_field_declaration_list) @type)
(impl_item trait: (_)? @base type: (_) @owner) @scope.class

; Modules
(mod_item name: (_) @declare.module body: (_) @scope.module @sealed @value)
(mod_item name: (_) @also.module @module @value !body)
(extern_crate_declaration name: (_) @declare.import)
(extern_crate_declaration name: (_) @skip alias: (_) @declare.import)
((extern_crate_declaration name: (_) @_name !alias) @skip (#any-of? @_name "std" "core" "alloc"))
(use_declaration argument: [(identifier) (scoped_identifier)] @import)
(scoped_use_list path: (_) @from @use.path)
(scoped_use_list !path) @mention
(use_list [(identifier) (scoped_identifier)] @import)
(use_list (self) @import.parent)
(use_as_clause path: (_) @import alias: (_) @alias @skip)
(use_as_clause path: (self) @import.parent alias: (_) @alias)
(use_as_clause path: (identifier) @doubtful)
(use_wildcard (_) @all @use.path)
((use_wildcard) @open (#eq? @open "*"))

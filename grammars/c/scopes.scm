(identifier) @name
(type_identifier) @name.type
(field_identifier) @name.field
; The grammar takes names such as size_t for keywords, even where they are being defined.
(primitive_type) @name.field
[(translation_unit) (compound_statement) (declaration_list) (field_declaration_list) (enumerator_list)
  (initializer_list)] @list

; Expressions
(field_expression argument: (_) @receiver field: (field_identifier) @member)
((field_expression argument: (_) @followed operator: "->") (#set! overload "operator->"))
((pointer_expression operator: "*" argument: (_) @pointee @indexed) (#set! overload "operator*"))
(pointer_expression operator: "&" argument: (_) @same)
((subscript_expression argument: (_) @pointee @indexed) (#set! overload "operator[]"))
(call_expression function: (_) @callee)
(parenthesized_expression (_) @same)
[(cast_expression type: (_) @instance) (compound_literal_expression type: (_) @instance)]
(type_descriptor type: (_) @same)
(assignment_expression left: (identifier) @write operator: "=")
(sizeof_expression value: (parenthesized_expression (identifier) @use.receiver))
; `(a) - b` cannot be told from a cast.
(cast_expression
  type: (type_descriptor type: (type_identifier) @use.receiver !declarator)
  value: [(unary_expression) (pointer_expression)])
(field_designator (_) @label)
(compound_literal_expression type: (_) @type value: (_) @subject)
(init_declarator declarator: (array_declarator) value: (initializer_list) @passes)
((initializer_pair designator: (field_designator (_) @key @skip)) @subject (#match? @subject "^\\.\\w+\\s*="))
(initializer_pair designator: (field_identifier) @label)
[(attribute_specifier) (attribute_declaration) (ms_declspec_modifier) (gnu_asm_expression)
  (macro_type_specifier)] @mention

; Declarations
[(compound_statement) (for_statement) (parameter_list)] @scope.block
((function_definition type: (_)? @type declarator: (_) @declare.function) @scope.function (#set! in "outer"))
(function_definition declarator: [
  (function_declarator parameters: (_) @inline)
  (_ (function_declarator parameters: (_) @inline))
  (_ (_ (function_declarator parameters: (_) @inline)))
  (_ (_ (_ (function_declarator parameters: (_) @inline))))])
; A macro that stands for the head of a function, as in `TEST(Suite, Name) {}`.
((function_definition !type declarator: (function_declarator declarator: (identifier) @_name parameters: (_) @mention))
  (#match? @_name "^[A-Z][A-Z0-9_]+$"))
(declaration type: (_)? @type declarator: (_) @declare.variable)
(field_declaration type: (_)? @type declarator: (_) @declare.field)
(parameter_declaration type: (_) @type declarator: (_) @declare.parameter)
(parameter_list (identifier) @declare.parameter)
(type_definition type: (_) @value declarator: (_) @declare.type)
[(init_declarator) (parenthesized_declarator) (attributed_declarator)] @declarator
[(pointer_declarator) (array_declarator)] @declarator.indexable
(function_declarator declarator: [(identifier) (field_identifier)]) @declarator.function
[(init_declarator value: (_) @use) (array_declarator size: (_) @use) (function_declarator parameters: (_) @use)]
(function_declarator parameters: (_) [(identifier) (call_expression)] @mention)

; Types. A tag needs no declaration, so one that has none is in doubt only.
[(struct_specifier name: (_) @same @doubtful !body) (union_specifier name: (_) @same @doubtful !body)
  (enum_specifier name: (_) @same @doubtful !body)]
[(struct_specifier body: (_)) (union_specifier body: (_))] @scope.class
(enum_specifier body: (_)) @scope.module @inline
[(struct_specifier name: (_) @declare.class @outer body: (_))
  (union_specifier name: (_) @declare.class @outer body: (_))
  (enum_specifier name: (_) @declare.class @outer body: (_))] @value
(field_declaration type: [(struct_specifier !name) (union_specifier !name)] @inline !declarator)
(enumerator name: (_) @declare.constant)

; The preprocessor
((preproc_include path: [(string_literal) (system_lib_string)] @module @all) (#set! in "file"))
((preproc_include path: [(identifier) (call_expression)] @skip @open) (#set! in "file"))
([(preproc_def name: (_) @declare.macro) (preproc_function_def name: (_) @declare.macro)] (#set! in "file"))
(preproc_params) @skip
(preproc_arg) @mention
((preproc_call directive: (_) @_directive) @open (#match? @_directive "include|import") (#set! in "file"))
[(preproc_if) (preproc_ifdef)] @list
; All conditions are in doubt, but for an include guard.
([(preproc_if) (preproc_ifdef)] @doubtful
  (#not-match? @doubtful "^#\\s*if(ndef|\\s*!\\s*defined)[\\s(]+(\\w+).*\\s*#\\s*define\\s+\\2\\b[^]{200}"))
[(preproc_if condition: (_) @mention) (preproc_elif condition: (_) @mention)
  (preproc_ifdef name: (_) @mention) (preproc_elifdef name: (_) @mention)]
((preproc_if condition: (_) @_condition) @mention (#eq? @_condition "0"))

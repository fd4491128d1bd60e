/**
 * Programming languages: `syntax` repairs, `symbols` suggests names, and `comments` finds what is prose.
 * It must not know English, nor read a file but through `WorkspaceFiles`.
 */
export { maskComment } from './comments/comment-text';
export { type Region, regionsOf } from './comments/regions';
export { CommentScanner } from './comments/scanner';
export { stringPassages } from './comments/string-text';
export {
  type FormalCompleteOptions,
  FormalLanguage,
  type FormalParseOptions,
  type FormalRepairOptions,
  PARSERS,
  type ParseTree,
  type Repair,
  type Repairs,
} from './formal/formal-language';
export { BUILT_IN_GRAMMARS, formalLanguage } from './formal/formal-languages';
export { jsxElementsIn } from './jsx-elements';
export { type CodeLanguage, CodeLanguages } from './languages';
export { missingClosers } from './open-brackets';
export { SourceFile } from './source-file';
export { UNKNOWN_MEMBER, UNKNOWN_NAME } from './symbols/rules';
export { type DeclaredName, SYMBOL_RULES, SymbolDocument, Symbols, type WorkspaceFiles } from './symbols/symbols';
export { baseName, folderOf, foldersUp, joinPath, stemOf } from './symbols/workspace/paths';
export { type Conflict, conflictProblem, conflictsIn, touchesConflict, withOurVersions } from './syntax/conflicts';
export { DataDocument } from './syntax/languages/data/data-document';
export { dataDocumentFor } from './syntax/languages/data/data-languages';
export { ExactLanguages } from './syntax/languages/exact-languages';
export { TreeDocument } from './syntax/languages/tree/tree-document';
export { TreeLanguages } from './syntax/languages/tree/tree-languages';
export { certainAfterQuotes } from './syntax/parse/certainty';
export { SYNTAX_RULES } from './syntax/rules';
export { SyntaxDocument, type SyntaxOptions } from './syntax/syntax-document';
export { TreeParser, TreeParsers } from './tree-sitter';
export { checkGrammarFile, GRAMMAR_FILE_RULES } from './user-grammars/grammar-file';
export { UserDocument } from './user-grammars/user-document';
export type { GrammarSource } from './user-grammars/user-syntax';

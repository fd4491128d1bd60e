/**
 * Syntax repair for C, C++, Go, Java, JavaScript, TypeScript and Rust, whose grammars here accept too much.
 * It must not report an error that it cannot mend: that may be a macro, or newer syntax.
 */
import type { Skipped, Edit, Problem, Span, Work } from '../../../../core';
import { jsxElementsIn } from '../../../jsx-elements';
import type { SourceFile } from '../../../source-file';
import { failureCertainAt, noSoonerThan } from '../../parse/certainty';
import { checkFragment } from '../../fragments';
import { SyntaxDocument, type SyntaxOptions } from '../../syntax-document';
import { type Terminals, terminalsOf } from '../../lex/terminals';
import { hasConditionalBraces, withoutDirectives } from './directives';
import { MacroDoubts } from './doubts';
import { Excerpt } from '../../excerpt';
import { misnamedTags } from './jsx-tags';
import { Macros } from './macros';
import { soundStretches } from './thinning';
import type { TreeLanguage } from './tree-languages';
import { verified } from './verification';

/** Each one costs a search and several parses. A file with more is noise, or in another language. */
const MAX_PROBLEMS = 25;

/** If the best fix edits more places, the text has been misread. */
const MAX_PLACES = 2;

/** Each one costs several passes of the lexer. */
const MAX_LEXICAL_PROBLEMS = 4;

const TOO_SLOW = 'Trying the repairs takes too long, so the rest of the syntax is not checked.';

interface Repairs {
  readonly problems: readonly Problem[];
  readonly skipped?: Skipped;
}

/**
 * One file's syntax, in a language that tree-sitter judges. Its tree says whether there are errors and which lines
 * cannot hold one; the repair pipeline proposes fixes for the other lines; and tree-sitter tries each of them.
 */
export class TreeDocument {
  /** Where a limit stopped the last check, if one did. */
  skipped: Skipped | undefined;
  private proposer: SyntaxDocument | undefined;
  /** The elements whose tags were found to match. */
  private wellTagged = new Set<string>();
  private last: (Repairs & { readonly key: string }) | undefined;

  constructor(
    private readonly language: TreeLanguage,
    private readonly file: SourceFile,
  ) {}

  /** `headerMacros` gives what follows `#define` in each definition of a name in the file's headers. */
  *check({ distance, fragment }: SyntaxOptions = {}, headerMacros?: (name: string) => string[]): Work<Problem[]> {
    const { language, file } = this;
    const { text } = file;
    const { dialect } = language.profile;
    this.skipped = undefined;
    if (dialect !== undefined && new RegExp(dialect, 'm').test(text)) return [];
    if (fragment) return yield* this.checkExample(text, distance);

    const overlooked = [...language.overlooked.in(text, file.tree), ...this.misnamedTags()];
    if (!file.root.hasError) return overlooked;
    const mended = overlooked.flatMap((problem) => problem.fixes[0].edits);
    const isUnmended = ({ start, end }: Span): boolean =>
      !mended.some((edit) => start <= edit.start && edit.start < end);
    const omitted = soundStretches(file.root, text).filter(isUnmended);
    const excerpt = this.excerpt(text, [...mended, ...omitted.map((span) => ({ ...span, text: '' }))], headerMacros);
    const key = `${distance} ${excerpt.text}`;
    if (this.last?.key !== key) this.last = { key, ...(yield* this.repair(excerpt.text, distance)) };
    const { problems, skipped } = this.last;
    this.skipped = skipped && (excerpt.inSource(skipped) ?? { ...skipped, start: 0, end: 0 });
    let repaired = problems.flatMap((problem) => excerpt.restore(problem) ?? []);
    if (language.profile.hasPreprocessor && repaired.length > 0 && hasConditionalBraces(text)) {
      repaired = repaired.filter((problem) => !movesBraces(problem, text));
    }
    return [...overlooked, ...repaired].sort((a, b) => a.start - b.start);
  }

  private misnamedTags(): Problem[] {
    const { text, tree } = this.file;
    if (!tree.language.idForNodeType('jsx_element', true) || !text.includes('</')) return [];
    const known = this.wellTagged;
    this.wellTagged = new Set();
    return jsxElementsIn(tree, text).flatMap((element) => {
      if (tree.rootNode.hasError && tree.rootNode.childWithDescendant(element)!.hasError) return [];
      const source = text.slice(element.startIndex, element.endIndex);
      const problems = known.has(source) ? [] : misnamedTags(element, text);
      if (problems.length === 0) this.wellTagged.add(source);
      return problems;
    });
  }

  private get terminals(): Terminals {
    return terminalsOf(this.language.repairer.language.grammar);
  }

  private excerpt(text: string, edits: readonly Edit[], headerMacros?: (name: string) => string[]): Excerpt {
    const excerpt = new Excerpt(text, edits);
    if (!this.language.profile.hasPreprocessor) return excerpt;
    const names = [...new Set(excerpt.text.match(/\w+/g))];
    const included = names.flatMap((name) => headerMacros?.(name) ?? []);
    const macros = new Macros(included.map((definition) => `#define ${definition}\n`).join('') + text);
    return new Excerpt(text, [{ start: 0, end: 0, text: macros.definitionsFor(names) }, ...edits]);
  }

  private *repair(text: string, distance: number | undefined): Work<Repairs> {
    const lexical = yield* this.repairLexically(text);
    const draft = new Excerpt(
      text,
      lexical.flatMap(({ fixes }) => fixes[0].edits),
    );
    const { problems, skipped } = yield* this.repairTokens(draft.text, distance);
    return {
      problems: [...lexical, ...problems.flatMap((problem) => draft.restore(problem) ?? [])],
      skipped: skipped && draft.inSource(skipped),
    };
  }

  /** Several tags may be wrong in one element, and then only all the fixes together satisfy tree-sitter. */
  private *repairLexically(text: string): Work<Problem[]> {
    const found: Problem[] = [];
    for (const firstProblem of this.language.syntax.lexicalChecks) {
      while (found.length < MAX_LEXICAL_PROBLEMS) {
        const draft = new Excerpt(
          text,
          found.flatMap(({ fixes }) => fixes[0].edits),
        );
        const problem = firstProblem(draft.text);
        const restored = problem && draft.restore(problem);
        if (!restored) break;
        found.push(restored);
        yield;
      }
    }
    const { problems } = yield* verified(this.file.parser, text, found);
    // The checks have worded these for all their fixes.
    return problems.map((problem) => ({
      ...found.find(({ fixes }) => fixes.includes(problem.fixes[0]))!,
      fixes: problem.fixes,
    }));
  }

  private *repairTokens(text: string, distance: number | undefined): Work<Repairs> {
    const { hasPreprocessor } = this.language.profile;
    const code = hasPreprocessor ? withoutDirectives(text) : text;
    const proposed = yield* hasPreprocessor ? this.proposeAmongMacros(code, distance) : this.propose(code, distance);
    const repairable = proposed.filter(({ fixes }) => fixes.length > 0 && fixes[0].edits.length <= MAX_PLACES);
    const { problems, untried } = yield* verified(this.file.parser, code, repairable);
    const stop = untried ? { ...untried, message: TOO_SLOW } : proposed.find(({ rule }) => rule === 'syntax/limit');
    return { problems, skipped: stop && { start: stop.start, end: stop.end, message: stop.message } };
  }

  private propose(code: string, distance: number | undefined): Work<Problem[]> {
    this.proposer ??= new SyntaxDocument(this.language.repairer);
    return this.proposer.check(code, { distance, maxProblems: MAX_PROBLEMS });
  }

  /** If the first failure is doubtful, no search is worth starting. */
  private *proposeAmongMacros(code: string, distance: number | undefined): Work<Problem[]> {
    const parse = yield* this.language.repairer.parse(code);
    const { tokens } = parse;
    const doubts = new MacroDoubts(this.terminals, tokens);
    if (parse.isComplete || doubts.isNearMacro(tokens.starts[parse.reached])) return [];
    return doubts.trusted(yield* this.propose(code, distance));
  }

  private checkExample(text: string, distance: number | undefined): Work<Problem[]> {
    return checkFragment(text, () => this.checkUnlessCutOut(text, distance), []);
  }

  /** A block that either parser accepts in some context was cut out of one. Trying them all costs less than one search. */
  private *checkUnlessCutOut(text: string, distance: number | undefined): Work<Problem[]> {
    if (!this.file.root.hasError) return yield* this.check({ distance });
    const { contexts, dialectMarks = [] } = this.language.profile;
    let certainAt = 0;
    for (const [before, after] of contexts) {
      const whole = `${before}\n${text}\n${after}`;
      const tree = this.file.parser.parse(whole);
      const { hasError } = tree.rootNode;
      yield void tree.delete();
      const parse = hasError ? yield* this.language.repairer.parse(whole) : undefined;
      if (!parse || parse.isComplete) return [];
      certainAt = Math.max(certainAt, failureCertainAt(parse, this.terminals) - before.length - 1);
    }
    const problems = yield* this.check({ distance });
    const isDialect = problems.some(({ start, end }) => dialectMarks.includes(text.slice(start, end)));
    return isDialect ? [] : noSoonerThan(problems, certainAt);
  }
}

function movesBraces({ fixes }: Problem, text: string): boolean {
  return fixes[0].edits.some((edit) => /[{}]/.test(edit.text + text.slice(edit.start, edit.end)));
}

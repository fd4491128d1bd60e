import { matchEnd } from '../../../../core';
import type { Lexer } from '../../../../parsing';
import type { Terminals } from '../../lex/terminals';
import { JUNK, type Tokens, isLayout } from '../../lex/tokens';
import { tokenize } from '../../language';
import { tagAt, type JsxTag } from './jsx-tags';
import { TokenScanner } from './scanner';

/** What the text is inside of. A brace, a substitution and a tag's type arguments hold ordinary code. */
type Mode = 'brace' | 'substitution' | 'type-arguments' | 'tag' | 'closing-tag' | 'children';

const JSX_ENDS: Partial<Record<Mode, string>> = { tag: '/>', children: '</' };

const TEMPLATE_PART = /[`}](?:[^`\\$]|\\[^]|\$(?!\{))*(?:`|\$\{)/y;
const REGEX = /\/(?:[^/\\[\r\n]|\\.|\[(?:[^\]\\\r\n]|\\.)*\])+\/\w*/y;
const JSX_TEXT = /[^<{}]*[^<{}\s]/y;
const JSX_NAME = /[\p{ID_Start}_$][\p{ID_Continue}$-]*/uy;
const CLOSING_TAG = /<\/[\w$.:-]*>/y;
const JSX_STRING = /"[^"]*"|'[^']*'/y;
const TYPE_PARAMETERS = /<\s*(?:const\s|\w+\s*(?:,|=|extends\s|>\s*\([^<{]*\)\s*(?:=>|:)))/y;
const BEFORE_OPERAND = /^(?:return|typeof|case|in|of|else|do|yield|await|void|delete|throw|default)$/;
const ENDS_OPERAND = /^(?:[)\]}]|\+\+|--)$/;
const AFTER_NAME = /[ \t]*(?:[,;:)\]=]|\??\.(?!\.)|\?:)/y;

/**
 * Reads JavaScript and TypeScript. Templates, regular expressions and JSX depend on what is round them, so it keeps a
 * stack of modes for those, and leaves every other token to the grammar-driven `Lexer`.
 */
export class ScriptScanner extends TokenScanner {
  private readonly modes = new WeakMap<Tokens, Mode[]>();
  /** The tags so far, and the starts of those that have not ended. */
  private readonly tags = new WeakMap<Tokens, { readonly ended: JsxTag[]; readonly starts: number[] }>();

  constructor(
    lexer: Lexer,
    terminals: Terminals,
    private readonly softKeywords: readonly string[],
    private readonly hasJsx: boolean,
  ) {
    super(lexer, terminals);
  }

  tagsIn(text: string): readonly JsxTag[] {
    return this.tags.get(tokenize(this, text))?.ended ?? [];
  }

  override scan(tokens: Tokens, at: number): number {
    if (!this.modes.has(tokens)) this.modes.set(tokens, []);
    const end = this.modes.get(tokens)!.at(-1) === 'children' ? matchEnd(JSX_TEXT, tokens.text, at) : undefined;
    if (end === undefined) return super.scan(tokens, at);
    return tokens.push(this.terminals.named('JSX_TEXT'), at + tokens.text.slice(at, end).search(/\S/), end);
  }

  protected override scanToken(tokens: Tokens, start: number): number {
    const { text } = tokens;
    const modes = this.modes.get(tokens)!;
    // A brace in JSX that is never closed would otherwise turn the rest of the element into code.
    if (modes.at(-1) === 'brace' && text.slice(start, start + 2) === JSX_ENDS[modes.at(-2)!]) {
      modes.pop();
    }
    const mode = modes.at(-1);
    const character = text[start];
    if (character === '{') modes.push('brace');
    else if (mode === 'children' && character === '<') this.enterTag(tokens, start, modes);
    else if (mode === 'tag' || mode === 'closing-tag') return this.scanInTag(tokens, start, modes);
    else if (character === '`' || (character === '}' && mode === 'substitution')) {
      return this.scanTemplate(tokens, start, modes);
    } else if (character === '}' && mode === 'brace') modes.pop();
    else if (character === '>' && mode === 'type-arguments') modes.pop();
    else if (character === '<' && mode === 'type-arguments') modes.push(mode);
    else if (character === '<' && this.opensElement(tokens, start)) this.enterTag(tokens, start, modes);
    else return this.scanCode(tokens, start);
    return this.scanMark(tokens, start);
  }

  private enterTag(tokens: Tokens, start: number, modes: Mode[]): void {
    const isClosing = tokens.text[start + 1] === '/';
    if (!this.tags.has(tokens)) this.tags.set(tokens, { ended: [], starts: [] });
    this.tags.get(tokens)!.starts.push(start);
    if (isClosing && modes.at(-1) === 'children') modes.pop();
    modes.push(isClosing ? 'closing-tag' : 'tag');
  }

  private scanCode(tokens: Tokens, start: number): number {
    const { text } = tokens;
    const regexEnd = text[start] === '/' && this.expectsOperand(tokens) ? matchEnd(REGEX, text, start) : undefined;
    if (regexEnd !== undefined) return tokens.push(this.terminals.named('REGEX'), start, regexEnd);
    const { terminal, end } = this.lexer.match(text, start);
    if (this.terminals.role(terminal) !== 'keyword') return tokens.push(terminal, start, end);
    const isMember = /^\??\.$/.test(this.previous(tokens) ?? '');
    const isName = isMember || (matchEnd(AFTER_NAME, text, end) && this.softKeywords.includes(text.slice(start, end)));
    return tokens.push(isName ? this.name : terminal, start, end);
  }

  private scanTemplate(tokens: Tokens, start: number, modes: Mode[]): number {
    const end = matchEnd(TEMPLATE_PART, tokens.text, start);
    const opens = tokens.text[start] === '`';
    if (!opens) modes.pop();
    if (end === undefined) return tokens.push(JUNK, start, start + 1);
    const closes = tokens.text[end - 1] === '`';
    if (!closes) modes.push('substitution');
    const kind = opens ? (closes ? 'TEMPLATE' : 'TEMPLATE_HEAD') : closes ? 'TEMPLATE_TAIL' : 'TEMPLATE_MIDDLE';
    return tokens.push(this.terminals.named(kind), start, end);
  }

  private scanInTag(tokens: Tokens, start: number, modes: Mode[]): number {
    const { text } = tokens;
    const nameEnd = matchEnd(JSX_NAME, text, start);
    if (nameEnd !== undefined) return tokens.push(this.name, start, nameEnd);
    const stringEnd = matchEnd(JSX_STRING, text, start);
    if (stringEnd !== undefined) return tokens.push(this.terminals.named('STRING'), start, stringEnd);
    if (text[start] === '<' && modes.at(-1) === 'tag' && /\w/.test(text[start - 1])) {
      modes.push('type-arguments');
    } else if (text[start] === '<') {
      // The tag before has lost its end.
      this.leaveTag(tokens, tokens.ends[this.lastIndex(tokens)], modes);
      this.enterTag(tokens, start, modes);
    } else if (text[start] === '>') this.leaveTag(tokens, start + 1, modes);
    return this.scanMark(tokens, start);
  }

  private leaveTag(tokens: Tokens, end: number, modes: Mode[]): void {
    const { ended, starts } = this.tags.get(tokens)!;
    const tag = tagAt(tokens.text, starts.pop()!, end);
    if (modes.pop() === 'tag' && this.previous(tokens) === '/') return;
    ended.push(tag);
    if (!tag.isClosing) modes.push('children');
  }

  private scanMark(tokens: Tokens, start: number): number {
    const mark = String.fromCodePoint(tokens.text.codePointAt(start)!);
    return tokens.push(this.terminals.literal(mark), start, start + mark.length);
  }

  private opensElement(tokens: Tokens, start: number): boolean {
    const { text } = tokens;
    if (this.hasJsx && matchEnd(CLOSING_TAG, text, start)) return true;
    const hasName = text[start + 1] === '>' || matchEnd(JSX_NAME, text, start + 1) !== undefined;
    return this.hasJsx && hasName && this.expectsOperand(tokens) && !matchEnd(TYPE_PARAMETERS, text, start);
  }

  private expectsOperand(tokens: Tokens): boolean {
    const previous = this.previous(tokens);
    if (previous === undefined) return tokens.text[tokens.ends[this.lastIndex(tokens)] - 1] === '{';
    return /^\w/.test(previous) ? BEFORE_OPERAND.test(previous) : !ENDS_OPERAND.test(previous);
  }

  /** The last token if it is a keyword or a mark; the empty string at the start of the text. */
  private previous(tokens: Tokens): string | undefined {
    const index = this.lastIndex(tokens);
    if (index < 0) return '';
    return this.terminals.isLiteral(tokens.symbols[index]) ? this.terminals.text(tokens.symbols[index]) : undefined;
  }

  private lastIndex({ symbols, length }: Tokens): number {
    return isLayout(symbols[length - 1]) ? length - 2 : length - 1;
  }
}

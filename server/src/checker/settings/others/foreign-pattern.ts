/** What an escape means to Python and Rust, where JavaScript reads it otherwise. */
const ESCAPES: Readonly<Record<string, string>> = {
  A: '(?<![^])',
  z: '(?![^])',
  Z: '(?![^])',
  // A file saved with other line ends gives the same result.
  n: '(?:\\r\\n|\\r|\\n)',
  '<': '\\b',
  '>': '\\b',
};
const WORD_CHARACTERS = '\\p{L}\\p{M}\\p{N}_';

const POSIX_CLASSES: Readonly<Record<string, string>> = {
  alnum: '0-9A-Za-z',
  alpha: 'A-Za-z',
  ascii: '\\x00-\\x7f',
  blank: ' \\t',
  digit: '0-9',
  graph: '!-~',
  lower: 'a-z',
  print: ' -~',
  punct: '!-/:-@\\[-`{-~',
  space: '\\s',
  upper: 'A-Z',
  word: '\\w',
  xdigit: '0-9A-Fa-f',
};

const ESCAPE = /\\(?:[pP]\{[^}]*\}|[pP]\w|x\{\w+\}|[^])/.source;
const CLASS = `\\[\\^?\\]?(?:\\[:\\w+:\\]|${ESCAPE}|[^\\]\\\\])*\\]`;
const PIECE = new RegExp(`${ESCAPE}|${CLASS}|\\(\\?[a-zA-Z-]+[:)]|\\(\\?P<|\\(\\?P=\\w+\\)|\\{\\d*,?\\d*\\}|[^]`, 'g');
const IN_CLASS = new RegExp(`\\[:\\w+:\\]|${ESCAPE}|[[\\]]`, 'g');

/**
 * Reads a regular expression of Python's or of Rust's. JavaScript has no flags for part of a pattern, so those hold
 * for all of it. Throws a `SyntaxError` if it has no counterpart.
 */
export function compileForeignPattern(written: string, syntax: 'python' | 'rust', given = ''): RegExp {
  const flags = new Set(`g${given}`);
  let inComment = false;
  const translate = (piece: string, isUnicode: boolean): string => {
    if (inComment || (flags.has('x') && /^[\s#]$/.test(piece))) {
      inComment = (inComment || piece === '#') && piece !== '\n';
      return '';
    }
    if (piece === '(?P<') return '(?<';
    if (piece.startsWith('(?P=')) return `\\k<${piece.slice(4, -1)}>`;
    if (piece.startsWith('(?')) {
      for (const flag of piece.split('-')[0].replace(/[^imsx]/g, '')) flags.add(flag);
      return piece.endsWith(':') ? '(?:' : '';
    }
    if (/^\[[^]+/.test(piece)) return translateClass(piece, isUnicode);
    if (/^\{\d*,?\d*\}$/.test(piece) && /\d/.test(piece)) return piece.replace('{,', '{0,');
    if (piece === '\\w' && isUnicode) return `[${WORD_CHARACTERS}]`;
    if (/^\\[AzZn]$/.test(piece) || (syntax === 'rust' && /^\\[<>]$/.test(piece))) return ESCAPES[piece[1]];
    return piece.startsWith('\\') ? translateEscape(piece) : piece.replace(/[{}\]]/g, '\\$&');
  };
  const compile = (isUnicode: boolean): RegExp => {
    const source = written.replace(PIECE, (piece) => translate(piece, isUnicode));
    return new RegExp(source, [...flags].join('').replace('x', '') + (isUnicode ? 'u' : ''));
  };
  try {
    return compile(true);
  } catch (error) {
    // Without the flag, these would be taken for plain letters.
    if (/\\[pP]|\\x\{/.test(written)) throw error;
    return compile(false);
  }
}

function translateClass(written: string, isUnicode: boolean): string {
  const inner = written.slice(1, -1).replace(IN_CLASS, (piece) => {
    if (piece.startsWith('[:')) return POSIX_CLASSES[piece.slice(2, -2)] ?? piece;
    if (piece === '\\w' && isUnicode) return `\\w${WORD_CHARACTERS}\\w`;
    if (piece === '\\n') return '\\r\\n';
    return piece.startsWith('\\') ? translateEscape(piece) : `\\${piece}`;
  });
  return `[${inner}]`;
}

function translateEscape(escape: string): string {
  const [, kind, name] = /^\\([pPx])\{?(.*?)\}?$/.exec(escape) ?? [];
  if (kind === 'x' && name) return `\\u{${name}}`;
  if (name) return isProperty(name) ? `\\${kind}{${name}}` : `\\${kind}{Script=${name}}`;
  // JavaScript refuses a backslash before a mark that has no need of one.
  return /^\\[\0-/:-@[-`{-~]$/.test(escape) ? `\\x${escape.charCodeAt(1).toString(16).padStart(2, '0')}` : escape;
}

function isProperty(name: string): boolean {
  try {
    return Boolean(new RegExp(`\\p{${name}}`, 'u'));
  } catch {
    return false;
  }
}

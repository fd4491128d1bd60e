import { type ParseError, findNodeAtLocation, getNodeValue, parseTree, printParseErrorCode } from 'jsonc-parser';
import type * as Yaml from 'yaml';
import type { Span } from '../../../core/problem';
import type { KeyPath } from '../validate';
import { parseIni } from './ini';
import { parseScript } from './script';
import { parseToml } from './toml';

export interface Remark extends Span {
  readonly message: string;
}

/** What could be read of a settings file. */
export interface DataFile {
  readonly value: unknown;
  /** The first syntax error: the later ones mostly follow from it. */
  readonly error?: Remark;
  /** What is valid, but was passed over. */
  readonly remarks?: readonly Remark[];
  locate(at: KeyPath, part: 'key' | 'value'): Span | undefined;
}

/** Gives the data of a module that a script imports, if it can be had without running it. */
export type ImportData = (name: string) => unknown;

export function parseDataFile(path: string, text: string, importData?: ImportData): DataFile {
  if (/\.ya?ml$/i.test(path)) return parseYaml(text);
  if (/\.toml$/i.test(path)) return parseToml(text);
  if (/\.[cm]?[jt]s$/i.test(path)) return parseScript(path, text, importData);
  return /\.(?:cfg|conf|ini)$|codespellrc$/i.test(path) ? parseIni(text) : parseJson(text);
}

/** Comments and trailing commas are allowed. */
export function parseJson(text: string): DataFile {
  const errors: ParseError[] = [];
  const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  return {
    value: root && getNodeValue(root),
    error: error && {
      start: error.offset,
      end: error.offset + error.length,
      message: `${printParseErrorCode(error.error).replace(/\B[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`)}.`,
    },
    locate(at, part) {
      let node = root;
      for (const key of at) node &&= findNodeAtLocation(node, [node.type === 'array' ? Number(key) : key]);
      if (part === 'key') node = node?.parent?.children?.[0];
      return node && { start: node.offset, end: node.offset + node.length };
    },
  };
}

function parseYaml(text: string): DataFile {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- few projects need it, and it is slow to load
  const yaml = require('yaml') as typeof Yaml;
  const document = yaml.parseDocument(text.replace(/\r(?!\n)/g, '\n'), { prettyErrors: false, logLevel: 'silent' });
  const [error] = document.errors;
  return {
    value: document.toJS(),
    error: error && { start: error.pos[0], end: error.pos[1], message: `${error.message}.` },
    locate(at) {
      const node = document.getIn(at, true);
      return yaml.isNode(node) && node.range ? { start: node.range[0], end: node.range[1] } : undefined;
    },
  };
}

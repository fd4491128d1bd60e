/**
 * Reads JSON, YAML, TOML, INI and scripts as plain data, with the places of their values.
 * It must not run a script, or know what a key means.
 */
import { type ParseError, findNodeAtLocation, getNodeValue, parseTree, printParseErrorCode } from 'jsonc-parser';
import type * as Yaml from 'yaml';
import type { DataFile, ImportData } from './data-file';
import { parseIni } from './ini';
import { parseScript } from './script';
import { parseToml } from './toml';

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

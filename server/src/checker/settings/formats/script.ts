import type * as Acorn from 'acorn';
import { messageOf, type Span } from '../../../core';
import type { DataFile, ImportData } from './data-file';
import { PlainValues, valueOf } from './plain-values';
import { withoutTypeSyntax } from './type-syntax';

/** What a JavaScript or TypeScript module exports, as far as that is plain data. None of it is run. */
export function parseScript(path: string, text: string, importData?: ImportData): DataFile {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- few projects need it, and it is slow to load
  const acorn = require('acorn') as typeof Acorn;
  let program: Acorn.Program;
  try {
    const code = /ts$/i.test(path) ? withoutTypeSyntax(text, acorn) : text;
    program = acorn.parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
  } catch (error) {
    const start = (error as { pos?: number }).pos ?? 0;
    const cause = messageOf(error).replace(/ \(\d+:\d+\)$/, '');
    return passedOver({ start, end: start }, `it cannot be read as plain data (${cause})`);
  }
  return readModule(text, program, new PlainValues(text, importData));
}

function passedOver({ start, end }: Span, cause: string): DataFile {
  const message = `Emend never runs settings, and this file is passed over: ${cause}.`;
  return { value: undefined, remarks: [{ start, end, message }], locate: () => undefined };
}

function readModule(text: string, program: Acorn.Program, values: PlainValues): DataFile {
  let exported: Acorn.AnyNode | undefined;
  for (const statement of program.body) {
    const value = exportOf(text, statement);
    exported = value ?? exported;
    if (!declares(statement, values) && !value) return passedOver(statement, 'this statement could change them');
  }
  if (!exported) return passedOver({ start: 0, end: 0 }, 'it has no "export default" or "module.exports"');
  let root = values.evaluate(exported);
  // A shared preset is often a function that adds its own settings to those that it is given.
  if (!root && exported.type === 'CallExpression' && exported.arguments[0]?.type === 'ObjectExpression') {
    values.remarks.delete(exported.start);
    values.passOver(exported.callee, 'Emend never runs settings, so whatever this function adds is passed over.');
    root = values.evaluate(exported.arguments[0]);
  }
  return {
    value: root && valueOf(root),
    remarks: [...values.remarks.values()],
    locate(at, part) {
      let placed = root;
      for (const key of at) placed = placed?.items?.[Number(key)] ?? placed?.members?.get(String(key));
      return part === 'key' ? placed?.key : placed?.node;
    },
  };
}

function exportOf(text: string, statement: Acorn.AnyNode): Acorn.AnyNode | undefined {
  const written = ({ start, end }: Span): string => text.slice(start, end);
  if (statement.type === 'ExportDefaultDeclaration') return statement.declaration;
  if (statement.type === 'ExportNamedDeclaration') {
    const local = statement.specifiers.find(({ exported }) => written(exported) === 'default')?.local;
    return local && statement.source && written(local) === 'default' ? statement : local;
  }
  if (statement.type !== 'ExpressionStatement' || statement.expression.type !== 'AssignmentExpression') return;
  return written(statement.expression.left) === 'module.exports' ? statement.expression.right : undefined;
}

/** Whether the statement only gives names to things. Those that may be data are kept. */
function declares(statement: Acorn.AnyNode, values: PlainValues): boolean {
  switch (statement.type) {
    case 'ExportNamedDeclaration':
      return !statement.declaration || declares(statement.declaration, values);
    case 'ExpressionStatement':
      return statement.expression.type === 'Literal';
    case 'ImportDeclaration':
      for (const { type, local } of statement.specifiers) {
        if (type === 'ImportDefaultSpecifier') values.constants.set(local.name, statement);
      }
      return true;
    case 'VariableDeclaration':
      for (const { id, init } of statement.declarations) {
        if (id.type === 'Identifier' && init) values.constants.set(id.name, init);
      }
      return true;
  }
  return statement.type === 'FunctionDeclaration' || statement.type === 'EmptyStatement';
}

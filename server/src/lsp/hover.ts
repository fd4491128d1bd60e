import type { Hover, Position } from 'vscode-languageserver/node';
import type { Finding } from '../checker';
import type { Rule } from '../core';
import type { ActionScope } from './actions/action';
import { type DocumentRequest, findingsAt } from './requests';

/** Adds the rule's lesson to the message of the finding under the pointer, which the editor shows itself. */
export async function hover(
  { session, document }: ActionScope,
  request: DocumentRequest,
  at: Position,
): Promise<Hover | null> {
  const offset = document.buffer.offsetAt(at);
  const [finding] = findingsAt(await request.shownFindings(), { start: offset, end: offset });
  if (!finding) return null;
  const lines = linesAbout(finding, session.checker.rule(finding.rule));
  if (lines.length === 0) return null;
  const contents: Hover['contents'] = session.client.markdownHover
    ? { kind: 'markdown', value: [`**${asMarkdown(finding.rule)}**`, ...lines.map(asMarkdown)].join('\n\n') }
    : { kind: 'plaintext', value: [finding.rule, ...lines].join('\n') };
  return { contents, range: document.buffer.rangeOf(finding) };
}

/** The rule of a user's own grammar is not among the checker's, but its message is its explanation. */
function linesAbout(finding: Finding, rule: Rule | undefined): string[] {
  if (!rule) return [];
  const { explanation, example } = rule;
  const unsaid = explanation.split(/(?<=[.!?]) (?=\p{Lu})/u).filter((sentence) => !finding.message.includes(sentence));
  return [
    ...(unsaid.length > 0 ? [unsaid.join(' ')] : []),
    ...(example ? [`Wrong: ${example.wrong}`, `Right: ${example.right}`] : []),
  ];
}

/** Escapes all that could make a link, an image, a tag or a block of it. */
function asMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<>&#|~$]/g, '\\$&').replace(/\s*[\r\n]\s*/g, ' ');
}

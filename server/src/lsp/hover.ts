import type { Hover, Position } from 'vscode-languageserver/node';
import type { Finding } from '../checker/finding';
import type { Rule } from '../core/problem';
import type { ActionScope } from './actions/action';
import { type Request, findingsAt } from './requests';

/** Explains the rule behind the finding under the pointer. */
export async function hover({ session, document }: ActionScope, request: Request, at: Position): Promise<Hover | null> {
  const offset = document.buffer.offsetAt(at);
  const [finding] = findingsAt(await request.findingsSoFar(), { start: offset, end: offset });
  if (!finding) return null;
  const lines = linesAbout(finding, session.checker.rule(finding.rule));
  const contents: Hover['contents'] = session.client.markdownHover
    ? { kind: 'markdown', value: [`**${asMarkdown(finding.rule)}**`, ...lines.map(asMarkdown)].join('\n\n') }
    : { kind: 'plaintext', value: [finding.rule, ...lines].join('\n') };
  return { contents, range: document.buffer.rangeOf(finding) };
}

/** The rule of a user's own grammar is not among the checker's, but its message is its explanation. */
function linesAbout(finding: Finding, rule: Rule | undefined): string[] {
  if (!rule) return [finding.message];
  const { explanation, example } = rule;
  return example ? [explanation, `Wrong: ${example.wrong}`, `Right: ${example.right}`] : [explanation];
}

/** Escapes all that could make a link, an image, a tag or a block of it. */
function asMarkdown(text: string): string {
  return text.replace(/[\\`*_[\]<>&#|~$]/g, '\\$&').replace(/\s*[\r\n]\s*/g, ' ');
}

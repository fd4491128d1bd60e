import type { Rule } from '../../core';

/** Characters. GitHub takes no longer description. */
const MAX_DESCRIPTION = 1024;

/** Code scanning requires both descriptions and the help. A user's grammar has rules that are not listed. */
export function sarifRule(id: string, rule: Rule | undefined): object {
  const explanation = rule?.explanation ?? `The text breaks the rule ${id}.`;
  const full = explanation.slice(0, MAX_DESCRIPTION);
  const examples = rule?.example
    ? [
        ['Wrong:', rule.example.wrong],
        ['Right:', rule.example.right],
      ]
    : [];
  const advice = (code: (text: string) => string): string =>
    `To let one place be, put ${code(`emend-disable-next-line ${id}`)} in a comment above it. ` +
    `To switch the rule off, put ${code(`"${id}": "off"`)} under ${code('"rules"')} in emend.json.`;
  const text = [explanation, ...examples.map((pair) => pair.join(' ')), advice(String)];
  const markdown = [
    explanation.replace(/[\\`*_<&]/g, '\\$&'),
    ...examples.flatMap(([label, example]) => [label, example.replace(/^/gm, '    ')]),
    advice((code) => `\`${code}\``),
  ];
  return {
    id,
    shortDescription: sarifMessage(full.split(/(?<=\.) (?=\p{Lu})/u)[0]),
    fullDescription: sarifMessage(full),
    help: { text: text.join('\n\n'), markdown: markdown.join('\n\n') },
    properties: { tags: [id.split('/')[0]] },
  };
}

/** In a SARIF message, braces mark placeholders and square brackets mark links. */
export function sarifMessage(text: string): { text: string } {
  return { text: text.replace(/[{}]/g, '$&$&').replace(/[[\]]/g, '\\$&') };
}

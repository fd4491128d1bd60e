/** The rules that neither `prose` nor `code` reports. */
import type { Rule } from '../core';

export const IDENTIFIER_RULE: Rule = {
  id: 'spelling/identifier',
  category: 'spelling',
  explanation: 'A name that this file declares holds a misspelt word. The fix renames it in this file only.',
  enabledByDefault: true,
  example: { wrong: 'def recieve_message(): ...', right: 'def receive_message(): ...' },
};

export const LINK_RULE: Rule = {
  id: 'symbol/link',
  category: 'symbol',
  explanation:
    'A relative link, image or anchor in Markdown leads nowhere, and a file or heading is spelt almost like it.',
  enabledByDefault: true,
  example: { wrong: '[the guide](giude.md)', right: '[the guide](guide.md)' },
};

export const FILE_NAME_RULE: Rule = {
  id: 'spelling/file-name',
  category: 'spelling',
  explanation: "The file's own name holds a misspelt word. Other files may name it, so there is no fix.",
  enabledByDefault: false,
  example: { wrong: 'recieve-data.md', right: 'receive-data.md' },
};

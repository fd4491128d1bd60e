/** Private-use characters, such as markup marks, and the stand-in for code say nothing of the language. */
const SILENT = /[\p{Co}\uFFFC\uFEFF\u00AD]/gu;

/** What character models see of a text, in training and in use. */
export function characterTokens(text: string): string[] {
  const plain = text.replace(SILENT, '').normalize().toLowerCase().replace(/[‘’]/g, "'").replace(/\d+/g, '0');
  return [...plain.replace(/\s+/g, ' ').trim()];
}

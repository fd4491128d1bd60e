const ROWS = ['qwertyuiop', 'asdfghjkl', 'zxcvbnm'];

export const ALPHABET = [...ROWS.join('')].sort();

/** The letters whose keys touch this one's on a QWERTY keyboard. */
export function neighbouringKeys(letter: string): string[] {
  const row = ROWS.findIndex((keys) => keys.includes(letter));
  if (row < 0) return [];
  const at = ROWS[row].indexOf(letter);
  const [above, level, below] = [ROWS[row - 1] ?? '', ROWS[row], ROWS[row + 1] ?? ''];
  return [above[at], above[at + 1], level[at - 1], level[at + 1], below[at - 1], below[at]].filter(Boolean);
}

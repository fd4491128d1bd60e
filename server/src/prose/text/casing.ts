export type CaseShape = 'lower' | 'capital' | 'upper';

export function shapeOf(word: string): CaseShape {
  const rest = word.slice(1).replace(/'s$/, '');
  if (word[0] === word[0].toLowerCase()) return 'lower';
  return rest === rest.toUpperCase() && rest !== rest.toLowerCase() ? 'upper' : 'capital';
}

export function capitalise(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

/** `text` in the case that the writer used. Capitals of its own, as in a name, stay. */
export function inShape(text: string, shape: CaseShape): string {
  if (shape === 'upper') return text.toUpperCase();
  return shape === 'capital' && text === text.toLowerCase() ? capitalise(text) : text;
}

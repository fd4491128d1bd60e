/** Applied in order. Upper-case letters stand for sounds that English spells with two. */
const RESPELLINGS: readonly [RegExp, string][] = [
  [/'|^[kgp](?=n)|^p(?=s)|^w(?=r)|(?<=m)b$|(?<=[wr])h|g(?=ns?$)|(?<=[aeiou])gh(?=t|$)|t(?=ch)|d(?=g)/g, ''],
  [/ph/g, 'f'],
  [/[cs]h|[cst]i(?=[aeou])|t(?=ur[aei])/g, 'S'],
  [/th/g, 'T'],
  [/x/g, 'ks'],
  [/c(?=[eiy])|z/g, 's'],
  [/[cq]/g, 'k'],
  [/j/g, 'g'],
  [/(?<=.)[aeiouyhw]+/g, ''],
  [/^[aeiou]/, 'a'],
  [/(.)\1+/g, '$1'],
];

/** The consonant sounds of a lower-case word, so that `nesesary` and `necessary` get the same key. */
export function soundKey(word: string): string {
  return RESPELLINGS.reduce((key, [spelling, sound]) => key.replace(spelling, sound), word);
}

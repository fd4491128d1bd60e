/** Plants the kinds of slip that the general planters would seldom or never make. */
import { surrounds } from '../../../server/src/prose/propose/fixed-phrases';
import { toSentence } from '../../../server/src/prose/text/tokenizer';
import { type Sample, withMistakes } from './documentation';
import type { Supply } from './supply';
import type { Workbench } from './workbench';

/** Pairs of sentences that have lost the space between them. */
export function runTogether(samples: readonly Sample[]): Sample[] {
  return samples.flatMap((sample, at) => {
    const { length } = sample.text;
    const text = `${sample.text} ${samples[at + 1]?.text}`;
    const slip = { start: length, end: length + 1, text: '', kind: 'grammar/punctuation-spacing' };
    const isPair = at % 2 === 0 && /[a-z][.?!] [A-Z][a-z]/.test(text.slice(length - 2, length + 3));
    return isPair ? withMistakes({ ...sample, text }, [slip]) : [];
  });
}

/** Sentences that have lost the hyphen of a compound before a noun. */
export function unhyphenated(samples: readonly Sample[], { planter, bench }: Supply): Sample[] {
  return samples
    .filter(({ text }) => /[a-z]-[a-z]+ [a-z]/.test(text))
    .map((sample) => planter.plant(sample, 1, 'hyphen'))
    .filter((sample) => getsHyphen(sample, bench));
}

/** The same for compounds of three words or more, which lose all their hyphens. */
export function withLongCompoundsOpen(samples: readonly Sample[], bench: Workbench): Sample[] {
  return samples
    .flatMap((sample) => {
      const found = /(?<= )[a-z]+(?:-[a-z]+){2,}(?= [a-z])/.exec(sample.text);
      if (!found) return [];
      const [start, text] = [found.index, found[0].replaceAll('-', ' ')];
      return withMistakes(sample, [{ start, end: start + text.length, text, kind: 'hyphen' }]);
    })
    .filter((sample) => getsHyphen(sample, bench));
}

/** Two pronouns are seldom the subject in edited text, so they take the place of an opening "We". */
export function inObjectCase(samples: readonly Sample[]): Sample[] {
  const pairs = [
    ['He and I', 'Me and him'],
    ['She and I', 'Her and me'],
    ['She and I', 'Me and her'],
    ['You and I', 'You and me'],
  ];
  return samples
    .filter(({ text }) => /^We [a-z]/.test(text))
    .map((sample, at) => {
      const [meant, text] = pairs[at % pairs.length];
      const slip = { start: 0, end: meant.length, text, kind: 'grammar/pronoun-case' };
      return withMistakes({ ...sample, text: meant + sample.text.slice('We'.length) }, [slip]);
    });
}

/** Sentences with a fixed phrase, which gets its slip. */
export function misheard(samples: readonly Sample[], { decoder }: Workbench, byPhrase: number): Sample[] {
  const sentences = samples.map(({ text, kind }) => toSentence(text, kind).tokens);
  return decoder.speller.fixedPhrases.all.flatMap((phrase) =>
    sentences
      .flatMap((tokens, index) => {
        const word = tokens.find(({ text }, at) => text === phrase.meant && surrounds(phrase, tokens, at));
        const slip = word && { start: word.start, end: word.end, text: phrase.written[0], kind: 'real-word' };
        return slip ? withMistakes(samples[index], [slip]) : [];
      })
      .slice(0, byPhrase),
  );
}

/** Sentences in which a name that is no word has lost its capital. */
export function uncapitalised(samples: readonly Sample[], { dictionary }: Workbench): Sample[] {
  return samples.flatMap((sample) => {
    const isName = (word: string): boolean =>
      dictionary.lookUp(word).accepted && !dictionary.lookUp(word.toLowerCase()).accepted;
    const name = [...sample.text.matchAll(/(?<=\b[a-z]+ )[A-Z][a-z]{3,}(?=[.,]| [a-z])/g)].find(([word]) =>
      isName(word),
    );
    if (!name) return [];
    return withMistakes(sample, [
      { start: name.index, end: name.index + name[0].length, text: name[0].toLowerCase(), kind: 'capital' },
    ]);
  });
}

function getsHyphen(sample: Sample, bench: Workbench): boolean {
  return bench.decoder.speller.hyphens.propose(bench.contextOf(sample)).length > 0;
}

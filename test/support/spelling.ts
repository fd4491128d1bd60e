import { applyEdits } from '../../server/src/core/edits';
import { packageAssets } from '../../server/src/host/assets';
import { EnglishModel } from '../../server/src/prose/language/english-model';
import { cheapestChoice } from '../../server/src/prose/spelling/choice';
import { Speller } from '../../server/src/prose/propose/speller';
import { toSentence } from '../../server/src/prose/text/tokenizer';
import { settingsWith } from './checking';

const assets = packageAssets();
export const speller = new Speller(assets, new EnglishModel(assets));

/** Spelling alone, with no grammar, for one set of settings. */
export function spellingWith(settings = {}) {
  const options = settingsWith(settings).prose;
  const lattice = (text: string, familiar?: string[], beam?: number) =>
    speller.lattice(toSentence(text, 'paragraph', options.profile), options, new Set(familiar), beam);
  const problems = (text: string, familiar?: string[]) => {
    const found = lattice(text, familiar);
    return found.problems(cheapestChoice(found.alternatives));
  };
  const fixed = (text: string, familiar?: string[]) =>
    applyEdits(
      text,
      problems(text, familiar).flatMap(({ fixes }) => fixes[0]?.edits ?? []),
    );
  return { options, lattice, problems, fixed };
}

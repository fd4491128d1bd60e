import { FILL, MARKUP, STAND_IN } from '../../server/src/core/passage';
import { finish } from '../../server/src/core/work';

/** What an extractor's passages show a reader, with □ for each stand-in. */
export function proseOf(extractor, text: string): string[] {
  return finish<{ passages }>(extractor.extract(text)).passages.map((passage) =>
    passage.text.replaceAll(MARKUP, '').replaceAll(FILL, '').replaceAll(STAND_IN, '□').replace(/\s+/g, ' ').trim(),
  );
}

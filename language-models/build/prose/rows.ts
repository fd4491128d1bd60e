/** Turns cases into the rows that python/emend_training/fit_select.py fits on: an arc's features, and whether it is right. */
import { applyEdits } from '../../../server/src/core/edits';
import { hashText } from '../../../server/src/core/hash';
import { shiftSpan } from '../../../server/src/core/problem';
import { featuresOf } from '../../../server/src/prose/score/features';
import type { SentenceLattice } from '../../../server/src/prose/score/lattice';
import type { Features } from '../../../server/src/prose/score/named-features';
import { Charts, NO_PARSE, isWorthParsing } from '../../../server/src/prose/score/parser/parse-scorer';
import { BEAMS, type Setting } from '../../../server/src/prose/score/scorers';
import { isForbidden, isStyleInCode } from '../../../server/src/prose/select/guards';
import { rulesOf } from '../../../server/src/prose/select/naming';
import { tokenChangeOf } from '../../../server/src/prose/text/token-change';
import { toSentence } from '../../../server/src/prose/text/tokenizer';
import type { Case } from './cases';
import type { Sample } from './documentation';
import { agreesWithSubject, makes } from './matching';
import type { Workbench } from './workbench';

export interface Row {
  /** Names the arc in the file of labels, without quoting its sentence. */
  readonly id: string;
  readonly from: number;
  readonly to: number;
  readonly text: string;
  readonly rule: string;
  /** The kind of the correction that it makes, if it makes one. */
  readonly mends: string | undefined;
  readonly features: Features;
}

/** One round on one sentence. */
export interface Round {
  readonly source: string;
  readonly project: string;
  readonly kind: string;
  readonly sentence: string;
  readonly words: number;
  readonly mistakes: readonly string[];
  /** How many of its mistakes were mended before this round. */
  readonly mended: number;
  readonly rows: readonly Row[];
}

/** A project is taken to use a word again and again if this many of its sentences do, and half the time Emend sees it. */
const FAMILIAR_USES = 4;
/** Later rounds look at sentences with several mistakes, and now and then at one whose only mistake is mended. */
const SECOND_LOOK_SHARE = 0.15;

export class RowMaker {
  private readonly charts = new Charts(1);
  private readonly uses = new Map<string, number>();

  /** `prose` shows which words each project uses. */
  constructor(
    private readonly bench: Workbench,
    prose: readonly Sample[],
    private readonly withReader: boolean,
  ) {
    for (const { project, text } of prose) {
      for (const word of new Set(text.toLowerCase().match(/[a-z]{3,}/g))) {
        if (!bench.dictionary.list.traitsOf(word)) {
          this.uses.set(`${project} ${word}`, (this.uses.get(`${project} ${word}`) ?? 0) + 1);
        }
      }
    }
  }

  async roundsOf(given: Case): Promise<Round[]> {
    const { edits, text } = given.sample;
    const first = await this.round(given, 0);
    if (edits.length === 0 || (edits.length === 1 && chanceOf(text) > SECOND_LOOK_SHARE)) return [first];
    const misspelt = edits.filter(({ kind }) => kind === 'non-word');
    const made = misspelt.length > 0 ? misspelt : edits.slice(0, 1);
    const left = edits
      .filter((edit) => !made.includes(edit))
      .map((edit) =>
        shiftSpan(
          edit,
          made.reduce((sum, { start, end, text }) => sum + (start < edit.start ? text.length - (end - start) : 0), 0),
        ),
      );
    return [
      first,
      await this.round(
        { ...given, sample: { ...given.sample, text: applyEdits(text, made), edits: left } },
        made.length,
      ),
    ];
  }

  private async round({ source, sample, options }: Case, mended: number): Promise<Round> {
    const { decoder } = this.bench;
    const { project, kind, text, edits } = sample;
    const sentence = toSentence(text, kind, options.profile);
    const isFamiliar = (word: string): boolean =>
      (this.uses.get(`${project} ${word}`) ?? 0) >= FAMILIAR_USES && chanceOf(text) < 0.5;
    const vouching = { familiar: decoder.speller.unknownWords(sentence, options).filter(isFamiliar), names: [] };
    const setting = { options, vouching, charts: this.charts };
    const lattice = decoder.scorers.lattice(sentence, setting, mended, BEAMS.checking);
    const isWeighed = !this.withReader || (await this.read(lattice, setting));
    const changes = edits.map((edit) => ({ ...tokenChangeOf(sentence, [edit], options.profile), kind: edit.kind }));
    const unproposed = changes.filter((change) => !lattice.arcs.some((arc) => makes(change, sentence, arc)));
    const rows = (isWeighed ? lattice.arcs : []).flatMap((arc): Row | [] => {
      if (isForbidden(arc, lattice)) return [];
      const parse = isWorthParsing(arc, lattice) ? decoder.grammar.scorer.weigh(lattice, arc, this.charts) : NO_PARSE;
      const rule = rulesOf(arc, lattice, parse).find((id) => !isStyleInCode(id, lattice));
      if (rule === undefined) return [];
      const id = [text, `${arc.from} ${arc.to} ${arc.text}`]
        .map((part) => (hashText(part) >>> 0).toString(36))
        .join('-');
      const mends = (
        changes.find((change) => makes(change, sentence, arc)) ??
        unproposed.find((change) => agreesWithSubject(change, sentence, arc))
      )?.kind;
      return {
        id,
        from: sentence.tokens[arc.from]?.start ?? text.length,
        to: arc.edits.at(-1)!.end,
        text: arc.text,
        rule,
        mends,
        features: compact({ ...featuresOf(arc, lattice), ...parse.features }),
      };
    });
    return {
      source,
      project,
      kind,
      sentence: text,
      words: text.split(' ').length,
      mistakes: edits.map(({ kind }) => kind),
      mended,
      rows,
    };
  }

  /** False if the product would not have the reader read it. */
  private async read(lattice: SentenceLattice, setting: Setting): Promise<boolean> {
    const { decoder } = this.bench;
    const { sentence } = lattice.context;
    const doubts = await decoder.screen([sentence]);
    if (!doubts) throw new Error('the reader cannot run: build the project first');
    const isDoubted = lattice.mended > 0 || doubts[0] || decoder.isDoubtful(lattice, setting);
    return isDoubted && decoder.scorers.read(lattice, setting, BEAMS.checking);
  }
}

function chanceOf(text: string): number {
  return (hashText(text) >>> 0) / 2 ** 32;
}

function compact(features: Features): Features {
  return Object.fromEntries(
    Object.entries(features).flatMap(([name, value]) => (value ? [[name, Math.round(100 * Number(value)) / 100]] : [])),
  );
}

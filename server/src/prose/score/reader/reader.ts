/**
 * Cuts a sentence into pieces, and asks the networks about its arcs.
 * It must not know ONNX Runtime or threads, which lie behind `Networks`.
 */
import type { Assets, Networks, Outputs } from '../../../core';
import { OMISSIONS } from '../../language/small-words';
import { type EditArc, collide } from '../../propose/arc';
import type { Sentence } from '../../text/sentence';
import { UNRIVALLED } from '../features';
import type { SentenceLattice } from '../lattice';
import { admit } from '../trigrams';
import { PIECES_PATH, Pieces } from './pieces';
import { QUESTION_LENGTH, type Question, arcsToRead, questionsOf } from './questions';
import { type ReaderWindow, windowsOf } from './windows';

/** An arc with the reader's log-odds for it, against the text as written. */
interface Weighed {
  readonly arc: EditArc;
  readonly odds: number;
}

/** How many tokens away another arc may be the better cure for the same fault. */
const NEARBY = 3;
/** Of the arcs that nobody else proposed, this many are kept for each token. */
const MAX_NEW_ARCS = 3;

/** The neural networks' say: the screen's on whether a sentence is worth reading, and the reader's on its arcs. */
export class Reader {
  private readonly pieces: Pieces;

  constructor(
    assets: Assets,
    private readonly networks: Networks,
  ) {
    this.pieces = new Pieces(assets.text(PIECES_PATH).split('\n'));
  }

  /** For each sentence, the log-odds of a mistake at its most doubtful place. Undefined if the screen cannot run. */
  async doubts(sentences: readonly Sentence[]): Promise<number[] | undefined> {
    const inputs = sentences.map(({ tokens }) => {
      const { pieces, starts } = this.pieces.encode(tokens);
      return { pieces: new Int32Array(pieces), starts: new Int32Array(starts) };
    });
    return (await this.networks.run('screen', inputs))?.map(({ doubts }) => Math.max(...doubts));
  }

  /** Weighs the lattice's arcs, and adds any other whose odds are at least `least`. False if the reader cannot run. */
  async weigh(lattice: SentenceLattice, least: number): Promise<boolean> {
    const { context, proposers } = lattice;
    const asked = questionsOf(arcsToRead(lattice), context, proposers.dictionary.data.inflections(), this.pieces);
    const windows = windowsOf(context.sentence.tokens, this.pieces).map((window) => ({
      ...window,
      asked: asked.filter(({ arc }) => window.from <= arc.from && arc.from < window.to),
    }));
    const inputs = windows.map((window) =>
      inputsOf(
        window,
        window.asked.map(({ question }) => question),
      ),
    );
    const outputs = await this.networks.run('reader', inputs);
    if (!outputs) return false;
    const weighed = windows.flatMap((window, index) => [
      ...window.asked.map(({ arc }, at) => ({ arc, odds: outputs[index].arcs[at] })),
      ...(lattice.hasGrammar ? insertions(lattice, window, outputs[index], least) : []),
    ]);
    describe(
      lattice,
      weighed.sort((a, b) => b.odds - a.odds),
      least,
    );
    return (lattice.isRead = true);
  }
}

function inputsOf(
  { offset, pieces, starts }: ReaderWindow,
  questions: readonly Question[],
): Record<string, Int32Array> {
  const shifted = new Int32Array(questions.length * QUESTION_LENGTH);
  questions.forEach((question, index) => {
    const at = index * QUESTION_LENGTH;
    shifted.set(question, at);
    shifted[at] -= offset;
    shifted[at + 1] -= offset;
  });
  return { pieces: new Int32Array(pieces), starts: new Int32Array(starts), questions: shifted };
}

/** Every gap has an arc for every small word, which is made only if it is likely or somebody else proposed it. */
function insertions(
  lattice: SentenceLattice,
  { from, to, offset }: ReaderWindow,
  { omissions }: Outputs,
  least: number,
): Weighed[] {
  const proposed = new Set(lattice.arcs.filter((arc) => arc.from === arc.to).map((arc) => arc.from));
  const weighed: Weighed[] = [];
  for (let at = from; at < to; at++) {
    OMISSIONS.forEach((text, index) => {
      const odds = omissions[(at - offset) * OMISSIONS.length + index];
      const known = proposed.has(at) ? lattice.find({ from: at, to: at, text }) : undefined;
      if (known || (odds >= least && (text !== ',' || at > 0))) {
        weighed.push({ arc: known ?? lattice.proposers.wideArcs.insertion(lattice.context, at, text), odds });
      }
    });
  }
  return weighed;
}

/** `weighed` comes likeliest first. */
function describe(lattice: SentenceLattice, weighed: readonly Weighed[], least: number): void {
  const likely = weighed.filter(({ odds }) => odds >= least);
  for (const { arc, odds } of weighed) {
    const isWorthAdding =
      odds >= least && likely.filter((other) => other.odds > odds && other.arc.from === arc.from).length < MAX_NEW_ARCS;
    const scored = isWorthAdding ? admit(lattice, arc) : lattice.find(arc);
    if (!scored) continue;
    const others = weighed.filter((other) => other.arc !== arc);
    const isNear = ({ arc: { from, to } }: Weighed): boolean => from <= arc.to + NEARBY && arc.from <= to + NEARBY;
    const leadOver = (rival: Weighed | undefined): number => Math.min(UNRIVALLED, odds - (rival?.odds ?? -Infinity));
    const rivals = others.filter((other) => collide(arc, other.arc));
    Object.assign(scored.features, {
      isRead: true,
      readerOdds: odds,
      readerLead: leadOver(rivals[0]),
      readerLeadNearby: leadOver(others.find((other) => isNear(other) && !collide(arc, other.arc))),
      readerDoubt: Math.log(rivals.reduce((sum, rival) => sum + Math.exp(rival.odds), Math.exp(odds))),
      readerDoubtElsewhere: Math.log1p(
        new Set(likely.filter((other) => other.odds > 0 && !isNear(other)).map(({ arc }) => arc.from)).size,
      ),
    });
  }
}

/**
 * Checks what a document points to, and a file's own name, for slips.
 * It must not know the network: only relative links and anchors are followed.
 */
import { editCost } from '../../automata';
import { folderOf, joinPath } from '../../code';
import type { Problem, Work } from '../../core';
import { type Extractor, type Landmark, anchorsOf, type Anchors } from '../../prose';
import type { Engines } from '../engines';
import { slipsIn } from '../identifier-stage';
import { LINK_RULE } from '../rules';
import { isEnabled, type Settings } from '../settings/settings';
import { toCheck, type CheckStage, type StageRun } from '../stage';

const MAX_EDITS = 2;
/** Nearly any two shorter names are within reach of each other. */
const LETTERS_PER_EDIT = 2;
const LINKS_PER_STEP = 100;
/** With a scheme, from the root of a site, or filled in by a template. */
const NOT_RELATIVE = /^(?:[a-z][\w+.-]*:|[/~@])|[{}$*<>\\]/i;
const TARGET = /^([^?#]*)(?:\?[^#]*)?(?:#(.*))?$/s;
/** Browsers and code hosts make these themselves. */
const BUILT_IN_ANCHOR = /^(?:top|readme|L\d+.*|user-content-.*|)$/;
/** A site generator serves a page under its name without the extension, or with this one. */
const PAGE = /\.(?:mdx?|markdown|rst|html?|ipynb)$/i;

interface Miss {
  readonly what: 'file' | 'folder' | 'heading';
  /** Counts from the start of the target. */
  readonly start: number;
  readonly written: string;
  readonly near: readonly string[];
}

/** One version of a document is checked again whenever the reader has news. */
const ANCHORS = new WeakMap<readonly Landmark[], Anchors>();
const NEAR_ANCHORS = new WeakMap<Anchors, Map<string, readonly string[]>>();

/** Links that lead nowhere, where a near one would lead somewhere. */
export class LinkStage implements CheckStage {
  readonly name = 'link';

  constructor(
    private readonly engines: Engines,
    private readonly extractor: Extractor,
    private readonly path: string | undefined,
  ) {}

  *check(run: StageRun): Work<void> {
    const { text, settings, report } = run;
    if (!isEnabled(settings, LINK_RULE)) return;
    const { landmarks } = yield* this.extractor.extract(text);
    const links = toCheck(landmarks, run).filter(({ kind, text }) => kind === 'link' && !NOT_RELATIVE.test(text));
    const resolver = new LinkResolver(this.engines, this.path, landmarks);
    for (const [index, link] of links.entries()) {
      const miss = resolver.missOf(link.text);
      if (miss?.near.length && !this.isHeadingMisspelt(miss, settings)) report(toProblem(link, miss));
      if (miss || (index + 1) % LINKS_PER_STEP === 0) yield;
    }
  }

  /** Then the link is right, and the heading's own fix makes it work. */
  private isHeadingMisspelt({ what, written, near }: Miss, settings: Settings): boolean {
    const slips = (anchor: string): number => slipsIn(anchor, this.engines, settings).length;
    return what === 'heading' && slips(near[0]) > slips(written);
  }
}

/** For one version of a document. Folders are listed afresh, so that a file counts as soon as it is there. */
class LinkResolver {
  private readonly listings = new Map<string, readonly string[]>();

  constructor(
    private readonly engines: Engines,
    private readonly path: string | undefined,
    private readonly landmarks: readonly Landmark[],
  ) {}

  missOf(target: string): Miss | undefined {
    const [, file, fragment] = TARGET.exec(target)!;
    let path = this.path;
    if (file !== '') {
      if (path === undefined || !this.engines.linkTargets) return undefined;
      const miss = this.missInPath(folderOf(path), file.split('/'));
      if (miss) return miss;
      path = joinPath(folderOf(path), decoded(file));
    }
    if (fragment === undefined || BUILT_IN_ANCHOR.test(fragment)) return undefined;
    const anchors = path === this.path ? this.ownAnchors() : this.engines.linkTargets!.anchors(path!);
    const wanted = decoded(fragment).toLowerCase();
    if (!anchors || anchors.has(wanted)) return undefined;
    const near = nearAnchors(wanted, anchors);
    return { what: 'heading', start: target.length - fragment.length, written: fragment, near };
  }

  private ownAnchors(): Anchors {
    if (!ANCHORS.has(this.landmarks)) ANCHORS.set(this.landmarks, anchorsOf(this.landmarks));
    return ANCHORS.get(this.landmarks)!;
  }

  /** The first of some steps from a folder that leads nowhere. A near name counts only if the rest leads on from it. */
  private missInPath(from: string, steps: readonly string[], isTrial = false): Miss | undefined {
    let [folder, start] = [from, 0];
    for (const [index, written] of steps.entries()) {
      const [name, rest] = [decoded(written), steps.slice(index + 1)];
      if (!/^\.{0,2}$/.test(name)) {
        const names = this.namesIn(folder, name, rest.some(Boolean));
        if (!names.includes(name)) {
          const leadsOn = (other: string): boolean => !this.missInPath(joinPath(folder, other), rest, true);
          const near = isTrial ? [] : nearest(name, names).filter(leadsOn);
          return { what: rest.length > 0 ? 'folder' : 'file', start, written, near: near.map(encoded) };
        }
      }
      folder = joinPath(folder, name);
      start += written.length + '/'.length;
    }
    return undefined;
  }

  /** What a folder holds, with its pages named as `like` names one. */
  private namesIn(folder: string, like: string, onlyFolders: boolean): string[] {
    if (!this.listings.has(folder)) this.listings.set(folder, this.engines.linkTargets!.list(folder));
    const servedAs = /\.html?$|$/.exec(like)![0];
    return this.listings.get(folder)!.flatMap((name) => {
      if (name.endsWith('/')) return name.slice(0, -1);
      if (onlyFolders) return [];
      const served = name.replace(PAGE, servedAs);
      return served === name || (servedAs === '' && PAGE.test(like)) ? name : [served, name];
    });
  }
}

function nearAnchors(wanted: string, anchors: Anchors): readonly string[] {
  const known = NEAR_ANCHORS.get(anchors) ?? new Map<string, readonly string[]>();
  NEAR_ANCHORS.set(anchors, known);
  if (!known.has(wanted)) {
    known.set(wanted, [...new Set(nearest(wanted, [...anchors.keys()]).map((anchor) => anchors.get(anchor)!))]);
  }
  return known.get(wanted)!;
}

/** Best first. A name that differs in a number is another one of a series, and no slip. */
function nearest(written: string, names: readonly string[]): string[] {
  const numberIn = (name: string): string => name.replace(/\D/g, '');
  const isInSeries = (name: string): boolean =>
    /\d/.test(name) && /\d/.test(written) && numberIn(name) !== numberIn(written);
  const reach = Math.min(MAX_EDITS, Math.floor(written.replace(/(?<=.)\.\w+$/, '').length / LETTERS_PER_EDIT));
  return names
    .filter((name) => Math.abs(name.length - written.length) <= MAX_EDITS && !isInSeries(name))
    .map((name) => ({ name, edits: editCost(written.toLowerCase(), name.toLowerCase()) }))
    .filter(({ edits }) => edits <= reach)
    .sort((a, b) => a.edits - b.edits)
    .map(({ name }) => name);
}

function toProblem(link: Landmark, { what, start: offset, written, near }: Miss): Problem {
  const start = link.start + offset;
  const end = start + written.length;
  const message = `There is no ${what} '${written}'. Did you mean '${near[0]}'?`;
  const fixes = near.map((text) => ({ title: `Change to '${text}'`, safe: false, edits: [{ start, end, text }] }));
  return { rule: LINK_RULE.id, category: 'symbol', message, start, end, fixes };
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part).normalize();
  } catch {
    return part;
  }
}

/** Only what would end the target, or its path. */
function encoded(name: string): string {
  return name.replace(/[ ()<>#?%"']/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
}

import { MAX_FIXES, type Span } from '../../../core';
import type { ModuleReference } from '../extraction/facts';
import type { Modules } from '../modules/modules';
import { KNOWN_MODULES } from '../resolution/library';
import type { Placed, SymbolEntry } from '../resolution/scopes';
import { bareEntry } from '../resolution/tables';
import { isNearEnough, type Certainty } from './certainty';
import { Typo } from './typo';

const EXTENSION = /\.\w+$/;

/** The faulty part of a module's path, with the paths that were probably meant. */
export function moduleTypo(
  { item: { specifier, start, doubtful }, scope, offset }: Placed<ModuleReference>,
  modules: Modules,
  certainty: Certainty,
): { span: Span; entries: SymbolEntry[] } | undefined {
  if (modules.table(specifier, scope)) return undefined;
  const { library } = scope.file.source.language;
  const options = modules.alternatives(specifier, scope);
  if (options.some(({ part, names }) => names.includes(part) || library.lists(KNOWN_MODULES, part))) return undefined;
  const near = options.flatMap(({ part, at, names, origin, mayBeElsewhere }) => {
    // A shared extension would make every short name look long.
    const typo = new Typo(part.replace(EXTENSION, ''));
    const level = certainty === 'certain' ? 'likely' : mayBeElsewhere ? 'remote' : 'doubtful';
    return names.flatMap((name) => {
      const stem = name.replace(EXTENSION, '');
      const nearness = stem === typo.name ? undefined : typo.nearnessTo(stem);
      if (!nearness || !isNearEnough(typo, stem, nearness, level, !mayBeElsewhere)) return [];
      if (doubtful && level === 'remote' && !nearness.isTransposition) return [];
      return { name, origin, cost: nearness.cost, at, length: part.length };
    });
  });
  const [best] = near.sort((a, b) => a.cost - b.cost);
  if (!best) return undefined;
  const entries = near
    .filter(({ at, length }) => at === best.at && length === best.length)
    .filter(({ name }, index, all) => all.findIndex((other) => other.name === name) === index)
    .slice(0, MAX_FIXES)
    .map(({ name, origin }) => bareEntry(name, 'module', origin));
  const from = offset + start + best.at;
  return { span: { start: from, end: from + best.length }, entries };
}

/**
 * Joins facts into scopes and tables, and says what a name refers to, in the project or the standard library.
 * It must not know syntax trees, or which names are suggested.
 */
import { Inference } from '../inference/inference';
import { NameLookup } from './name-lookup';
import type { PlacedBase, Scope, Table } from './scopes';

/** Look-up and inference together. Each needs the other, as a base class is given by an expression. */
export class Resolver extends NameLookup {
  readonly inference: Inference = new Inference(this);

  protected baseTable(base: PlacedBase, holder: Scope): Table {
    return this.inference.baseTable(base, holder);
  }
}

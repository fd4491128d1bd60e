import { isNamed, markerFor, type MarkedNode, type Marker, type QueryMatch } from './marks';
import type { Pattern, QueryRule, NodeShape } from './query';

interface Candidate {
  readonly rule: QueryRule;
  readonly shape: NodeShape;
  readonly markers: ReadonlyMap<string, Marker | undefined>;
}

/** Runs a query's rules on one node at a time, and applies the captures of every match. */
export class Matcher implements QueryMatch {
  /** The node types that the query names; other keywords and punctuation need not be copied. */
  readonly types = new Set<string>();
  /** The types whose children can each be read alone; with the type of child, if any, that a rule looks at from above. */
  readonly listTypes = new Map<string, string | undefined>();
  root!: MarkedNode;
  settings: QueryMatch['settings'] = {};
  private readonly candidates = new Map<string, Candidate[]>();
  private readonly names: string[] = [];
  private readonly nodes: MarkedNode[] = [];

  constructor(rules: readonly QueryRule[]) {
    for (const rule of rules) {
      const markers = new Map<string, Marker | undefined>();
      this.survey(rule.pattern, (capture) => markers.set(capture, markerFor(capture, rule.settings)));
      for (const shape of rule.pattern.shapes) {
        if (rule.pattern.captures.includes('list')) this.listTypes.set(shape.type, rule.settings.unless);
        this.candidates.set(shape.type, [...(this.candidates.get(shape.type) ?? []), { rule, shape, markers }]);
      }
    }
  }

  /** `text` is the source that the node's offsets refer to. */
  mark(node: MarkedNode, text: string): void {
    const candidates = this.candidates.get(node.type);
    if (!candidates) return;
    this.root = node;
    for (const candidate of candidates) {
      this.matchShape(candidate.rule.pattern, candidate.shape, node, () => this.apply(candidate, text));
    }
  }

  captured(name: string): MarkedNode | undefined {
    const at = this.names.indexOf(name);
    return at < 0 ? undefined : this.nodes[at];
  }

  private survey(pattern: Pattern, onCapture: (capture: string) => void): void {
    pattern.captures.forEach(onCapture);
    for (const shape of pattern.shapes) {
      this.types.add(shape.type);
      for (const child of shape.children) this.survey(child, onCapture);
    }
  }

  private apply({ rule, markers }: Candidate, text: string): void {
    for (const test of rule.tests) {
      const node = this.captured(test.capture);
      if (node && !test.passes(text.slice(node.start, node.end))) return;
    }
    this.settings = rule.settings;
    for (let i = 0; i < this.names.length; i++) markers.get(this.names[i])?.(this.nodes[i], this);
  }

  /** Calls `found` once for each way in which the node fits, and tells whether there was one. */
  private matchShape(pattern: Pattern, shape: NodeShape, node: MarkedNode, found: () => void): boolean {
    for (const field of shape.absentFields) {
      if (node.children.some((child) => child.field === field)) return false;
    }
    for (const capture of pattern.captures) {
      this.names.push(capture);
      this.nodes.push(node);
    }
    const fitted = this.matchChildren(shape.children, 0, node.children, 0, found);
    for (let i = 0; i < pattern.captures.length; i++) {
      this.names.pop();
      this.nodes.pop();
    }
    return fitted;
  }

  private matchChildren(
    patterns: readonly Pattern[],
    index: number,
    nodes: readonly MarkedNode[],
    from: number,
    found: () => void,
  ): boolean {
    if (index === patterns.length) {
      found();
      return true;
    }
    const pattern = patterns[index];
    let fitted = false;
    for (let at = from; at < nodes.length; at++) {
      const node = nodes[at];
      if (pattern.field !== undefined && pattern.field !== node.field) continue;
      if (pattern.first && node !== nodes.find(isNamed)) continue;
      if (pattern.last && node !== nodes.findLast(isNamed)) continue;
      for (const shape of pattern.shapes) {
        if (shape.type !== node.type && !(shape.type === '_' && isNamed(node))) continue;
        this.matchShape(pattern, shape, node, () => {
          if (this.matchChildren(patterns, index + 1, nodes, at + 1, found)) fitted = true;
        });
      }
    }
    return fitted || (pattern.optional && this.matchChildren(patterns, index + 1, nodes, from, found));
  }
}

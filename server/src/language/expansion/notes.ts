/** What an expansion keeps for the editor's hovers. It is plain data, since a worker may have made it. */

export interface ValueNote {
  readonly text: string;
  /** Of a set, a list or a map. */
  readonly size?: number;
  readonly kind?: 'list' | 'map';
  /** Whether it depends on bindings, so that this is only its first value. */
  readonly varies: boolean;
}

export interface LoopNote {
  instances: number;
  /** The bindings of the first few. */
  readonly examples: string[];
  /** The nodes that a quantifier was expanded to, if they are not too many. */
  nodes?: number[];
  /** Whether those nodes are asserted, as the instances of a top-level `forall` are. */
  isAsserted?: boolean;
}

export interface Notes {
  /** By the token of a `let`'s name, of a set's `{`, or of a `..` or `union`. */
  readonly values: Map<number, ValueNote>;
  /** By the token of a quantifier or a `for`. */
  readonly loops: Map<number, LoopNote>;
}

const MOST_NOTED_NODES = 200_000;

export function noteNode(note: LoopNote, node: number): void {
  if (node >= 0 && (note.nodes?.push(node) ?? 0) > MOST_NOTED_NODES) note.nodes = undefined;
}

/** Which bindings made each instance of a top-level `forall`. There can be millions, so they are held as integers. */
import { IntList } from '../text/int-list.js';
import { spelled } from './spelling.js';

/** A value as JSON has it: a symbol is its name, and a tuple is a list. What is no set either, such as a list, has its `text`. */
export type BoundValue =
  number | string | readonly BoundValue[] | { readonly set: readonly BoundValue[]; readonly text?: string };

export function valueAsWritten(value: BoundValue): string {
  if (typeof value !== 'object') return typeof value === 'string' ? spelled(value) : String(value);
  return 'set' in value
    ? (value.text ?? `{${value.set.map(valueAsWritten).join(', ')}}`)
    : `(${value.map(valueAsWritten).join(', ')})`;
}

export interface Binding {
  readonly name: string;
  readonly value: BoundValue;
  /** The value as it is written. */
  readonly text: string;
}

/** The roots that one `forall` was expanded to. */
interface Run {
  readonly firstRoot: number;
  readonly count: number;
  /** Where the `forall` is. The roots have the span of its body. */
  readonly start: number;
  readonly names: readonly string[];
  readonly firstCode: number;
}

export interface Instances {
  readonly runs: readonly Run[];
  /** For each root of each run, a code for each name. */
  readonly codes: Int32Array;
  /** Each short tuple, as its length and the codes of its parts. */
  readonly tuples: Int32Array;
  readonly others: readonly BoundValue[];
}

/** The low two bits of a code say what the others are: the number itself, or a place in `tuples` or `others`. */
enum Tag {
  Number,
  Tuple,
  Other,
}

function decode(instances: Instances, code: number): BoundValue {
  const { tuples, others } = instances;
  const payload = code >> 2;
  const tag: Tag = code & 3;
  if (tag !== Tag.Tuple) return tag === Tag.Number ? payload : others[payload];
  return Array.from(tuples.subarray(payload + 1, payload + 1 + tuples[payload]), (part) =>
    decode(instances, part),
  );
}

export interface Instance {
  readonly start: number;
  readonly bindings: readonly Binding[];
}

export function instanceOfRoot(instances: Instances, root: number): Instance | undefined {
  const { runs, codes } = instances;
  const run = runs.findLast(({ firstRoot }) => firstRoot <= root);
  if (!run || root >= run.firstRoot + run.count) return undefined;
  const first = run.firstCode + (root - run.firstRoot) * run.names.length;
  const bindings = run.names.map((name, i) => {
    const value = decode(instances, codes[first + i]);
    return { name, value, text: valueAsWritten(value) };
  });
  return { start: run.start, bindings };
}

/** `r = 3, c = 5`. */
export function bindingsText(bindings: readonly Omit<Binding, 'value'>[]): string {
  return bindings.map(({ name, text }) => `${name} = ${text}`).join(', ');
}

const LARGEST_PAYLOAD = 2 ** 28;
const LONGEST_TUPLE = 4;

export class InstancesBuilder {
  private readonly runs: Run[] = [];
  private readonly codes = new IntList();
  private readonly tuples = new IntList();
  private readonly others: BoundValue[] = [];
  private readonly places = new Map<string, number>();
  private readonly symbolPlaces = new Map<string, number>();
  private firstCode = 0;

  add(value: BoundValue): void {
    this.codes.push(this.codeOf(value));
  }

  private codeOf(value: BoundValue): number {
    if (typeof value === 'number' && Math.abs(value) < LARGEST_PAYLOAD && Number.isInteger(value))
      return (value << 2) | Tag.Number;
    // Millions of different pairs would fill the heap as objects.
    if (isShortTuple(value) && this.tuples.length < LARGEST_PAYLOAD) {
      const place = this.tuples.push(value.length);
      for (const part of value) this.tuples.push(this.codeOf(part));
      return (place << 2) | Tag.Tuple;
    }
    const isSymbol = typeof value === 'string';
    const places = isSymbol ? this.symbolPlaces : this.places;
    const key = isSymbol ? value : JSON.stringify(value);
    let place = places.get(key);
    if (place === undefined) places.set(key, (place = this.others.push(value) - 1));
    return (place << 2) | Tag.Other;
  }

  /** Takes the values that were added since the last run. */
  endRun(run: Omit<Run, 'firstCode'>): void {
    this.runs.push({ ...run, firstCode: this.firstCode });
    this.firstCode = this.codes.length;
  }

  build(): Instances {
    return { runs: this.runs, codes: this.codes.view(), tuples: this.tuples.view(), others: this.others };
  }
}

function isShortTuple(value: BoundValue): value is readonly (number | string)[] {
  return (
    Array.isArray(value) && value.length <= LONGEST_TUPLE && value.every((part) => typeof part !== 'object')
  );
}

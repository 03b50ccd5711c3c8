/** Which bindings made each instance of a top-level `forall`. There can be millions, so they are held as integers. */
import { IntList } from '../text/int-list.js';
import { spelled } from './spelling.js';

/** A value as JSON has it: a symbol is its name, and a tuple is a list. */
export type BoundValue = number | string | readonly BoundValue[] | { readonly set: readonly BoundValue[] };

export function valueAsWritten(value: BoundValue): string {
  if (typeof value !== 'object') return typeof value === 'string' ? spelled(value) : String(value);
  return 'set' in value
    ? `{${value.set.map(valueAsWritten).join(', ')}}`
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
  /** For each root of each run, a code for each name: twice a small number, or 1 more than twice a place in `others`. */
  readonly codes: Int32Array;
  readonly others: readonly Omit<Binding, 'name'>[];
}

export interface Instance {
  readonly start: number;
  readonly bindings: readonly Binding[];
}

export function instanceOfRoot({ runs, codes, others }: Instances, root: number): Instance | undefined {
  const run = runs.findLast(({ firstRoot }) => firstRoot <= root);
  if (!run || root >= run.firstRoot + run.count) return undefined;
  const first = run.firstCode + (root - run.firstRoot) * run.names.length;
  const bindings = run.names.map((name, i) => {
    const code = codes[first + i];
    return { name, ...(code & 1 ? others[code >> 1] : { value: code >> 1, text: String(code >> 1) }) };
  });
  return { start: run.start, bindings };
}

/** `r = 3, c = 5`. */
export function bindingsText(bindings: readonly Omit<Binding, 'value'>[]): string {
  return bindings.map(({ name, text }) => `${name} = ${text}`).join(', ');
}

const LARGEST_INLINE = 2 ** 29;

export class InstancesBuilder {
  private readonly runs: Run[] = [];
  private readonly codes = new IntList();
  private readonly others: Omit<Binding, 'name'>[] = [];
  private readonly places = new Map<string, number>();
  private firstCode = 0;

  addNumber(value: number): void {
    if (Math.abs(value) < LARGEST_INLINE) this.codes.push(2 * value);
    else this.addOther(String(value), () => value);
  }

  addOther(text: string, value: () => BoundValue): void {
    let place = this.places.get(text);
    if (place === undefined) this.places.set(text, (place = this.others.push({ value: value(), text }) - 1));
    this.codes.push(2 * place + 1);
  }

  /** Takes the values that were added since the last run. */
  endRun(run: Omit<Run, 'firstCode'>): void {
    this.runs.push({ ...run, firstCode: this.firstCode });
    this.firstCode = this.codes.length;
  }

  build(): Instances {
    return { runs: this.runs, codes: this.codes.view(), others: this.others };
  }
}

/** What an output format for models is, and the line of names that several begin with. */
import type { Score } from '../../analysis/optimising/optimise.js';
import type { Scalar } from '../../cnf/domain.js';
import type { SearchState } from '../../questions/search.js';
import type { ByteWriter } from '../../text/byte-writer.js';
import type { Columns, Row } from './columns.js';

export interface ModelFormat {
  /** The text to write as soon as a better model is found. */
  improved?(score: Score): string;
  /** The text to write once the verdict is known, before the models. */
  begin(state: SearchState): Iterable<string>;
  /** Writes one column of a model, with whatever comes before the first and after the last. */
  cell(out: ByteWriter, column: number, value: Scalar): void;
  /** A model that has no columns. */
  readonly emptyRow?: string;
  /** Between two models. */
  readonly separator?: string;
  /** `more` has further fields, for a format with fields. */
  end(state: SearchState, more?: object): string;
}

/** A format that needs to see all of a model before it writes any of it. */
export interface WholeModelFormat extends Pick<ModelFormat, 'improved' | 'begin' | 'end'> {
  /** `number` counts the models from 1. */
  model(values: Row, number: number): Iterable<string>;
}

export type Maker = (start: SearchState, columns: Columns) => ModelFormat;

export const LABELS_PER_CHUNK = 1000;

function* labelChunks(columns: Columns): Generator<string[]> {
  for (let first = 0; first < columns.count; first += LABELS_PER_CHUNK) {
    yield Array.from({ length: Math.min(LABELS_PER_CHUNK, columns.count - first) }, (_, i) =>
      columns.label(first + i),
    );
  }
}

export function* headerLine(
  columns: Columns,
  separator: string,
  join: (labels: string[], first: number) => string,
): Generator<string> {
  let first = 0;
  for (const labels of labelChunks(columns)) {
    yield (first > 0 ? separator : '') + join(labels, first);
    first += labels.length;
  }
  yield '\n';
}

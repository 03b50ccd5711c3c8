/** Truth tables and Karnaugh maps. */
import type { Loop } from '../output/tables/karnaugh.js';
import type { Heading } from '../questions/table-plan.js';
import type { Values } from './models.js';
import type { Scope } from './scope.js';

export interface TableScope extends Scope {
  readonly steps?: boolean;
  readonly trueFirst?: boolean;
}

export type TableFormat = 'text' | 'csv' | 'markdown' | 'latex' | 'json';

export interface TablePage {
  readonly headings: readonly Heading[];
  readonly rowCount: number;
  /** The number of rows before this page. */
  readonly skip: number;
  /** The value of each column, and the columns of the claims that the row is a counterexample or a witness of. */
  readonly rows: readonly { readonly values: Values; readonly marked: readonly number[] }[];
}

export interface KarnaughAxis {
  readonly names: readonly string[];
  /** Their values at each position, as `01`. */
  readonly labels: readonly string[];
}

export interface KarnaughMap {
  readonly title: string;
  readonly sheets: KarnaughAxis;
  readonly rows: KarnaughAxis;
  readonly columns: KarnaughAxis;
  /** By sheet, row and column. */
  readonly values: readonly (readonly (readonly boolean[])[])[];
  readonly form: 'dnf' | 'cnf';
  /** The terms, with loops around their true cells, or the clauses, with loops around their false ones. */
  readonly groups: readonly { readonly text: string; readonly loops: readonly Loop[] }[];
  readonly isMinimal: boolean;
}

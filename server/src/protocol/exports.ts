/** What is saved to a file, or copied. */
import type { Listing, Values } from './models.js';
import type { RewritingFormat, RewritingScope } from './rewriting.js';
import type { Scope } from './scope.js';
import type { StepsFormat, StepsScope } from './steps.js';
import type { TableFormat, TableScope } from './tables.js';

export interface Destination {
  /** A URI. */
  readonly file: string;
  /** Has a huge export answered with a warning, and not written. */
  readonly warnsIfHuge?: boolean;
}

export interface Exported {
  /** What was written, such as `12 models`. */
  readonly note?: string;
  /** Nothing was written. This tells how large it would be. */
  readonly warning?: string;
}

/** `competition` is DIMACS's `v` lines. */
export type ModelFormat = 'text' | 'json' | 'csv' | 'sheet' | 'competition';

export type CoreFormat = 'text' | 'json' | 'csv' | 'dimacs';

/** Something that the panel shows. It is written as it is there, with no new search for a model. */
export type Exhibit = Scope &
  (
    | {
        readonly kind: 'model';
        readonly format: ModelFormat;
        readonly model: Values;
        /** For a sheet: only the grid with this title. */
        readonly grid?: string;
      }
    | { readonly kind: 'example'; readonly format: ModelFormat; readonly model: Values }
    | ({ readonly kind: 'models'; readonly format: 'csv' | 'json' } & Listing)
    /** With `model` it has that one, and else those of the listing, or the core. */
    | ({ readonly kind: 'report'; readonly model?: Values } & Listing)
    | { readonly kind: 'core'; readonly format: CoreFormat }
    | { readonly kind: 'circuit'; readonly model?: Values }
    | ({ readonly kind: 'table'; readonly format: TableFormat; readonly letters: boolean } & TableScope)
    /** Test cases with every possible pair of values, as CSV. They alone take a search of their own. */
    | { readonly kind: 'pairwise' }
    | ({ readonly kind: 'rewriting'; readonly format: RewritingFormat } & RewritingScope)
    /** The picture is that of the step at `index`. */
    | ({ readonly kind: 'steps'; readonly format: StepsFormat; readonly index: number } & StepsScope)
    | { readonly kind: 'pins' }
  );

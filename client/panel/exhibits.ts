/** What can be copied or saved, taken from the state as the views take it. */
import type {
  CoreFormat,
  Exhibit,
  ModelFormat,
  RewritingFormat,
  StepsFormat,
  TableFormat,
  Values,
} from '../../server/src/protocol.js';
import { chosenModel, rowsOf, seeksBest, statusOf } from './derived.js';
import { listingOf, rewritingScopeOf, scopeOf, tableScopeOf } from './questions.js';
import type { Loaded } from './state.js';
import { stepsScopeOf } from './stepping.js';

/** `row` is the model that is chosen in the Models tab. */
export type Choice =
  | { readonly kind: 'model' | 'row' | 'example'; readonly format: ModelFormat; readonly grid?: string }
  | { readonly kind: 'core'; readonly format: CoreFormat }
  | { readonly kind: 'models'; readonly format: 'csv' | 'json' }
  | { readonly kind: 'table'; readonly format: TableFormat }
  | { readonly kind: 'report' | 'circuit' | 'pairwise' | 'pins'; readonly format?: undefined }
  | { readonly kind: 'steps'; readonly format: StepsFormat }
  | { readonly kind: 'rewriting'; readonly format: RewritingFormat };

const extensions: Record<ModelFormat | CoreFormat | TableFormat | StepsFormat, string> = {
  svg: '.svg',
  dimacs: '.cnf',
  text: '.txt',
  json: '.json',
  csv: '.csv',
  sheet: '.csv',
  competition: '.sol',
  markdown: '.md',
  latex: '.tex',
};

/** A table has no place to say that it is only part of the models, so its name does. */
export function endingOf(state: Loaded, { kind, format }: Choice): string {
  if (kind === 'pins') return '-pins.bool';
  if (format === 'sheet') return '-sheet.csv';
  if (kind === 'rewriting') return `-to-${state.view.normalForm}${extensions[format]}`;
  if (kind === 'steps') return `-${stepsScopeOf(state).solver}${extensions[format]}`;
  const what =
    kind === 'models'
      ? seeksBest(state)
        ? '-best'
        : ''
      : kind === 'circuit'
        ? ''
        : kind === 'row'
          ? '-model'
          : `-${kind}`;
  const extension =
    kind === 'circuit' ? '.svg' : extensions[format ?? (kind === 'pairwise' ? 'csv' : 'text')];
  return what + (state.pins.length > 0 ? '-pinned' : '') + extension;
}

/** Whether all that it is made from has come. */
export function isReady(state: Loaded, { kind }: Choice): boolean {
  const { solution, claim, clash } = state.answers;
  if (
    ['pins', 'table', 'pairwise', 'rewriting', 'steps'].includes(kind) ||
    (kind === 'models' && !seeksBest(state))
  )
    return true;
  if (kind === 'example') return !claim.isLoading;
  return !solution.isLoading && !clash.isLoading && (kind !== 'row' || !rowsOf(state).isLoading);
}

function needed(model: Values | undefined): Values {
  if (model === undefined) throw new Error('There is no model to write. The Result tab says why.');
  return model;
}

export function exhibitOf(state: Loaded, choice: Choice): Exhibit {
  const scope = scopeOf(state);
  const { solution, claim } = state.answers;
  const { model, score } = solution.result ?? {};
  // Best models can be listed only once one is proven. Until then the tab has the best so far.
  const hasOneRow = seeksBest(state) && !score?.isOptimal;
  switch (choice.kind) {
    case 'model':
      return { ...scope, kind: 'model', format: choice.format, grid: choice.grid, model: needed(model) };
    case 'row':
      return {
        ...scope,
        kind: 'model',
        format: choice.format,
        model: needed(rowsOf(state).result?.rows[state.view.chosen ?? 0]),
      };
    case 'example':
      return {
        ...scope,
        kind: 'example',
        format: choice.format,
        model: needed(claim.result?.example?.model),
      };
    case 'models':
      return hasOneRow
        ? { ...scope, kind: 'model', format: choice.format, model: needed(model) }
        : { ...listingOf(state), ...choice };
    case 'report': {
      const isOfOne = (hasOneRow || state.view.tab !== 'models') && statusOf(state) !== 'unsat';
      return { ...listingOf(state), kind: 'report', model: isOfOne ? needed(model) : undefined };
    }
    case 'core':
      return { ...scope, ...choice };
    case 'table':
      return { ...tableScopeOf(state), ...choice, letters: state.view.table.letters };
    case 'rewriting':
      return { ...rewritingScopeOf(state), ...choice };
    case 'steps':
      return {
        ...stepsScopeOf(state),
        ...choice,
        index: state.answers.step.result?.index ?? state.view.step,
      };
    case 'circuit':
      return { ...scope, kind: 'circuit', model: chosenModel(state) };
    case 'pairwise':
      return { ...scope, kind: 'pairwise' };
    case 'pins':
      return { ...scope, kind: 'pins', pins: [...state.pins, ...state.dormant] };
  }
}

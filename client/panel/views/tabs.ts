import type { JSX } from 'preact';
import type { TabId } from '../state.js';
import { CircuitView } from './circuit-view.js';
import type { ViewProps } from './context.js';
import { ExploreView } from './explore/explore-view.js';
import { ModelsView } from './models/models-view.js';
import { ResultView } from './result/result-view.js';
import { RewritingView } from './rewriting-view.js';
import { StepsView } from './steps-view.js';
import { TableView } from './table/table-view.js';
export const tabs: Record<
  TabId,
  { readonly title: string; readonly View: (props: ViewProps) => JSX.Element }
> = {
  result: { title: 'Result', View: ResultView },
  explore: { title: 'Explore', View: ExploreView },
  models: { title: 'Models', View: ModelsView },
  table: { title: 'Table', View: TableView },
  circuit: { title: 'Circuit', View: CircuitView },
  steps: { title: 'Steps', View: StepsView },
  rewrite: { title: 'Rewrite', View: RewritingView },
};

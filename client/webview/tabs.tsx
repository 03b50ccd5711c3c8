/** The panel's tabs, in their order. */
import type { JSX } from 'preact';
import type { Run } from '../../server/src/protocol.js';
import type { PanelState } from '../src/panel-messages.js';
import { CircuitView } from './circuit-view.js';
import type { ChosenModel } from './models/model-listing.js';
import { ModelsView } from './models/models-view.js';
import type { PinHistory } from './models/use-pin-history.js';
import { ResultView } from './result-view.js';
import { StepsView } from './steps-view.js';
import { TableView } from './table/table-view.js';

/** What the tabs share. */
interface Shared extends PanelState {
  readonly run: Run;
  readonly history: PinHistory;
  /** The row of the Models tab that the circuit shows. */
  readonly chosen?: ChosenModel;
  readonly onChoose: (chosen: ChosenModel | undefined) => void;
}

export interface Tab {
  readonly id: string;
  readonly title: string;
  /** It shows the text as it is now, so an edit does not outdate it. */
  readonly followsEdits?: boolean;
  readonly view: (shared: Shared, isShown: boolean) => JSX.Element | undefined;
}

export const tabs: readonly Tab[] = [
  {
    id: 'result',
    title: 'Result',
    view: ({ run, solved, claim, pins, history }, isShown) =>
      solved && (
        <ResultView
          run={run}
          solved={solved}
          claim={claim}
          pins={pins}
          onPins={history.change}
          isShown={isShown}
        />
      ),
  },
  {
    id: 'models',
    title: 'Models',
    view: ({ run, solved, tab, history, chosen, onChoose }) => (
      <ModelsView
        run={run}
        grids={solved?.grids}
        wantsRows={tab === 'models'}
        history={history}
        chosen={chosen}
        onChoose={onChoose}
      />
    ),
  },
  {
    id: 'table',
    title: 'Table',
    followsEdits: true,
    view: ({ run, pins, edits }, isShown) => (
      <TableView run={run} pins={pins} edits={edits} isShown={isShown} />
    ),
  },
  {
    id: 'circuit',
    title: 'Circuit',
    view: ({ run, solved, chosen }) => (
      <CircuitView run={run} chosen={chosen} hasModel={solved?.json.status === 'sat'} />
    ),
  },
  {
    id: 'steps',
    title: 'Steps',
    view: ({ run, solved }, isShown) => (
      <StepsView run={run} initialSolver={solved?.json.solver} isShown={isShown} />
    ),
  },
];

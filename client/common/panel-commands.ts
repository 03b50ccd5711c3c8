/** The commands of lenses, hovers and actions that open the panel, and what each has it show. */
import {
  type RewritingArguments,
  serverCommands,
  showClaimCommand,
  showWorkingCommand,
  type SolveArguments,
} from '../../server/src/protocol.js';
import type { View } from '../panel/state.js';

export interface PanelRequest {
  readonly options: SolveArguments;
  readonly view: Partial<View>;
  /** Otherwise the focus stays in the text. */
  readonly takesFocus?: boolean;
}

/** VS Code's explorer passes its whole selection in the place of options. */
function optionsIn(argument: unknown): SolveArguments {
  return Array.isArray(argument) ? {} : (argument ?? {});
}

/** Each takes the argument that follows the document's URI. */
export const panelCommands: Readonly<Record<string, (argument: unknown) => PanelRequest>> = {
  [serverCommands.solve]: (given) => ({ options: optionsIn(given), view: { tab: 'result' } }),
  [serverCommands.allModels]: (given) => ({
    options: optionsIn(given),
    view: { tab: 'explore' },
    takesFocus: true,
  }),
  [serverCommands.showRewriting]: (given) => {
    const { to = 'cnf', range }: RewritingArguments = optionsIn(given);
    return { options: { range }, view: { tab: 'rewrite', normalForm: to, isCanonical: false } };
  },
  [showClaimCommand]: (index) => ({ options: {}, view: { tab: 'result', claim: Number(index) } }),
  [showWorkingCommand]: (tab) => ({ options: {}, view: { tab: tab === 'steps' ? tab : 'table' } }),
};

/** Every command that an answer may name, who carries it out, and which clients get it. */
import {
  nameVariablesCommand,
  rewriteCommand,
  serverCommands,
  showClaimCommand,
  showWorkingCommand,
} from '../../protocol/commands.js';
import type { ClientProfile } from '../client-profile.js';

/** Carries an edit for a client whose code actions can only be commands. */
export const applyEditCommand = 'satlens.applyEdit';

const always = (): boolean => true;
const appliesEdits = ({ edits }: ClientProfile): boolean => edits.areApplied;
const hasPanel = (client: ClientProfile): boolean => client.hasPanel;

const table = {
  [serverCommands.solve]: { side: 'server', isFor: always },
  [serverCommands.allModels]: { side: 'server', isFor: always },
  [serverCommands.showCnf]: { side: 'server', isFor: always },
  [serverCommands.showExpansion]: { side: 'server', isFor: always },
  [serverCommands.showRewriting]: { side: 'server', isFor: always },
  [rewriteCommand]: { side: 'server', isFor: appliesEdits },
  [applyEditCommand]: {
    side: 'server',
    isFor: (client) => appliesEdits(client) && !client.actions.areLiterals,
  },
  [showClaimCommand]: { side: 'extension', isFor: hasPanel },
  [showWorkingCommand]: { side: 'extension', isFor: hasPanel },
  [nameVariablesCommand]: { side: 'extension', isFor: hasPanel },
} as const satisfies Record<
  string,
  { side: 'server' | 'extension'; isFor: (client: ClientProfile) => boolean }
>;

export type CommandId = keyof typeof table;

export type ServerCommandId = {
  [Id in CommandId]: (typeof table)[Id]['side'] extends 'server' ? Id : never;
}[CommandId];

export function canRun(client: ClientProfile, command: CommandId): boolean {
  return table[command].isFor(client);
}

/** What the server announces. */
export function commandsOfServer(client: ClientProfile): CommandId[] {
  return (Object.keys(table) as CommandId[]).filter(
    (id) => table[id].side === 'server' && canRun(client, id),
  );
}

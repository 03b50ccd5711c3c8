/** The results panel in the playground: its ports, and which file it is about. */
import type { Range } from '../../server/src/protocol.js';
import { Controller } from '../panel/controller.js';
import { chooseFiles, tryToCopy } from './computer.js';
import type { Dialogs } from './dialogs.js';
import { downloadUri, type ServerFiles } from './server-files.js';
import type { Server } from './server.js';
import type { Workspace } from './workspace.js';

export function newPanel(
  server: Server,
  serverFiles: ServerFiles,
  workspace: Workspace,
  dialogs: Dialogs,
  reveal: (uri: string, range: Range) => void,
): Controller {
  const panel = new Controller({
    messages: server,
    files: {
      chooseToSave: (source, ending) => Promise.resolve(downloadUri(source, ending)),
      choosePins: async () => (await chooseFiles({})).map((file) => serverFiles.lend(file)).at(0),
      confirm: (question, consent) => dialogs.confirm(question, consent),
      async copy(text) {
        if (await tryToCopy(text)) return;
        // The click on this dialog gives the page the browser's leave.
        const isWanted = await dialogs.confirm('The text is ready.', 'Copy it');
        if (!isWanted || !(await tryToCopy(text)))
          throw new Error('Nothing was copied. If the browser refuses, save it as a file.');
      },
    },
    reveal,
  });

  let before = panel.state;
  panel.subscribe((state) => {
    const { origin, pins, dormant } = state;
    const file = origin && workspace.fileAt(origin.uri);
    const areOthers = pins !== before.pins || dormant !== before.dormant;
    before = state;
    if (file && areOthers) workspace.setPins(file, [...pins, ...dormant]);
  });
  return panel;
}

/** The panel's controller on a language server, with ports that a test can watch. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver/node.js';
import { configurationOf } from '../../client/panel/derived.js';
import { firstIn, panelOn } from '../../scripts/lsp/panel.js';
import { folderWith, uriOf } from './cli.js';
import { editorForTest } from './editor.js';

/** The connection of one panel. When the test ends, its requests are cancelled, and it can make no more. */
function connectionFor({ connection }, asked) {
  const sources = [];
  let isOver = false;
  onTestFinished(() => {
    isOver = true;
    for (const source of sources) source.cancel();
  });
  return {
    onNotification: connection.onNotification,
    sendRequest(type, params, token) {
      if (isOver) return new Promise(() => {});
      asked.push({ method: type.method, ...params });
      const source = new CancellationTokenSource();
      sources.push(source);
      token.onCancellationRequested(() => source.cancel());
      return connection.sendRequest(type, params, source.token);
    },
  };
}

export async function startPanel(settings = {}) {
  const editor = await editorForTest(settings, { initializationOptions: { hasPanel: true } });
  const folder = folderWith();
  const user = { questions: [], consents: false, clipboard: '', savedAs: '' };
  /** The requests that it has made. */
  const asked = [];
  const panel = panelOn(
    { connection: connectionFor(editor, asked) },
    {
      chooseToSave: async (_, ending) => uriOf(folder, (user.savedAs = `out${ending}`)),
      choosePins: async () => uriOf(folder, user.savedAs),
      confirm: async (question) => (user.questions.push(question), user.consents),
      copy: async (text) => void (user.clipboard = text),
    },
  );

  const until = (find) => firstIn(panel, find);
  /** Once the panel has followed all edits that it has heard of. */
  const answer = async (name) => {
    const { result, error } = await until(
      ({ lag, answers }) =>
        (!lag || lag.kind === 'behind') && answers[name].params && !answers[name].isLoading && answers[name],
    );
    if (error !== undefined) throw new Error(error);
    return result;
  };
  const trueIn = (model) => panel.state.run.names.filter((_, column) => model[column] === '1');
  return {
    editor,
    folder,
    panel,
    user,
    asked,
    until,
    answer,
    trueIn,
    async solve(text, view = {}, name = undefined) {
      const document = editor.open(text, name);
      await panel.solve({ uri: document.uri, options: {} }, view);
      return document;
    },
    /** Resolves when the panel has done what it does about an event. */
    async after(event) {
      const { lag } = panel.state;
      event();
      await until((state) => state.lag !== lag);
      await until((state) => state.lag?.kind !== 'following');
    },
    states: () =>
      Object.fromEntries(
        panel.state.run.names.map((name, column) => [name, configurationOf(panel.state).now[column]]),
      ),
    async copied(choice) {
      await panel.transfers.copy(choice);
      if (panel.state.notice?.tone) throw new Error(panel.state.notice.text);
      return user.clipboard;
    },
    async saved(choice) {
      await panel.transfers.save(choice);
      return readFileSync(join(folder, user.savedAs), 'utf8');
    },
  };
}

/** The panel's controller on a server of its own, with ports that a test can watch. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { configurationOf } from '../../client/panel/derived.js';
import { firstIn, panelOn } from '../../scripts/lsp/panel.js';
import { folderWith, uriOf } from './cli.js';
import { Editor } from './editor.js';

export async function startPanel(settings = {}) {
  const editor = await new Editor().start({ initializationOptions: { hasPanel: true } });
  onTestFinished(() => editor.stop());
  await editor.configure(settings);
  const folder = folderWith();
  const user = { questions: [], consents: false, clipboard: '', savedAs: '' };
  const panel = panelOn(editor, {
    chooseToSave: async (_, ending) => uriOf(folder, (user.savedAs = `out${ending}`)),
    choosePins: async () => uriOf(folder, user.savedAs),
    confirm: async (question) => (user.questions.push(question), user.consents),
    copy: async (text) => void (user.clipboard = text),
  });
  /** The requests that it has made. */
  const asked = [];
  const { sendRequest } = editor.connection;
  editor.connection.sendRequest = (type, params, ...more) => (
    asked.push({ method: type.method, ...params }),
    sendRequest(type, params, ...more)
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

/** The panel's controller on a language server, with no page and no editor. */
import { Controller } from '../../client/panel/controller.js';
import { type Files, messagesOver } from '../../client/panel/ports.js';
import type { State } from '../../client/panel/state.js';
import type { LanguageClient } from './client.js';

const dismissed = (): Promise<undefined> => Promise.resolve(undefined);

/** The client must have said that it `hasPanel`. */
export function panelOn({ connection }: LanguageClient, files: Partial<Files> = {}): Controller {
  return new Controller({
    messages: messagesOver(connection),
    files: {
      chooseToSave: dismissed,
      choosePins: dismissed,
      confirm: () => Promise.resolve(false),
      copy: dismissed,
      ...files,
    },
    reveal() {},
  });
}

/** The first thing, from now on, that `find` finds in the panel's state. */
export function firstIn<T>(
  panel: Controller,
  find: (state: State) => T | undefined | null | false,
): Promise<T> {
  return new Promise((resolve) => {
    const check = (state: State): void => {
      const found = find(state);
      if (!found) return;
      unsubscribe();
      resolve(found);
    };
    const unsubscribe = panel.subscribe(check);
    check(panel.state);
  });
}

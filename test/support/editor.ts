/** A client of the built language server. In a test's text, « and » mark the selection, and ¦ the cursor. */
import { afterAll, afterEach, beforeAll, expect, onTestFinished } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { LanguageClient, OpenDocument } from '../../scripts/lsp/client.js';
import { startInNode } from '../../scripts/lsp/node-server.js';
import { withMarks } from './engine.js';

/** What a full-featured editor declares. */
const allCapabilities = {
  workspace: { configuration: true, codeLens: { refreshSupport: true }, inlayHint: { refreshSupport: true } },
  window: { showDocument: { support: true } },
  textDocument: {
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: [] } }, isPreferredSupport: true },
    completion: {
      completionItem: { snippetSupport: true, documentationFormat: ['markdown'] },
      completionItemKind: { valueSet: [] },
    },
    definition: { linkSupport: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true, symbolKind: { valueSet: [] } },
    hover: { contentFormat: ['markdown', 'plaintext'] },
    publishDiagnostics: { relatedInformation: true, tagSupport: { valueSet: [1, 2] }, versionSupport: true },
    rename: { prepareSupport: true },
  },
};

export class Editor extends LanguageClient {
  published = [];
  messages = [];
  /** The URIs that the server asked to show. */
  shown = [];
  opened = 0;
  documents = [];
  listeners = [];
  folders = [];

  constructor(server = startInNode()) {
    super(server);
    const { onNotification } = this.connection;
    this.connection.onNotification = (...args) => {
      this.listeners.push(onNotification.apply(this.connection, args));
      return this.listeners.at(-1);
    };
    this.listen();
  }

  listen() {
    const { connection } = this;
    connection.onNotification(
      'textDocument/publishDiagnostics',
      (params) => void this.published.push({ ...params, at: performance.now() }),
    );
    connection.onNotification('window/showMessage', ({ message }) => void this.messages.push(message));
    connection.onRequest('window/showDocument', ({ uri }) => ({ success: this.shown.push(uri) > 0 }));
  }

  /** `handlers` answer the server's requests, by method. */
  async start({ folder, capabilities = allCapabilities, initializationOptions, handlers = {} } = {}) {
    for (const [method, handler] of Object.entries(handlers)) this.connection.onRequest(method, handler);
    const workspaceFolders = folder && [{ uri: folder, name: 'folder' }];
    this.initialized = await this.initialize({ workspaceFolders, capabilities, initializationOptions });
    return this;
  }

  open(marked, name = 'test.bool', uri = `file:///${++this.opened}/${name}`) {
    const document = new Document(this, uri, /\.(bool|uvl)$/.exec(name)?.[1] ?? 'dimacs', marked);
    this.documents.push(document);
    return document;
  }

  /** Closes what tests have opened, and forgets what they have heard. */
  async reset() {
    for (const listener of this.listeners.splice(0)) listener.dispose();
    for (const document of this.documents.splice(0)) document.notify('didClose');
    await this.request('satlens/keep', {});
    this.published.length = this.messages.length = this.shown.length = 0;
    this.listen();
  }

  /** Opens a run of the panel, and returns a function that asks about it. That has the run as `opened`. */
  async runOf({ uri }, range) {
    const opened = await this.request('satlens/open', { uri, range });
    const usual = { run: opened.id, pins: [], helpers: false, occasion: 'asked' };
    return Object.assign((what, params) => this.request(`satlens/${what}`, { ...usual, ...params }), {
      opened,
    });
  }

  openRun(text, name) {
    return this.runOf(this.open(text, name));
  }
}

class Document extends OpenDocument {
  constructor(editor, uri, languageId, marked) {
    super(editor, uri, languageId, marked.replace(/[«»¦]/g, ''));
    const start = Math.max(marked.search(/[«¦]/), 0);
    this.range = {
      start: this.model.positionAt(start),
      end: this.model.positionAt(marked.includes('»') ? marked.indexOf('»') - 1 : start),
    };
  }

  get text() {
    return this.model.getText();
  }

  get history() {
    return this.client.published.filter(({ uri }) => uri === this.uri);
  }

  /** A request at the cursor, or about the selection. */
  ask(what, params = {}) {
    return super.ask(what, {
      position: this.range.start,
      range: this.range,
      ...params,
    });
  }

  askAboutAll(what, params = {}) {
    return this.ask(what, {
      range: { start: this.model.positionAt(0), end: this.model.positionAt(Infinity) },
      ...params,
    });
  }

  /** Those of the current text, once there are any. */
  async diagnostics() {
    await expect.poll(() => this.history.at(-1)?.version).toBe(this.model.version);
    return this.history.at(-1).diagnostics;
  }

  marked(items) {
    return withMarks(
      this.text,
      items.map(({ range }) => ({
        start: this.model.offsetAt(range.start),
        end: this.model.offsetAt(range.end),
      })),
    );
  }

  async markedWith(code) {
    return this.marked((await this.diagnostics()).filter((diagnostic) => diagnostic.code === code));
  }

  async hover() {
    return (await this.ask('hover'))?.contents.value;
  }

  async lens() {
    return (await this.ask('codeLens')).at(0)?.command.title;
  }

  actions(context = {}) {
    return this.ask('codeAction', { context: { diagnostics: [], ...context } });
  }

  async action(title) {
    return (await this.actions()).find((action) => action.title.startsWith(title));
  }

  edited(edits) {
    return TextDocument.applyEdits(this.model, edits.changes?.[this.uri] ?? edits);
  }

  async afterAction(title) {
    await expect.poll(() => this.action(title)).toBeDefined();
    return this.edited((await this.action(title)).edit);
  }
}

/**
 * The editors that no test uses, by their options. A server takes a second to start, so tests take turns with it. It
 * ends when its input does.
 */
const idle = new Map();

function borrow(options) {
  const key = JSON.stringify(options);
  if (!idle.has(key)) idle.set(key, []);
  const editor = idle.get(key).pop() ?? new Editor();
  return {
    editor,
    async start(settings) {
      if (!editor.initialized) await editor.start(options);
      await editor.configure(settings);
    },
    async giveBack(hasFailed) {
      // After a failure the server may be in any state.
      if (hasFailed) return editor[Symbol.asyncDispose]();
      if (options.handlers || options.folder) return editor.stop();
      await editor.reset();
      idle.get(key).push(editor);
    },
  };
}

/** One server for all the tests of a file or a group. */
export function useEditor(settings = {}, options = {}) {
  const { editor, start, giveBack } = borrow(options);
  let hasFailed = false;
  beforeAll(() => start(settings));
  afterEach(({ task }) => void (hasFailed ||= task.result.state === 'fail'));
  afterAll(() => giveBack(hasFailed));
  return editor;
}

/** A server for the test that is running. */
export async function editorForTest(settings = {}, options = {}) {
  const { editor, start, giveBack } = borrow(options);
  onTestFinished(({ task }) => giveBack(task.result.state === 'fail'));
  await start(settings);
  return editor;
}

/** The same, with this folder as its whole workspace. */
export async function editorInFolder(uri) {
  const workspace = { ...allCapabilities.workspace, workspaceFolders: true };
  const editor = await editorForTest({}, { capabilities: { ...allCapabilities, workspace } });
  const event = { added: [{ uri, name: 'folder' }], removed: editor.folders };
  editor.folders = event.added;
  await editor.connection.sendNotification('workspace/didChangeWorkspaceFolders', { event });
  return editor;
}

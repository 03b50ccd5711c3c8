/** Runs inside VS Code, in Node or in a browser. api.test.ts launches it, and reads the results that it writes. */
import { assert } from 'chai';
import { commands, languages, Position, Range, Uri, window, workspace, WorkspaceEdit } from 'vscode';

const fileNamed = (name) => Uri.joinPath(workspace.workspaceFolders[0].uri, name);
const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
const everything = new Range(0, 0, 1000, 0);
let opened = 0;

async function write(name, text) {
  await workspace.fs.writeFile(fileNamed(name), new TextEncoder().encode(text));
  return fileNamed(name);
}

async function open(text, extension = 'bool') {
  const uri = await write(`${++opened}.${extension}`, text);
  await commands.executeCommand('workbench.action.closeAllEditors');
  return (await window.showTextDocument(uri)).document;
}

/** Repeats a check until it passes. */
async function eventually(check) {
  for (const deadline = Date.now() + 60_000; ; await sleep(50)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}

const provide = (what, { uri }, ...args) =>
  commands.executeCommand(`vscode.execute${what}Provider`, uri, ...args);

const expectMarks = (document, expected) =>
  eventually(() =>
    assert.deepEqual(
      languages.getDiagnostics(document.uri).map(({ code, range }) => `${code}: ${document.getText(range)}`),
      expected,
    ),
  );

const expectLens = (document, title) =>
  eventually(async () => assert.strictEqual((await provide('CodeLens', document))[0].command.title, title));

async function apply(edit) {
  assert.ok(await workspace.applyEdit(edit));
  await workspace.saveAll();
}

async function applyFix(document, title) {
  const find = async () =>
    (await provide('CodeAction', document, everything)).find((a) => a.title.startsWith(title));
  await apply(await eventually(async () => (await find()).edit));
}

const tests = {
  async 'a reserved name is marked, and its fix renames it'() {
    const document = await open('phi0 and a');
    await expectMarks(document, ['reserved-name: phi0']);
    await applyFix(document, 'Rename');
    assert.strictEqual(document.getText(), 'phi_0 and a');
    await expectMarks(document, []);
  },

  async 'a hover shows the clauses of a gate'() {
    const document = await open('(a || b) && c || !(d && e)');
    await expectLens(document, 'satisfiable · 27 models');
    const [{ contents }] = await provide('Hover', document, new Position(0, 14));
    assert.match(contents[0].value, /\(phi1 or phi2 or !phi3\).*\n\(!phi1 or phi3\).*\n\(!phi2 or phi3\)/);
  },

  async 'a contradiction is marked'() {
    const document = await open('a and !a');
    await expectLens(document, 'unsatisfiable');
    await eventually(() =>
      assert.ok(languages.getDiagnostics(document.uri).some(({ code }) => code === 'unsatisfiable')),
    );
  },

  async 'the fix of a core turns the lens into a count'() {
    const document = await open('rain -> wet\nsun or wind\nrain\nnot wet\n');
    await expectMarks(document, [
      'unsatisfiable: rain -> wet',
      'unsatisfiable: rain',
      'unsatisfiable: not wet',
    ]);
    await applyFix(document, 'Comment out');
    await expectLens(document, 'satisfiable · 3 models');
  },

  async 'Solve formula gives a model of a formula'() {
    await expectLens(await open('a and not b'), 'satisfiable · 1 model');
    assert.deepEqual((await commands.executeCommand('satlens.solve')).models, [{ a: true, b: false }]);
  },

  async "Solve formula gives a model of SATLIB's kind of file"() {
    const { uri } = await workspace.openTextDocument(fileNamed('satlib.cnf'));
    const [model] = (await commands.executeCommand('satlens.solve', uri)).models;
    const lines = (await workspace.openTextDocument(uri)).getText().match(/^[- \d]+ 0$/gm);
    const holds = (line) =>
      line.match(/-?[1-9]\d*/g).some((literal) => model[Math.abs(literal)] === literal > 0);
    assert.strictEqual(lines.filter(holds).length, 430);
  },

  async 'a file that is too large for extensions is solved from its file system'() {
    const uri = await write('large.cnf', `p cnf 1 1\n${`c ${'.'.repeat(1000)}\n`.repeat(55_000)}-1 0\n`);
    assert.deepEqual((await commands.executeCommand('satlens.solve', uri)).models, [{ 1: false }]);
  },

  async rename() {
    const document = await open('a or not a');
    await expectLens(document, 'valid');
    await apply(await provide('DocumentRename', document, new Position(0, 0), 'air con'));
    assert.strictEqual(document.getText(), '"air con" or not "air con"');
  },

  async formatting() {
    const document = await open('p cnf 2 2\n1  2 0 -1 0', 'cnf');
    await expectLens(document, 'satisfiable · 1 model');
    await commands.executeCommand('editor.action.formatDocument');
    assert.strictEqual(document.getText(), 'p cnf 2 2\n1 2 0\n-1 0\n');
    await document.save();
  },

  async 'a new file starts from an example, and its expansion follows each edit'() {
    await commands.executeCommand('satlens.newFile', 'queens-by-hand.bool');
    const { document } = window.activeTextEditor;
    await commands.executeCommand('satlens.showExpansion', document.uri);
    const view = () =>
      workspace.textDocuments.find(({ uri }) => uri.scheme === 'satlens-expansion').getText();
    await eventually(() => assert.match(view(), /exactly\(1, queen\[8,1\]/));
    const edit = new WorkspaceEdit();
    edit.insert(document.uri, new Position(0, 0), 'spare or other\n');
    await apply(edit);
    await eventually(() => assert.match(view(), /^spare or other$/m));
  },

  async 'an example opens as a copy that can be edited'() {
    await commands.executeCommand('satlens.openExample', 'queens.bool');
    const { document } = window.activeTextEditor;
    await expectLens(document, 'satisfiable · 92 models');
    const edit = new WorkspaceEdit();
    edit.insert(document.uri, new Position(0, 0), 'false\n');
    await apply(edit);
    await expectLens(document, 'unsatisfiable');
    assert.isFalse(document.isDirty);
  },

  async 'Show CNF follows each edit'() {
    const document = await open('a');
    await commands.executeCommand('satlens.showCnf', document.uri);
    const preview = () => workspace.textDocuments.find(({ uri }) => uri.scheme === 'satlens-cnf').getText();
    await eventually(() => assert.strictEqual(preview(), '(a)\n'));
    const edit = new WorkspaceEdit();
    edit.insert(document.uri, new Position(0, 1), ' or b');
    await apply(edit);
    await eventually(() => assert.match(preview(), /phi0 = a or b .*\n\n\(a or b or !phi0\) and/));
  },
};

export async function run() {
  const results = {};
  for (const [name, test] of Object.entries(tests))
    results[name] = await test().then(
      () => 'passed',
      (error) => error.stack,
    );
  await workspace.fs.rename(await write('results.tmp', JSON.stringify(results)), fileNamed('results.json'));
}

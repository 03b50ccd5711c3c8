import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver/node.js';
import { startInNode } from '../../scripts/lsp/node-server.js';
import { folderWith } from '../support/cli.js';
import { HOUR, outOfTimeOnceThereIs } from '../support/clocks.js';
import { Editor, useEditor } from '../support/editor.js';

const editor = useEditor({ analysis: { timeLimit: 30 } }, { initializationOptions: { hasPanel: true } });
const hasty = useEditor({ analysis: { timeLimit: 3 } });
const news = [];
beforeAll(() => {
  editor.connection.onNotification('satlens/claims', (each) => void news.push(each));
});

const CAR = 'electric xor petrol\ntowbar -> petrol\n';
const FOUR = `${CAR}prove towbar -> not electric\nprove petrol\npossible towbar\nprove towbar and electric -> petrol`;
const HARD = `var p[1..14, 1..13], a
a
prove a
prove not ((forall i in 1..14: exists h in 1..13: p[i, h]) and (forall h in 1..13, i in 1..14, j in 1..14 where i < j: not (p[i, h] and p[j, h])))`;

const tickedLines = async (document) =>
  (await document.askAboutAll('inlayHint'))
    .filter(({ label }) => label === '✓')
    .map(({ position }) => position.line + 1);
const standings = (claims) => claims?.map(({ standing }) => standing);
const told = ({ uri }) => standings(news.findLast((each) => each.uri === uri)?.claims);

const runOf = (text, range) => editor.runOf(editor.open(text), range);
const spoken = ({ argument }) => argument.map(({ text, quote }) => `${text} ${quote?.text ?? ''}`.trim());

test('only a claim that holds gets a tick, and the others a mark', async () => {
  const document = editor.open(FOUR);
  await expect
    .poll(() => document.lens())
    .toBe('satisfiable · 3 models · 3 of 4 claims hold, 1 only vacuously');
  expect(await tickedLines(document)).toEqual([3, 5]);
  await expect.poll(() => document.markedWith('claim-fails')).toContain('«prove petrol»');
  expect(await document.markedWith('vacuous-claim')).toContain('«prove towbar and electric -> petrol»');
  expect(told(document)).toEqual(['holds', 'fails', 'holds', 'vacuous']);
});

test('a file of claims alone has only their tally', () =>
  expect.poll(() => editor.open('prove a or not a').lens()).toBe('1 of 1 claim holds'));

test('no tick outlives its text', async () => {
  const document = editor.open('a\nprove a');
  await expect.poll(() => tickedLines(document)).toEqual([2]);
  document.change('a or b\nprove a');
  expect(await tickedLines(document)).toEqual([]);
  document.change('a\nprove a');
  await expect.poll(() => tickedLines(document)).toEqual([2]);
  document.change('a and (\nprove a');
  expect(await tickedLines(document)).toEqual([]);
  expect(told(document)).toEqual(['unchecked']);
});

test('the mark of a claim that still fails stays through an edit', async () => {
  const document = editor.open(FOUR);
  await expect.poll(() => document.markedWith('claim-fails')).toContain('«');
  const seen = document.history.length;
  document.change(`${FOUR}\n`);
  await document.diagnostics();
  for (const { diagnostics } of document.history.slice(seen))
    expect(diagnostics.map(({ code }) => code)).toContain('claim-fails');
});

test('a hard claim is undecided, and holds up neither the verdict nor another claim', async () => {
  const folder = folderWith();
  const client = await new Editor(startInNode([], outOfTimeOnceThereIs(join(folder, 'late')))).start();
  onTestFinished(() => client.stop());
  await client.configure({ analysis: { timeLimit: HOUR } });
  const document = client.open(HARD);
  await expect.poll(() => document.lens()).toMatch(/^satisfiable.* · checking claims…$/);
  await expect.poll(() => tickedLines(document)).toEqual([3]);
  writeFileSync(join(folder, 'late'), '');
  await expect.poll(() => document.lens()).toMatch(/1 of 2 claims hold, 1 undecided$/);
  await expect
    .poll(async () => (await document.diagnostics()).find(({ code }) => code === 'undecided')?.message)
    .toContain('satlens.analysis.timeLimit');
});

test('with the analyses off, claims are listed but checked only on request', async () => {
  await editor.configure({ analysis: { run: 'off' } });
  const document = editor.open(FOUR);
  await expect.poll(() => told(document)).toEqual(Array(4).fill('unchecked'));
  const claims = await editor.request('satlens/checkClaims', { uri: document.uri, only: [1] });
  expect(standings(claims)).toEqual(['unchecked', 'fails', 'unchecked', 'unchecked']);
  expect(await tickedLines(document)).toEqual([]);
  await editor.configure({ analysis: { timeLimit: 30 } });
});

test('a check that was asked for ends at its time limit, on an edit, or when it is cancelled', async () => {
  const document = hasty.open(HARD);
  const check = (...token) =>
    hasty.request('satlens/checkClaims', { uri: document.uri, only: [1] }, ...token);
  await hasty.configure({ timeLimit: 0.5, analysis: { run: 'off' } });
  await expect.poll(async () => (await check())[1].message).toContain("'satlens.timeLimit'");
  await hasty.configure({ timeLimit: 0, analysis: { run: 'off' } });
  const source = new CancellationTokenSource();
  setTimeout(() => source.cancel(), 200);
  await expect(check(source.token)).rejects.toThrow('cancelled');
  setTimeout(() => document.change('a'), 300);
  expect((await check())[1].standing).toBe('unchecked');
  await hasty.configure({});
});

test('the claims of a file that is not open are read from disk', async () => {
  const folder = folderWith({
    'a.bool': FOUR,
    'none.bool': '// is it possible\na and (',
    'bad.bool': 'prove a and (',
  });
  const ask = (what, name) =>
    editor.request(`satlens/${what}`, { uri: pathToFileURL(join(folder, name)).href });
  expect((await ask('listClaims', 'a.bool'))[1]).toMatchObject({
    text: 'prove petrol',
    standing: 'unchecked',
  });
  expect(standings(await ask('checkClaims', 'a.bool'))).toEqual(['holds', 'fails', 'holds', 'vacuous']);
  expect(await ask('listClaims', 'none.bool')).toEqual([]);
  await expect(ask('listClaims', 'bad.bool')).rejects.toThrow('line 1');
});

test.each([
  [
    `${CAR}¦prove towbar -> not electric`,
    /Holds[^]*It follows from lines 1 and 2[^]*but line 2 says: towbar -> petrol/,
  ],
  [`${CAR}prove ¦petrol`, /Fails[^]*Show the counterexample[^]*petrol = false[^]*DIMACS variable/],
  [`${CAR}¦possible towbar`, /Show the model[^]*towbar = true/],
  [`${CAR}¦possible towbar and electric`, /ruled out by lines 1 and 2[^]*if the claim is to hold/],
  ['a\nnot a\n¦prove b', /Vacuous[^]*anything follows[^]*but line 2 says/],
  ['rain\nrain -> ¦wet', /Forced[^]*so wet is true, by line 2: rain -> wet/],
  ['rain\nrain ¦-> wet\nnot wet', /Why there is no model[^]*rain is true, by line 1/],
])('the hover in %j gives the reason', async (text, reason) => {
  const document = editor.open(text);
  await expect.poll(() => document.hover()).toMatch(reason);
});

test('a name stays text in the hover on a claim', async () => {
  const hover = await editor.open('¦prove "``` [x](command:evil)"').hover();
  expect(hover.replace(/^````text\n[^]*?\n````$/gm, '')).not.toContain('evil');
  expect(hover).toContain('evil');
});

test('only an editor with the panel is offered the counterexample', async () => {
  const [ours, other] = [editor, hasty].map((each) => each.open(`${CAR}prove a or not a\n¦prove petrol`));
  for (const document of [ours, other])
    await expect.poll(() => document.markedWith('claim-fails')).toContain('«');
  expect((await ours.action('Show the counterexample')).command.arguments).toEqual([ours.uri, 1]);
  expect(await other.action('Show the counterexample')).toBeUndefined();
  expect(await other.hover()).toMatch(/^\*\*✗ Fails\*\*\n/);
});

test('DIMACS hovers and hints use the names for display', async () => {
  const document = editor.open('c varname 1 rain\nc varname 2 wet\np cnf 2 1\n-1 ¦2 0', 'test.cnf');
  expect(await document.hover()).toContain('variable 2: wet');
  expect((await document.askAboutAll('inlayHint')).map(({ label }) => label)).toEqual(['‹rain›', '‹wet›']);
});

test('the panel has the argument for clashing pins and for a forced value', async () => {
  const ask = await runOf(CAR);
  const { core } = await ask('clash', { pins: Object.entries({ towbar: true, electric: true }) });
  expect(spoken(core)).toContain('towbar is true, as pinned');
  const why = await ask('whyForced', { pins: [['towbar', true]], name: 'electric' });
  expect(spoken(why).at(-1)).toBe('so electric is false, by line 1: electric xor petrol');
  expect(why.argument.map(({ quote }) => quote?.range.start.line)).toEqual([undefined, 1, 0]);
  expect(await ask('whyForced', { name: 'electric' })).toBeNull();
});

test('the panel lists the claims, and draws a counterexample in its grids', async () => {
  const ask = await runOf(`${readFileSync('examples/rota.bool', 'utf8')}prove works[dev, 1, late] and free`);
  expect((await ask('runClaims')).tally).toBe('2 of 3 claims hold');
  const { grids, model, moreNames } = (await ask('claim', { index: 2 })).example;
  expect(grids.grids[0].title).toContain('works');
  expect([model.slice(0, -1).replaceAll('0', '').length, moreNames]).toEqual([15, ['free']]);
});

test('the panel lists the informations from reading', async () => {
  const { opened } = await runOf('a or T\nb or F');
  expect(opened.warnings.map(({ text }) => text).join()).toContain("'T'");
});

test.each([
  ['«a or b\nprove a»', '3 models', true],
  ['«a or b\nprove a» or b', '3 models', false],
  ['prove «not a\na or b»', '3 models', false],
  ['a or b\nprove «a and b»', '1 model', false],
  ['var q[1..2]\nprove forall i in 1..2: «q[i]»', '1 model', false],
])('a claim in the selection %j is never taken for one more constraint', async (text, count, hasClaims) => {
  const ask = await runOf(text, editor.open(text).range);
  expect([(await ask('count')).text, ask.opened.hasClaims]).toEqual([count, hasClaims]);
});

test.each([
  ['a or b\nprove «(a or b)» or c', 'Extract', 'a or b\npart := a or b\nprove part or c'],
  ['a or b\nprove«(a or b)»', 'Extract', 'a or b\npart := a or b\nprove part'],
  ['a or b\npossible «a and c»', 'Extract', 'a or b\npart := a and c\npossible part'],
  ['¦d := a or b\na\nprove not d or d', 'Inline', 'a\nprove not (a or b) or a or b'],
  ['¦d := a or b\na\nprove d', 'Inline', 'a\nprove a or b'],
])('a refactoring of %j keeps the verdicts', async (text, title, expected) => {
  const document = editor.open(text);
  await expect.poll(() => document.lens()).toMatch(/models? · .*holds$/);
  const before = await document.lens();
  expect(await document.afterAction(title)).toBe(expected);
  const after = editor.open(expected);
  await expect.poll(() => after.lens(), { timeout: 5000 }).toBe(before);
});

test('the words of claims are completed, coloured and outlined', async () => {
  const { items } = await editor.open('a\n¦').ask('completion');
  expect(items.map(({ insertText }) => insertText)).toEqual(
    expect.arrayContaining(['prove ${1:formula}', 'possible ${1:formula}']),
  );
  const document = editor.open('prove a\nprove or a');
  const { tokenTypes } = editor.initialized.capabilities.semanticTokensProvider.legend;
  const { data } = await document.ask('semanticTokens/full');
  expect([tokenTypes[data[3]], tokenTypes[data[13]]]).toEqual(['keyword', 'variable']);
  const [claim, constraint] = await document.ask('documentSymbol');
  expect([claim.name, claim.kind === constraint.kind]).toEqual(['prove a', false]);
});

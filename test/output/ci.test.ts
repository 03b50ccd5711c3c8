import { describe, expect, test } from 'vitest';
import { check, parse, render, type RenderOptions } from '../../server/src/index.js';
import { checkFormats } from '../../server/src/output/findings/check-formats.js';
import type { Check } from '../../server/src/output/findings/checking.js';
import { isUndecided } from '../../server/src/output/findings/ci/policy.js';
import { joinChunks } from '../../server/src/text/byte-writer.js';
import { folderWith, satlens } from '../support/cli.js';
import { pigeonhole } from '../support/engine.js';
import { junitFaults, sarifFaults } from '../support/schemas.js';

/** Reads workflow commands as GitHub's runner does. */
function annotationsIn(text: string): Record<string, string>[] {
  const unescaped = (part: string, codes: RegExp): string => part.replace(codes, decodeURIComponent);
  return (text.match(/[^\r\n]+/g) ?? []).map((line) => {
    const [, command, list, data] = /^::(\w+) (.*?)::(.*)$/s.exec(line) ?? [];
    const properties = list
      .split(',')
      .map((item) => unescaped(item, /%(25|0D|0A|3A|2C)/g).split(/=(.*)/s, 2));
    return { command, ...Object.fromEntries(properties), message: unescaped(data, /%(25|0D|0A)/g) };
  });
}

/** Each test's name, with the first element in it. */
async function testsIn(xml: string): Promise<string[]> {
  expect(await junitFaults(xml)).toEqual([]);
  return Array.from(
    xml.matchAll(/<testcase classname="[^"]*" name="([^"]*)"(?:\/>|>\s*<([\w-]+))/g),
    ([, name, tag]) =>
      `${name}: ${tag ?? 'passed'}`.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(Number(code))),
  );
}

function runIn(text: string) {
  const log = JSON.parse(text);
  expect(sarifFaults(log)).toEqual([]);
  return log.runs[0];
}

async function writer(text: string, options = {}): Promise<(style: RenderOptions) => Promise<string>> {
  const diagnostics = await check(text, { name: 'rules.bool', ...options });
  return (style) => render(text, diagnostics, style);
}

const written = (format: keyof typeof checkFormats, one: Check, policy = {}): string =>
  joinChunks(checkFormats[format]([one], policy));

const RULES = 'rain\nrain -> wet\nwet or sun\nprove wet\nprove sun\nprove wet';

test('the schemas refuse what is wrong', async () => {
  expect(sarifFaults({ version: '2.1.0', runs: [{ tool: {} }] })).not.toEqual([]);
  expect(await junitFaults('<testsuites><testcase name="a"/></testsuites>')).not.toEqual([]);
});

test('annotations have the places and the messages of the diagnostics', async () => {
  const write = await writer(RULES);
  const [hint, failure] = await check(RULES);
  const common = { file: 'rules.bool', col: '1' };
  expect(annotationsIn(await write({ format: 'github' }))).toEqual([
    {
      ...common,
      command: 'notice',
      line: '3',
      endLine: '3',
      endColumn: '11',
      title: 'satlens: redundant',
      message: hint.message,
    },
    {
      ...common,
      command: 'error',
      line: '5',
      endLine: '5',
      endColumn: '10',
      title: 'satlens: claim-fails',
      message: failure.message,
    },
  ]);
  expect(annotationsIn(await write({ format: 'github', failOn: ['redundant'] }))[0].command).toBe('error');
});

test('an annotation of several lines has no columns', async () => {
  const [annotation] = annotationsIn(
    await (
      await writer('var a, b\nprove (a or\n b)')
    )({ format: 'github' }),
  );
  expect(annotation).toMatchObject({ line: '2', endLine: '3' });
  expect(annotation).not.toHaveProperty('col');
});

test('SARIF has rules, levels and related locations', async () => {
  const { tool, results, columnKind } = runIn(await (await writer(RULES))({ format: 'sarif' }));
  expect(columnKind).toBe('utf16CodeUnits');
  expect(
    results.map(({ ruleId, ruleIndex, level }) => [ruleId, tool.driver.rules[ruleIndex].id, level]),
  ).toEqual([
    ['redundant', 'redundant', 'note'],
    ['claim-fails', 'claim-fails', 'error'],
  ]);
  expect(
    results[0].relatedLocations.map(({ physicalLocation }) => physicalLocation.region.startLine),
  ).toEqual([1, 2]);
});

test('JUnit has a test for the file and for each claim', async () => {
  const write = await writer(RULES);
  const claims = ['prove wet: passed', 'prove sun: failure', 'prove wet (2): passed'];
  expect(await testsIn(await write({ format: 'junit' }))).toEqual(['rules.bool: system-out', ...claims]);
  const failed = await write({ format: 'junit', failOn: ['redundant'] });
  expect(await testsIn(failed)).toEqual(['rules.bool: failure', ...claims]);
  expect(failed).toContain('<testsuites name="satlens" tests="4" failures="2" errors="0">');
});

test('a finding in an imported file names that file', async () => {
  const problem = parse('import "sub/base.bool"\nnot a', {
    name: 'main.bool',
    files: { 'sub/base.bool': '\n\na' },
  });
  const diagnostics = await check(problem);
  const write = (format: RenderOptions['format']) => render(problem, diagnostics, { format, strict: true });
  expect(
    annotationsIn(await write('github'))
      .map(({ command, file, line }) => `${command} ${file}:${line}`)
      .sort(),
  ).toEqual(['error main.bool:2', 'error sub/base.bool:3']);
  const uriOf = ([{ physicalLocation }]) => physicalLocation.artifactLocation.uri;
  const { results } = runIn(await write('sarif'));
  expect(
    results.map(({ locations, relatedLocations }) => [uriOf(locations), uriOf(relatedLocations)]).sort(),
  ).toEqual([
    ['main.bool', 'sub/base.bool'],
    ['sub/base.bool', 'main.bool'],
  ]);
  expect(await write('junit')).toContain('sub/base.bool:3:1: warning unsatisfiable');
});

describe("a user's text", () => {
  const checkOf = (file: string, message: string): Check => ({
    name: file,
    findings: [
      {
        file,
        line: 1,
        column: 1,
        endLine: 1,
        endColumn: 2,
        severity: 'error',
        code: 'syntax-error',
        message,
      },
    ],
  });

  test('comes back from an annotation, and starts no command', () => {
    const [file, message] = ['a,b::c=%0A\n.bool', '100%25\r\n::error::é😀'];
    expect(annotationsIn(written('github', checkOf(file, message)))).toMatchObject([{ file, message }]);
  });

  test('is well-formed XML', async () => {
    const xml = written('junit', checkOf('<a>&"\'\n😀.bool', ']]>\0\x1b\ud800\uffff'));
    expect(await testsIn(xml)).toEqual(['<a>&"\'\n😀.bool: failure']);
    expect(xml).toContain(`message="]]&#62;${'\ufffd'.repeat(4)}"`);
  });

  test('is no placeholder or link in SARIF', () => {
    const [{ message }] = runIn(written('sarif', checkOf('a', '{0} x[1] [a](1)'))).results;
    expect(message.text).toBe('{{0}} x[1] \\[a\\](1)');
  });

  test.each([
    ['./my rules/é#1?%.bool', 'my%20rules/%C3%A9%231%3F%25.bool'],
    ['ab:c\ud800.bool', 'ab%3Ac%EF%BF%BD.bool'],
    ['/srv/a b.bool', 'file:///srv/a%20b.bool'],
    ['rules\\a.bool', 'rules/a.bool'],
    ['C:\\rules\\a.bool', 'file:///C:/rules/a.bool'],
    ['\\\\server\\share\\a.bool', 'file://server/share/a.bool'],
  ])('%j is a URI in SARIF', (file, uri) => {
    const [{ locations }] = runIn(written('sarif', checkOf(file, 'a'))).results;
    expect(locations[0].physicalLocation.artifactLocation.uri).toBe(uri);
  });
});

describe('time that ran out', () => {
  test('shows in each format', async () => {
    const write = await writer(pigeonhole(14), { name: 'hard', timeLimit: 0.2 });
    expect(annotationsIn(await write({ format: 'github' }))).toMatchObject([
      { command: 'warning', title: 'satlens: undecided' },
    ]);
    const { results, invocations } = runIn(await write({ format: 'sarif' }));
    expect(results).toMatchObject([{ ruleId: 'undecided', level: 'warning' }]);
    expect(invocations[0].toolExecutionNotifications).toHaveLength(1);
    expect(await testsIn(await write({ format: 'junit' }))).toEqual(['hard: skipped']);
    expect(await write({ format: 'junit', strict: true })).toContain('<error type="undecided"');
  });

  test('makes the test of an undecided claim an error', async () => {
    const write = await writer('a or b\nprove a', { signal: AbortSignal.abort() });
    expect(await testsIn(await write({ format: 'junit' }))).toEqual([
      'rules.bool: skipped',
      'prove a: error',
    ]);
  });

  test('before all hints were found shows too, and does not pass --fail-on', () => {
    const unfinished: Check = { name: 'big.bool', findings: [], lacksHints: true };
    const policy = { failOn: ['redundant'] };
    expect([isUndecided(unfinished, {}), isUndecided(unfinished, policy)]).toEqual([false, true]);
    expect(written('github', unfinished)).toMatch(/^::warning file=big.bool.*time ran out/);
    expect(runIn(written('sarif', unfinished)).results).toMatchObject([{ level: 'warning' }]);
    expect(written('junit', unfinished)).toContain('<skipped>');
    expect(written('junit', unfinished, policy)).toContain('<error ');
  });
});

describe('--fail-on', () => {
  const run = (...args: string[]) => satlens(['check', '--timeout', '60', ...args]);

  test.each(Object.keys(checkFormats))('fails the check in the format %s', (format) => {
    const { status, stdout, stderr } = run(
      '-e',
      'a; a or b',
      '--fail-on',
      'dead-value,redundant',
      '--format',
      format,
    );
    expect([status, stderr]).toEqual([
      1,
      "satlens: '--fail-on redundant' fails the check, with 1 finding.\n",
    ]);
    expect(stdout).toContain('This constraint is redundant');
  });

  test('passes on other codes, and a folder has a suite for each problem', async () => {
    const folder = folderWith({ 'a.bool': 'a; a or b', 'b.bool': 'b', 'my.cnf': '[mysqld]\nport=1\n' });
    const args = ['check', '.', '--timeout', '60', '--fail-on', 'dead-value', '--format', 'junit'];
    const { status, stdout } = satlens(args, { cwd: folder });
    expect([status, await testsIn(stdout)]).toEqual([0, ['a.bool: system-out', 'b.bool: passed']]);
  });

  test('refuses an unknown code', async () => {
    expect(run('-e', 'a', '--fail-on', 'redundnat')).toMatchObject({
      status: 2,
      stderr: "satlens: There is no diagnostic code 'redundnat'. Did you mean 'redundant'?\n",
    });
    await expect((await writer('a'))({ failOn: ['typo'] })).rejects.toThrow("Did you mean 'possible-typo'?");
  });
});

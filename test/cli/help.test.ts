import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { catalog } from '../../server/src/cli/catalog.js';
import { programFor } from '../../server/src/cli/program.js';
import {
  argumentsIn,
  cli,
  commandNamesIn,
  exampleIn,
  folderWith,
  NOT_FOR_EVERY_SHELL,
  satlens,
} from '../support/cli.js';

const examples = new Map([...catalog].map(([name, { example }]) => [name, `satlens ${name} ${example}`]));
const tooLong = (help) => help.split('\n').filter(({ length }) => length > 80);

test('each command has one line, within 80 columns', () => {
  const help = satlens(['--help']).stdout;
  expect(commandNamesIn(help)).toEqual([...catalog.keys(), 'help']);
  expect(help).not.toMatch(/^ {3}/m);
  expect(tooLong(help)).toEqual([]);
});

test.each(
  programFor([...catalog.keys()], { getOutHelpWidth: () => 80 }).commands.map((command) => [
    command.name(),
    command,
  ]),
)('an option of %s has one line, unless it lists choices', (_, command) => {
  const help = command.helpInformation();
  const listing = command.options.filter(({ argChoices, long }) => argChoices || long === '--solver');
  const wrapped = help.match(/--[\w-]+(?=.*\n {3})/g) ?? [];
  expect(listing.map(({ long }) => long)).toEqual(expect.arrayContaining(wrapped));
  expect(tooLong(help)).toEqual([]);
});

test('the examples mean the same in cmd.exe and in a Unix shell', () =>
  expect([...examples.values()].filter((line) => NOT_FOR_EVERY_SHELL.test(line))).toEqual([]));

test.each([...examples].filter(([name]) => name !== 'lsp' && name !== 'playground'))(
  'the example of %s runs in an empty folder',
  (_, line) =>
    expect(satlens(argumentsIn(line), { cwd: folderWith() })).toEqual({
      status: 0,
      stdout: expect.stringMatching(/\S/),
      stderr: '',
    }),
);

test("a command's help has its options in groups, and its example", () => {
  const { stdout } = satlens(['help', 'solve']);
  expect(stdout).toMatch(/^Solver:\n {2}--solver /m);
  expect(exampleIn(stdout)).toBe(examples.get('solve'));
});

test('the example of lsp answers', async () => {
  const server = spawn(process.execPath, [cli, ...argumentsIn(examples.get('lsp'))]);
  onTestFinished(() => void server.kill());
  const request = JSON.stringify({
    jsonrpc: '2.0',
    id: 1,
    method: 'initialize',
    params: { capabilities: {} },
  });
  server.stdin.write(`Content-Length: ${request.length}\r\n\r\n${request}`);
  expect(String(await once(server.stdout, 'data'))).toMatch(/^Content-Length/);
});

test.each(['mark', 'equiv'])('the help of %s describes the arguments that its usage names', (name) => {
  const help = satlens([name, '--help']).stdout;
  expect(help.split('\n')[0]).toContain(/^Arguments:\n {2}(.+?) {2}/m.exec(help)[1]);
});

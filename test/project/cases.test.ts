import { expect, test } from 'vitest';
import { mismatchOf, readExpectations } from '../../scripts/expectations.js';
import * as library from '../../server/src/index.js';
import { satlens } from '../support/cli.js';

/** What the "also" column of a row can ask for, and the command whose output must then match. */
const demands = [
  [/^one error that names FeatureIDE/, () => [['check'], /^[^\n]*FeatureIDE[^\n]*DIMACS[^\n]*\n$/]],
  [/^says that it multiplied; cnf keeps the line$/, () => [['cnf'], /^c MUST MULTIPLY BY 2\*\*3$/m]],
  [/^text and the editor show rain and wet/, () => [['solve', '--format', 'text'], /^rain .*\nwet /m]],
  [/^with --from wcnf, each/, () => [['solve', '--from', 'wcnf'], /^o 0\ns OPTIMUM FOUND$/m]],
  [/a TOP of 0 makes/, () => [['check'], /information no-soft-clauses: A TOP of 0 makes every clause hard/]],
  [/line 2 has empty soft clauses$/, () => [['check'], /:2:1: information empty-soft-clause/]],
  [
    /no such language levels$/,
    () => [['check'], /information .*'Boolean.no-such'[^]*information .*'Rubbish'/],
  ],
  [/^projected on 1$/, () => [['solve', '--all', '--format', 'csv'], /^1\n(\d\n){2}$/]],
  [/dates are subtracted/, () => [['check'], /information date-is-subtraction: .*write "2024-03-02"/]],
  [/^the fixes lead to a xor b/, () => [['check'], /^[^\n]*error .*Letters side by side.*\n$/]],
  [/the optimum is (\d+)$/, ([, cost]) => [['solve'], new RegExp(`^o ${cost}\ns OPTIMUM FOUND$`, 'm')]],
  [/^valid$/, () => [['check'], /:1:1: information always-true/]],
  [/^information on (\w+)/, ([, name]) => [['check'], new RegExp(`information [\\w-]+: '${name}'`)]],
  [
    /^information, with the fix (false|P or Q)$/,
    ([, fix]) => [['check'], new RegExp(`information .*write '${fix}'`)],
  ],
  [/^information, with the fix that quotes/, () => [['check'], /information .*write "C#"/]],
  [/^the first fix writes <->$/, () => [['check'], /error [^']*'='[^']*'<->'/]],
  [/^the fix quotes the comparison/, () => [['check'], /"VERSION >= 4"/]],
  [/^equivalent to (.*)$/, ([, formula]) => [['equiv', '-e', formula], /^equivalent\n$/]],
  [/^its compact cnf is equivalent/, () => [['cnf', '--encoding', 'compact'], /^c 1 "2"$/m]],
  [/^warning (\S+)$/, ([, code]) => [['check'], new RegExp(`warning ${code}:`)]],
  [/^error at line (\d+)$/, ([, line]) => [['check'], new RegExp(`^[^:]*:${line}:\\d+: error .*\n$`)]],
  [
    /^error (\S* ?)at (\d+:\d+)/,
    ([, code, place]) => [['check'], new RegExp(`^[^:]*:${place}: error ${code.trim()}.*\n$`)],
  ],
  [/^error that (?:says the|names) (.*)$/, ([, words]) => [['check'], new RegExp(`error .*${words}`)]],
  [/^command line: one error/, () => [['check'], /^[^\n]*error not-a-problem[^\n]*\n$/]],
  [/^projected on 1 and 2$/, () => [['solve', '--all', '--format', 'csv'], /^1,2\n(\d,\d\n){3}$/]],
  [/^YES, then (.*)$/, ([, values]) => [['solve'], new RegExp(`^YES\n${values}\n$`)]],
  [/^always-true on b or not b$/, () => [['check'], /:1:8: information always-true/]],
  [/^compact: 2 variables, 2 clauses$/, () => [['cnf', '--encoding', 'compact'], /^p cnf 2 2$/m]],
  [/^classic: (\d+) clauses$/, ([, clauses]) => [['cnf'], new RegExp(`^p cnf \\d+ ${clauses}$`, 'm')]],
];

test.each(readExpectations('test/cases'))('$file', async (row) => {
  expect(await mismatchOf(library, row)).toBeUndefined();
  if (row.also === '') return expect((await library.load(row.path)).diagnostics).toEqual([]);
  const [pattern, demand] = demands.find(([candidate]) => candidate.test(row.also));
  const [args, output] = demand(pattern.exec(row.also));
  expect(satlens([...args, row.path]).stdout).toMatch(output);
});

test('a wrong expectation is noticed', async () => {
  const path = 'test/cases/no-header.cnf';
  expect(await mismatchOf(library, { path, models: '3' })).toBe('2 models, not 3');
  expect(await mismatchOf(library, { path, verdict: 'UNSAT' })).toBe('sat, not unsat');
  expect(
    await mismatchOf(library, { path: 'test/cases/feature-model.uvl', forced_true: '2', forced_false: '0' }),
  ).toBe('1 and 0 forced true and false, not 2 and 0');
});

import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { textbookSolverNames } from '../../server/src/solvers/catalog.js';
import { folderWith, satlens } from '../support/cli.js';

const hasLatex = spawnSync('pdflatex', ['--version']).status === 0;
const FORMULA =
  '("a_b & 50%" xor größe) and ("\\\\end{x} #$^~" -> "日本") and (größe <-> "日本") and not x_1';

function written(...args) {
  const { stdout, stderr } = satlens(args);
  expect(stderr).toBe('');
  return stdout;
}

test.skipIf(!hasLatex && !process.env.CI)(
  'pdflatex compiles each trace and rewriting, with any names',
  () => {
    const pieces = [
      ...textbookSolverNames.map((solver) => ['solve', '--solver', solver, '-e', FORMULA]),
      ['prove', '--by', 'resolution', '-e', `prove (${FORMULA}) -> not x_1`],
      ['rewrite', '--to', 'cnf', '-e', FORMULA],
    ].map((args) => written(...args, '--format', 'latex'));
    const cwd = folderWith({
      'sheet.tex': `\\documentclass{article}\\usepackage{amsmath}\\begin{document}\n${pieces.join('\n')}\\end{document}\n`,
    });
    const { status, stdout } = spawnSync(
      'pdflatex',
      ['-halt-on-error', '-interaction=nonstopmode', 'sheet.tex'],
      {
        cwd,
        encoding: 'utf8',
      },
    );
    expect(status, stdout).toBe(0);
  },
);

test.each(['dpll', 'cdcl', 'resolution', 'tableau'])('a name stays text in the picture of %s', (solver) => {
  const text = '"<b>" | c; "<b>" | !c; !"<b>" | c; !"<b>" | !c';
  const svg = written('solve', '--solver', solver, '--format', 'svg', '-e', text);
  expect(svg).toMatch(/^<svg[^]*&#60;b&#62;[^]*<\/svg>\n$/);
  expect(svg).not.toContain('<b>');
});

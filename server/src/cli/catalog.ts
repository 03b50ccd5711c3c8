/** Every command, in the order of the help. A command's own code is loaded only when it is named. */
import type { Command } from 'commander';

export interface Entry {
  /** What people come for. It heads the command's part of the help. */
  readonly group: string;
  /** These two each fit one line of the help. The example needs no file, so that it runs anywhere. */
  readonly summary: string;
  readonly example: string;
  /** Whether a worker is started for it at once. */
  readonly usesWorker?: boolean;
  /** `define` gives the command its arguments, its options and its action. */
  readonly load: () => Promise<{ define: (command: Command) => void }>;
}

const finding = { group: 'Find and count models', usesWorker: true };
const testing = { group: 'Test and understand rules', usesWorker: true };
const rewriting = { group: 'Rewrite a formula' };
const showing = { group: 'Show the working' };
const others = { group: 'Other commands' };

export const catalog: ReadonlyMap<string, Entry> = new Map(
  Object.entries({
    solve: {
      ...finding,
      summary: 'decide satisfiability, and give a model or a best model',
      example: "-e '(a or b) and not a'",
      load: () => import('./commands/solve.js'),
    },
    count: {
      ...finding,
      summary: 'count the models exactly',
      example: "-e 'rain -> wet; wet or sun'",
      load: () => import('./commands/count.js'),
    },
    sample: {
      ...finding,
      summary: 'draw models uniformly at random, with replacement',
      example: "--limit 3 -e 'exactly(2, a, b, c, d)'",
      load: () => import('./commands/sample.js'),
    },
    check: {
      ...testing,
      summary: "give the editor's diagnostics for files and folders",
      example: "-e 'rain; rain -> wet; not wet'",
      load: () => import('./commands/check.js'),
    },
    prove: {
      ...testing,
      summary: 'check each claim, and give its reason',
      example: "-e 'rain; rain -> wet' --claim wet",
      load: () => import('./commands/prove.js'),
    },
    explain: {
      ...testing,
      summary: 'show what clashes, or what is forced and what is redundant',
      example: "-e 'rain; rain -> wet; not wet'",
      load: () => import('./commands/explain.js'),
    },
    equiv: {
      ...testing,
      summary: 'tell whether A and B have the same models, or what changed',
      example: "-e 'a -> b' -e 'not b -> not a'",
      load: () => import('./commands/equiv.js'),
    },
    simplify: {
      ...rewriting,
      usesWorker: true,
      summary: 'write a shorter formula, or a minimal DNF or CNF',
      example: "-e 'a and b or a and not b'",
      load: () => import('./commands/simplify.js'),
    },
    cnf: {
      ...rewriting,
      summary: 'write the Tseitin transformation',
      example: "-e 'a or b and c'",
      load: () => import('./commands/cnf.js'),
    },
    expand: {
      ...rewriting,
      summary: 'write out sets and quantifiers, as a flat .bool file',
      example: "-e 'var x[1..3]; exists i in 1..3: x[i]'",
      load: () => import('./commands/expand.js'),
    },
    fmt: {
      ...rewriting,
      summary: 'format formulas and DIMACS files, or folders of them',
      example: "-e 'a&&(b||c)'",
      load: () => import('./commands/fmt.js'),
    },
    table: {
      ...showing,
      usesWorker: true,
      summary: 'write the truth table',
      example: "--steps -e '(p -> q) and p'",
      load: () => import('./commands/table.js'),
    },
    tree: {
      ...showing,
      summary: 'show the parse tree as text, or the circuit as DOT or SVG',
      example: "-e 'a or not (b and c)'",
      load: () => import('./commands/tree.js'),
    },
    report: {
      ...showing,
      usesWorker: true,
      summary: 'give the Tseitin form, sizes, times and answer of each input',
      example: "--all -e 'a xor b'",
      load: () => import('./commands/report.js'),
    },
    generate: {
      ...others,
      summary: 'make a problem: random, planted, pigeonhole or queens',
      example: 'pigeonhole --size 3',
      load: () => import('./commands/generate.js'),
    },
    lsp: {
      ...others,
      summary: 'run the language server on standard input and output',
      example: '--stdio',
      load: () => import('./commands/lsp.js'),
    },
  }),
);

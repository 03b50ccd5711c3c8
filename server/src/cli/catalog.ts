/** Every command, in the order of the help. */
import type { Command } from 'commander';
import { defineCheck } from './commands/check.js';
import { defineCnf } from './commands/cnf.js';
import { defineCount } from './commands/count.js';
import { defineCover } from './commands/cover.js';
import { defineEquiv } from './commands/equiv.js';
import { defineExpand } from './commands/expand.js';
import { defineExplain } from './commands/explain.js';
import { defineFmt } from './commands/fmt.js';
import { defineGenerate } from './commands/generate.js';
import { defineLsp } from './commands/lsp.js';
import { defineMark } from './commands/mark.js';
import { definePlayground } from './commands/playground.js';
import { defineProve } from './commands/prove.js';
import { defineReport } from './commands/report.js';
import { defineRewrite } from './commands/rewrite.js';
import { defineSample } from './commands/sample.js';
import { defineSimplify } from './commands/simplify.js';
import { defineSlice } from './commands/slice.js';
import { defineSolve } from './commands/solve.js';
import { defineTable } from './commands/table.js';
import { defineTree } from './commands/tree.js';
import { defineVerify } from './commands/verify.js';

interface Entry {
  /** The heading under which the help lists the command. */
  readonly group: string;
  /**
   * The summary and the example each fit one line of the help. The example needs no file, so that it runs anywhere. It
   * uses double quotes for cmd.exe, and therefore no `!`, which bash would expand inside them.
   */
  readonly summary: string;
  readonly example: string;
  /** Whether a worker is started for it at once. */
  readonly usesWorker?: boolean;
  /** Gives the command its arguments, its options and its action. */
  readonly define: (command: Command) => void;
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
      example: '-e "(a or b) and not a"',
      define: defineSolve,
    },
    count: {
      ...finding,
      summary: 'count the models exactly',
      example: '-e "rain -> wet; wet or sun"',
      define: defineCount,
    },
    sample: {
      ...finding,
      summary: 'draw models uniformly at random, with replacement',
      example: '--limit 3 -e "exactly(2, a, b, c, d)"',
      define: defineSample,
    },
    cover: {
      ...finding,
      summary: 'give a few test cases with every possible pair of values',
      example: '-e "a -> b; b or c or d"',
      define: defineCover,
    },
    check: {
      ...testing,
      summary: "give the editor's diagnostics for files and folders",
      example: '-e "rain; rain -> wet; not wet"',
      define: defineCheck,
    },
    prove: {
      ...testing,
      summary: 'check each claim, and give its reason',
      example: '-e "rain; rain -> wet" --claim wet',
      define: defineProve,
    },
    explain: {
      ...testing,
      summary: 'show what clashes, or what is forced and what is redundant',
      example: '-e "rain; rain -> wet; not wet"',
      define: defineExplain,
    },
    equiv: {
      ...testing,
      summary: 'tell whether A and B have the same models, or what changed',
      example: '-e "a -> b" -e "not b -> not a"',
      define: defineEquiv,
    },
    verify: {
      ...testing,
      usesWorker: false,
      summary: 'check an answer, and show what it breaks',
      example: '-e "rain -> wet" --assume rain',
      define: defineVerify,
    },
    simplify: {
      ...rewriting,
      usesWorker: true,
      summary: 'write a shorter formula, or a minimal DNF or CNF',
      example: '-e "a and b or a and not b"',
      define: defineSimplify,
    },
    slice: {
      ...rewriting,
      usesWorker: true,
      summary: 'write the rules that hold among some of the variables',
      example: '--keep a,c -e "a -> b; b -> c"',
      define: defineSlice,
    },
    cnf: {
      ...rewriting,
      summary: 'write the Tseitin transformation',
      example: '-e "a or b and c"',
      define: defineCnf,
    },
    expand: {
      ...rewriting,
      summary: 'write out sets and quantifiers, as a flat .bool file',
      example: '-e "var x[1..3]; exists i in 1..3: x[i]"',
      define: defineExpand,
    },
    fmt: {
      ...rewriting,
      summary: 'format formulas and DIMACS files, or folders of them',
      example: '-e "a&&(b||c)"',
      define: defineFmt,
    },
    table: {
      ...showing,
      usesWorker: true,
      summary: 'write the truth table',
      example: '--steps -e "(p -> q) and p"',
      define: defineTable,
    },
    rewrite: {
      ...showing,
      usesWorker: true,
      summary: 'reach NNF, CNF or DNF step by step, naming each law',
      example: '--to cnf -e "not (a -> b) or c"',
      define: defineRewrite,
    },
    tree: {
      ...showing,
      summary: 'show the parse tree as text, or the circuit as DOT or SVG',
      example: '-e "a or not (b and c)"',
      define: defineTree,
    },
    report: {
      ...showing,
      usesWorker: true,
      summary: 'give the Tseitin form, sizes, times and answer of each input',
      example: '--all -e "a xor b"',
      define: defineReport,
    },
    mark: {
      ...others,
      usesWorker: true,
      summary: 'mark files and folders of answers against a key',
      example: '--form cnf -e "a -> b" -e "not a or b"',
      define: defineMark,
    },
    generate: {
      ...others,
      summary: 'make a problem: random, planted, pigeonhole or queens',
      example: 'pigeonhole --size 3',
      define: defineGenerate,
    },
    playground: {
      ...others,
      summary: 'serve the editor and the panel to your browser',
      example: '--port 0',
      define: definePlayground,
    },
    lsp: {
      ...others,
      summary: 'run the language server on standard input and output',
      example: '--stdio',
      define: defineLsp,
    },
  }),
);

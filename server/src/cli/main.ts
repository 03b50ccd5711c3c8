/** The entry point of the command line. */
import { Command, CommanderError } from 'commander';
import { version } from '../../../package.json';
import { addCheck } from './commands/check.js';
import { addCnf } from './commands/cnf.js';
import { addCount } from './commands/count.js';
import { addEquiv } from './commands/equiv.js';
import { addExpand } from './commands/expand.js';
import { addExplain } from './commands/explain.js';
import { addFmt } from './commands/fmt.js';
import { addGenerate } from './commands/generate.js';
import { addLsp } from './commands/lsp.js';
import { addProve } from './commands/prove.js';
import { addReport } from './commands/report.js';
import { addSample } from './commands/sample.js';
import { addSimplify } from './commands/simplify.js';
import { addSolve } from './commands/solve.js';
import { addTable } from './commands/table.js';
import { addTree } from './commands/tree.js';
import { Exit } from './exit.js';
import { reportFailure } from './messages.js';

// A closed pipe is no crash. Where a write matters, its callback gets the error too.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});

const program = new Command('satlens')
  .description('Solve, count, explain and transform propositional formulas and DIMACS files.')
  .version(version)
  .showHelpAfterError("Run it with '--help' to see what it takes.")
  .addHelpText('after', "\nExample:\n  satlens solve -e '(a or b) and not a'")
  .exitOverride();

for (const add of [
  addSolve,
  addCnf,
  addExpand,
  addCount,
  addSample,
  addCheck,
  addProve,
  addExplain,
  addEquiv,
  addTable,
  addSimplify,
  addReport,
  addTree,
  addGenerate,
  addFmt,
  addLsp,
])
  add(program);

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? Exit.Done : Exit.Usage;
  else process.exitCode = reportFailure(error);
});

/** The parser of the command line, and its help. */
import { Command, type OutputConfiguration } from 'commander';
import { version } from '../../../package.json';
import { catalog } from './catalog.js';
import { helpLayout } from './help.js';

const FOOT = `
A command reads a file, standard input, or a formula after '-e':
  $ satlens solve -e "(a or b) and not a"
'satlens COMMAND --help' has its options and an example.`;

/** Only the commands that are among the words get their options and actions, which saves time at the start. */
export function programFor(words: readonly string[], output: OutputConfiguration = {}): Command {
  const program = new Command('satlens')
    .description('Solve, count, explain and transform propositional formulas and DIMACS files.')
    .configureOutput(output)
    .version(version, '-V, --version', 'show the version')
    .helpOption('-h, --help', 'show this help')
    .showHelpAfterError("Run it with '--help' to see what it takes.")
    .configureHelp(helpLayout)
    .addHelpText('after', FOOT)
    .exitOverride();
  for (const [name, { group, summary, example, define }] of catalog) {
    const command = program
      .commandsGroup(`${group}:`)
      .command(name)
      .description(summary)
      .addHelpText('after', `\nExample:\n  $ satlens ${name} ${example}`);
    if (words.includes(name)) define(command);
  }
  return program.helpCommand('help [command]', "list a command's options");
}

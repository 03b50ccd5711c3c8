/** The parser of the command line, and its help. */
import { Command, type OutputConfiguration } from 'commander';
import { version } from '../../../package.json';
import { catalog } from './catalog.js';

const FOOT = `
A command reads a file, standard input, or a formula after '-e'.
'satlens COMMAND --help' lists its options.`;

/** Only the commands that are among the words get their options and actions, which saves time at the start. */
export function programFor(words: readonly string[], output: OutputConfiguration = {}): Command {
  const program = new Command('satlens')
    .description('Solve, count, explain and transform propositional formulas and DIMACS files.')
    .configureOutput(output)
    .version(version)
    .showHelpAfterError("Run it with '--help' to see what it takes.")
    .configureHelp({ subcommandTerm: (command) => command.name() })
    .addHelpText('after', FOOT)
    .exitOverride();
  for (const [name, { group, summary, example, define }] of catalog) {
    const line = `$ satlens ${name} ${example}`;
    const command = program
      .commandsGroup(`${group}:`)
      .command(name)
      .description(summary)
      .summary(`${summary}\n${line}`)
      .addHelpText('after', `\nExample:\n  ${line}`);
    if (words.includes(name)) define(command);
  }
  return program.helpCommand('help [command]', "list a command's options\n$ satlens help solve");
}

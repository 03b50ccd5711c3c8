import { Argument, type Command } from 'commander';
import { families, generatedFormats, generatedText, type Recipe } from '../../output/problems/generated.js';
import { emit } from '../io.js';
import { formatOption, wholeNumber, withOutput } from '../options.js';

export function define(command: Command): void {
  withOutput(command)
    .addArgument(new Argument('<family>', 'the kind of problem').choices(families))
    .option('--variables <n>', 'random, planted: the number of variables (default: 20)', wholeNumber(1))
    .option(
      '--clauses <n>',
      'random, planted: the number of clauses (default: 4.26 a variable)',
      wholeNumber(0),
    )
    .option('--width <n>', 'random, planted: the literals in a clause (default: 3)', wholeNumber(1))
    .option('--size <n>', 'the number of holes or queens (default: 8)', wholeNumber(1))
    .option('--seed <n>', 'the same seed gives the same problem (default: 1)', wholeNumber(0))
    .addOption(formatOption(generatedFormats, 'dimacs'))
    .action((family: Recipe['family'], options: Omit<Recipe, 'family'> & { output?: string }) =>
      emit(generatedText({ ...options, family }), options),
    );
}

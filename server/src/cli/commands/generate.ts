import { Argument, type Command } from 'commander';
import {
  families,
  generatedFormats,
  generatedText,
  leastValues,
  type Recipe,
} from '../../output/problems/generated.js';
import { emit } from '../io.js';
import { formatOption, wholeNumber, withOutput } from '../options.js';

export function defineGenerate(command: Command): void {
  withOutput(command)
    .addArgument(new Argument('<family>', 'the kind of problem').choices(families))
    .option(
      '--variables <n>',
      'random, planted: the number of variables (default: 20)',
      wholeNumber(leastValues.variables),
    )
    .option(
      '--clauses <n>',
      'random, planted: the number of clauses (default: 4.26 a variable)',
      wholeNumber(leastValues.clauses),
    )
    .option(
      '--width <n>',
      'random, planted: the literals in a clause (default: 3)',
      wholeNumber(leastValues.width),
    )
    .option('--size <n>', 'the number of holes or queens (default: 8)', wholeNumber(leastValues.size))
    .option('--seed <n>', 'the same seed gives the same problem (default: 1)', wholeNumber(leastValues.seed))
    .addOption(formatOption(generatedFormats, 'dimacs'))
    .action((family: Recipe['family'], options: Omit<Recipe, 'family'> & { output?: string }) =>
      emit(generatedText({ ...options, family }), options),
    );
}

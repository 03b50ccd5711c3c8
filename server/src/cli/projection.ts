/** The option `--on`, and others that choose variables. */
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Problem } from '../formula/problem.js';
import { ignoredProjectionNote } from '../output/verdicts.js';
import type { ComparedOn } from '../questions/compared-variables.js';
import { numbersCalled, projected, type Label, type Projection } from '../questions/projection.js';
import type { Subject } from '../questions/subject.js';
import { Group, withGroup } from './help.js';
import { say } from './messages.js';
import { settings } from './options.js';

export interface ProjectionFlags {
  readonly on?: Projection;
  readonly ignoreAbstract?: boolean;
}

/** `named` and `shared` are keywords only when they stand alone and without quotes. */
function choice(text: string, earlier: ComparedOn = [], flag = '--on'): ComparedOn {
  const word = text.trim();
  const isKeyword = word === 'named' || word === 'shared';
  if (typeof earlier === 'string' || (isKeyword && earlier.length > 0))
    throw new InvalidArgumentError(`'named' and 'shared' go with no other '${flag}'.`);
  if (isKeyword) return word;
  const items = settings(text);
  if (items.length === 0 || items.some(([, value]) => !value))
    throw new InvalidArgumentError("List variables without signs, as in 'a,b' or '1,2'.");
  return [...earlier, ...items.map(([label, , reading]): Label => [label, reading])];
}

export function withProjection(command: Command): Command {
  return withGroup(
    command,
    Group.Models,
    variablesOption('--on', "project on these: 'a,b', '1,2' or 'named'"),
    new Option('--ignore-abstract', "project on a feature model's concrete features").conflicts('on'),
  );
}

export function variablesOption(flag: string, description: string): Option {
  return new Option(`${flag} <variables>`, description).argParser(
    (text, earlier?: Projection): Projection => {
      const on = choice(text, earlier, flag);
      if (on !== 'shared') return on;
      throw new InvalidArgumentError(
        `'shared' is for 'equiv', which has two inputs. Use 'named', or write '"shared"' for a variable of that name.`,
      );
    },
  );
}

export function comparedOnOption(): Option {
  return new Option('--on <variables>', "compare on 'a,b', '1,2', 'named' or 'shared'").argParser(choice);
}

export function sayIfKeywordIsVariable(
  on: ComparedOn | undefined,
  problems: readonly Problem[],
  flag = '--on',
): void {
  if (typeof on === 'string' && problems.some((problem) => numbersCalled(problem, [on]).length > 0))
    say(
      `satlens: '${flag} ${on}' takes all the ${on} variables. For the one called '${on}', write '"${on}"'.`,
    );
}

export function sayIfProjectionIsIgnored(problem: Problem, result: 'formula' | 'table'): void {
  const note = ignoredProjectionNote(problem, result);
  if (note) say(`satlens: ${note}`);
}

export function projectedAsAsked<Given extends Subject>(
  subject: Given,
  { on, ignoreAbstract }: ProjectionFlags,
): Given {
  sayIfKeywordIsVariable(on, [subject.problem]);
  return projected(subject, ignoreAbstract ? 'concrete' : on);
}

/** How the help is laid out: options in groups, and each on as few lines as can be. */
import { Help, type Command, type HelpConfiguration, type Option } from 'commander';

/** The groups of a command's options, in the order of its help. `Own` has those that are in no other. */
export enum Group {
  Own = 'Options:',
  Models = 'Which models:',
  Solver = 'Solver:',
  Method = 'Steps of a textbook solver:',
  Input = 'Input:',
  Output = 'Output:',
}

export function withGroup(command: Command, group: Group, ...options: Option[]): Command {
  for (const option of options) command.addOption(option.helpGroup(group));
  return command;
}

/** `a, b or c`. */
export function alternatives(choices: readonly string[]): string {
  return choices.join(', ').replace(/, (?=[^,]*$)/, ' or ');
}

/** `the normal form: nnf, cnf or dnf (default: cnf)`. */
function optionDescription({
  description,
  argChoices = [],
  defaultValue,
  defaultValueDescription,
}: Option): string {
  const meaning = [description, alternatives(argChoices)].filter(Boolean).join(': ');
  const fallback = defaultValueDescription ?? (defaultValue as string | number | undefined);
  return fallback === undefined ? meaning : `${meaning} (default: ${fallback})`;
}

export const helpLayout: HelpConfiguration = {
  subcommandTerm: (command) => command.name(),
  argumentDescription: (argument) => argument.description,
  optionDescription,
  groupItems(items, visibleItems, groupOf) {
    const order: string[] = Object.values(Group);
    const groups = new Help().groupItems(items, visibleItems, groupOf);
    return new Map([...groups].sort(([a], [b]) => order.indexOf(a) - order.indexOf(b)));
  },
};

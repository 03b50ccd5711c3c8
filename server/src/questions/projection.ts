/** The variables that the user asks to count, list or compare on. */
import { upTo } from '../analysis/session.js';
import { widthOf } from '../cnf/coding.js';
import { sizeOfFamily, type Family } from '../cnf/families.js';
import { heldIn } from '../cnf/user-variables.js';
import { forDisplay, holding, nameOfNumber, numberOf, type LabelReading } from '../cnf/variables.js';
import { withVariables, type Problem } from '../formula/problem.js';
import { UsageError } from '../text/errors.js';
import { concreteFeatures } from './feature-model.js';
import { codedVariableCalled } from './restrictions.js';
import { describeVariables, isDefinition, settingFinder, type Subject } from './subject.js';

export type Label = readonly [label: string, reading?: LabelReading];

/** Some variables or families, or all the variables that have a name. */
export type Projection = readonly Label[] | 'named';

/** Of one problem, it can also be on the features that are not abstract. */
export type OwnProjection = Projection | 'concrete';

export const NO_NAMES =
  "no variable has a name. List the variables by number, or name them: in DIMACS, a comment such as 'c 1 rain' does.";

/** The user's numbers of a variable, or of the elements of a family. There are none if the problem lacks it. */
export function numbersCalled(problem: Problem, [label, reading]: Label): number[] {
  const number = settingFinder(problem)(label, reading);
  if (number !== undefined) return [number];
  const { families, coded } = problem.variables;
  const single = codedVariableCalled(problem.variables, label);
  if (single) return heldIn(single);
  const isCalled = ({ name }: Family): boolean => name === label.normalize('NFC');
  const family = families?.find(isCalled);
  const run = coded?.find(isCalled);
  if (run) return upTo(run.count * widthOf(run.coding), run.first);
  return family ? upTo(sizeOfFamily(family), family.first) : [];
}

export function namedVariables({ variables }: Problem): number[] {
  const shown = forDisplay(variables);
  return upTo(variables.count, 1).filter(
    (variable) => nameOfNumber(shown, numberOf(variables, variable)) !== undefined,
  );
}

/** The engine's variable for each of the user's numbers that the problem holds. */
export function variablesNumbered({ variables }: Problem, numbers: readonly number[]): number[] {
  if (!variables.numbers) return [...numbers];
  const wanted = new Set(numbers);
  return upTo(variables.count, 1).filter((variable) => wanted.has(numberOf(variables, variable)));
}

/** It takes the place of the problem's own projection. A count factor stands for other variables, so it is dropped. */
export function projected<Given extends Subject>(subject: Given, on: OwnProjection | undefined): Given {
  if (on === undefined) return subject;
  const { problem, chosen } = choose(subject.problem, on);
  const projection = [...new Set(chosen)].sort((a, b) => a - b);
  return {
    ...subject,
    problem: { ...problem, logic: { ...problem.logic, projection, countFactor: undefined } },
  };
}

/** `verb` says in a message what the variables were named for. */
export function choose(
  given: Problem,
  on: OwnProjection,
  verb = 'project on',
): { problem: Problem; chosen: number[] } {
  if (on === 'concrete') return { problem: given, chosen: concreteFeatures(given) };
  if (on === 'named') {
    const chosen = namedVariables(given);
    if (chosen.length === 0) throw new UsageError(`In ${given.source.name}, ${NO_NAMES}`);
    return { problem: given, chosen };
  }
  const numbers = on.flatMap((label) => {
    const found = numbersCalled(given, label);
    if (found.length > 0) return found;
    throw new UsageError(
      isDefinition(given, label[0])
        ? `'${label[0]}' is a definition, not a variable. ${verb[0].toUpperCase()}${verb.slice(1)} the variables in it.`
        : `There is no variable '${label[0]}' to ${verb}. ${describeVariables(given.variables)}`,
    );
  });
  const problem = withVariables(given, holding(given.variables, numbers));
  return { problem, chosen: variablesNumbered(problem, numbers) };
}

/** Matches a model that was read with a problem, and refuses one that is of another. */
import { assertionsOf, subjectOf, Valuation, type Assertion } from '../analysis/reasons/valuation.js';
import { ownerOf, patternOf, variablesOfRuns } from '../cnf/coding.js';
import { firstOf } from '../cnf/domain.js';
import { heldIn } from '../cnf/user-variables.js';
import { labelOf, labelOfNumber, userLabelOf, userTotalOf, type Variables } from '../cnf/variables.js';
import { isWrittenInNames, type Problem } from '../formula/problem.js';
import { isHelperName } from '../formula/spelling.js';
import { restrictionAsWritten } from '../formula/terms/domain-text.js';
import { readCondition } from '../language/given/conditions.js';
import type { WrittenModel } from '../language/given/model-file.js';
import type { WrittenPin } from '../language/given/pins.js';
import { NO_VALUES, type NumberedModel, statusIn, whyNoModel } from '../language/given/solver-output.js';
import { fileError, UsageError } from '../text/errors.js';
import { IntList } from '../text/int-list.js';
import { onceEach } from '../text/once-each.js';
import { shortened } from '../text/source.js';
import { grouped, plural } from '../text/wording.js';
import { withAtomsFor } from './restrictions.js';
import { matchPins, whyGone } from './saved-pins.js';
import { assumable, meaningOf, type Setting } from './subject.js';

/** MiniSat's `UNSAT` reads as a pin. It is one only if the problem has such a variable. */
export function refuseLoneStatus(problem: Problem, name: string, pins: readonly WrittenPin[]): void {
  const status = pins.length === 1 && pins[0].value && statusIn(pins[0].name);
  if (status && assumable(problem, [[status, true]]).length === 0)
    throw fileError(name, 'invalid-value', whyNoModel(status) ?? NO_VALUES);
}

/** The values as literals in the user's numbers, with each variable once. */
export function literalsOfModel(problem: Problem, written: WrittenModel): Int32Array {
  const literals = distinct(problem, written.name, writtenLiterals(problem, written));
  if (problem.variables.coded) refuseEmptyDomains(problem, written.name, literals);
  return literals;
}

function writtenLiterals(problem: Problem, written: WrittenModel): Int32Array {
  const { name } = written;
  if (written.kind === 'numbers') return numbered(problem, name, written);
  if (written.kind === 'names') return named(problem, name, written.settings);
  refuseLoneStatus(problem, name, written.pins);
  const { settings, gone } = matchPins(problem, written.pins);
  if (gone.length > 0) throw ofAnotherProblem(name, whyGone(problem, gone[0]));
  return named(problem, name, settings);
}

function refuseEmptyDomains({ variables }: Problem, file: string, literals: Int32Array): void {
  const assertions = assertionsOf(variables, literals);
  refuseLooseBits(variables, file, literals, assertions);
  const valuation = new Valuation(variables.total, assertions);
  for (const { restriction } of new Map(assertions.map((each) => [subjectOf(each), each])).values()) {
    if (!restriction || valuation.valuesLeft(restriction).size > 0) continue;
    const message = `No value of '${userLabelOf(variables, restriction)}' meets all that is given for it. Keep one value, and one model.`;
    throw fileError(file, 'invalid-value', message);
  }
}

/** Bits that spell no value have no assertion, so no reason could cite them and no assumption could keep them. */
function refuseLooseBits(
  variables: Variables,
  file: string,
  literals: Int32Array,
  assertions: readonly Assertion[],
): void {
  const spelled = new Set(assertions.map(({ literal }) => ownerOf(variables, Math.abs(literal))?.first));
  for (const literal of literals) {
    const owner = ownerOf(variables, Math.abs(literal));
    if (!owner || spelled.has(owner.first)) continue;
    const message = `The bits that are given for '${userLabelOf(variables, owner)}' spell no value of its domain. Give all the bits of one value, or none.`;
    throw fileError(file, 'invalid-value', message);
  }
}

/** The problem with an atom for each condition among the values that needs one. */
export function withConditionsOf(problem: Problem, written: WrittenModel): Problem {
  if (!problem.variables.coded || written.kind === 'numbers') return problem;
  const settings = written.kind === 'names' ? written.settings : matchPins(problem, written.pins).settings;
  const restrictions = assumable(problem, settings).flatMap((setting) => {
    const meaning = meaningOf(problem, setting);
    return typeof meaning === 'object' && meaning.values.size !== 1 ? meaning : [];
  });
  return withAtomsFor(problem, restrictions).problem;
}

/** The same values, as assumptions. */
export function settingsOfModel(given: Problem, written: WrittenModel): Setting[] {
  const problem = withConditionsOf(given, written);
  const { variables } = problem;
  return assertionsOf(variables, literalsOfModel(problem, written)).map(
    ({ literal, restriction }): Setting => {
      if (restriction) return [restrictionAsWritten(variables, restriction), true];
      const number = Math.abs(literal);
      const label = isWrittenInNames(problem) ? labelOfNumber(variables, number) : variables.prefix + number;
      return [label, literal > 0, 'number-first'];
    },
  );
}

function ofAnotherProblem(file: string, fact: string): Error {
  return fileError(file, 'unknown-name', `${fact}. Check that this is a model of that file.`);
}

function named(problem: Problem, file: string, settings: readonly Setting[]): Int32Array {
  const literals = settings.flatMap((setting) => {
    const [name, value] = setting;
    // `show` prints them with a model, and the variables decide them.
    if (problem.shown?.list.some((definition) => definition.name === name)) return [];
    const held = typeof value === 'boolean' ? codingNames(problem.variables).get(name) : undefined;
    if (held !== undefined && !value) return -held;
    const meaning = held !== undefined && !readCondition(name) ? held : meaningInFile(problem, file, setting);
    if (typeof meaning === 'number') return meaning;
    if (meaning)
      return meaning.values.size === 1
        ? patternOf(meaning, firstOf(meaning.values))
        : withAtomsFor(problem, [meaning]).literals;
    // `solve --aux` shows the helpers too, and the other values decide them.
    if (problem.logic.kind === 'formula' && isHelperName(name)) return [];
    throw ofAnotherProblem(file, `${problem.source.name} has no variable '${shortened(name)}'`);
  });
  return Int32Array.from(literals);
}

/** By the names that a solver's answer to `cnf` has for them. */
const codingNames = onceEach((variables: Variables) => {
  const held = [...variablesOfRuns(variables.coded)].flatMap(heldIn);
  return new Map(held.map((variable) => [labelOf(variables, variable), variable]));
});

function meaningInFile(problem: Problem, file: string, setting: Setting): ReturnType<typeof meaningOf> {
  try {
    return meaningOf(problem, setting);
  } catch (error) {
    throw error instanceof UsageError ? fileError(file, 'invalid-value', error.message) : error;
  }
}

function numbered(problem: Problem, file: string, model: NumberedModel): Int32Array {
  const { literals, names, needsEveryValue } = model;
  const { source, variables } = problem;
  if (isWrittenInNames(problem) && names?.has(Math.abs(literals[0]))) {
    const settings = Array.from(literals, (literal): Setting => {
      const name = names.get(Math.abs(literal));
      if (name !== undefined) return [name, literal > 0];
      const message = `The comments name other variables, but not ${Math.abs(literal)}. Add a line 'c ${Math.abs(literal)} NAME'.`;
      throw fileError(file, 'unknown-name', message);
    });
    return named(problem, file, settings);
  }
  const has = `${source.name} has ${plural(variables.total, 'variable')}`;
  const beyond = literals.find((literal) => Math.abs(literal) > variables.total);
  if (beyond !== undefined) {
    const advice =
      problem.logic.kind === 'formula'
        ? "If the solver got the output of 'satlens cnf', check the model against that."
        : 'Check that this is a model of that file.';
    const message = `The model has a value for variable ${Math.abs(beyond)}, but ${has}. ${advice}`;
    throw fileError(file, 'unknown-name', message);
  }
  if (needsEveryValue && literals.length < variables.total) {
    const message = `The model has ${plural(literals.length, 'value')}, but ${has}. It is cut off, or of another file.`;
    throw fileError(file, 'cut-off', message);
  }
  return literals;
}

function distinct({ variables }: Problem, file: string, literals: Int32Array): Int32Array {
  const signs = new Int8Array(variables.total + 1);
  const kept = new IntList(literals.length);
  for (let i = 0; i < literals.length; i++) {
    const number = Math.abs(literals[i]);
    const sign = literals[i] > 0 ? 1 : -1;
    if (signs[number] === -sign) {
      const owner = ownerOf(variables, number);
      const fact = owner
        ? `'${userLabelOf(variables, owner)}' has two values`
        : `'${labelOfNumber(variables, number)}' is both true and false`;
      const message = `The variable ${fact}. Keep one value, and one model.`;
      throw fileError(file, 'invalid-value', message);
    }
    if (signs[number] === 0) kept.push(literals[i]);
    signs[number] = sign;
  }
  return kept.view();
}

/** For a solver's answer that leaves out values which the constraints need. */
export function incompleteModel({ source, variables }: Problem, file: string, givenCount: number): Error {
  const message =
    `The model has values for ${grouped(givenCount)} of the ${plural(userTotalOf(variables), 'variable')} of ${source.name}, and they do not settle it. ` +
    'It may be of another file. To have it completed, give only its values, without the verdict.';
  return fileError(file, 'cut-off', message);
}

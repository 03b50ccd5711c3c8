/** What `verify --model` says: the model, or the constraints that reject it. */
import { MOST_BROKEN, type ModelVerdict } from '../../analysis/reasons/model-check.js';
import type { Literal, Model } from '../../cnf/clauses.js';
import type { UserValue } from '../../cnf/user-variables.js';
import { userTotalOf } from '../../cnf/variables.js';
import { constraintNoun, withDisplayNames, type Problem } from '../../formula/problem.js';
import type { ModelCheck } from '../../questions/verify-model.js';
import { inChunks, type Chunks } from '../../text/byte-writer.js';
import { grouped, listed, plural } from '../../text/wording.js';
import { gridFormat, groupsOf } from '../grids/format.js';
import { jsonText } from '../json.js';
import { columnsOf, keyColumns, literalTexts, settingsOfLiterals } from '../models/columns.js';
import { modelObject } from '../models/solution.js';
import { coreHeading } from '../verdicts.js';
import { argued, argumentLines, type Argued } from './arguments.js';
import { excerptLine, type Excerpt, excerptsOf } from './citing.js';
import { section } from './explanation-text.js';
import { partLines, underHeadings } from './sections.js';

export interface ModelVerification<Value = boolean> extends Argued<Value> {
  readonly valid: boolean;
  /** Whether some variables were given no value. */
  readonly partial: boolean;
  /** If it is valid: the given values, completed. */
  readonly model?: Readonly<Record<string, Value>>;
  /** The constraints that are false, each with the values of its variables. With `together`, a core. */
  readonly broken: readonly (Excerpt & { readonly values?: Readonly<Record<string, Value>> })[];
  /** How many there are. `broken` has the first 10,000 that are false. */
  readonly brokenCount: number;
  /** None of `broken` is false yet, but they cannot all hold with the values in `assumptions`. */
  readonly together?: true;
  readonly assumptions?: Readonly<Record<string, Value>>;
  /** With `together`. If false, time ran out, and some of `broken` may play no part. */
  readonly minimal?: boolean;
}

type Verdict<Kind> = Extract<ModelVerdict, { kind: Kind }>;

const MOST_LINES = 100;
const MOST_VALUES = 12;

export function modelVerificationOf({
  problem,
  givenCount,
  verdict,
}: ModelCheck): ModelVerification<UserValue> {
  const common = { valid: verdict.kind === 'right', partial: givenCount < userTotalOf(problem.variables) };
  const valuesOf = (literals: readonly Literal[]): Record<string, UserValue> =>
    Object.fromEntries(settingsOfLiterals(problem, literals));
  switch (verdict.kind) {
    case 'right':
      return {
        ...common,
        broken: [],
        brokenCount: 0,
        model: modelObject(keyColumns(problem), verdict.model),
      };
    case 'broken': {
      const broken = verdict.broken.map(({ part, literals }) => ({
        ...excerptsOf(problem, [part])[0],
        values: valuesOf(literals),
      }));
      return { ...common, broken, brokenCount: verdict.count };
    }
    case 'clash': {
      const { parts, minimal, argument } = verdict.core;
      return {
        ...common,
        broken: excerptsOf(problem, parts),
        brokenCount: parts.length,
        together: true,
        assumptions: valuesOf(verdict.literals),
        minimal,
        ...argued(problem, argument),
      };
    }
  }
}

/** `a = true and b = false`. Of many, the true ones come first: they are what breaks a count. */
export function valuesText(problem: Problem, literals: readonly Literal[]): string {
  const ordered =
    literals.length > MOST_VALUES && !problem.logic.coded
      ? literals.toSorted((a, b) => Math.sign(b) - Math.sign(a))
      : literals;
  return listed(literalTexts(withDisplayNames(problem), ordered), MOST_VALUES);
}

/** The verdict in a sentence or two. */
export function modelVerdictText({ problem, givenCount, verdict }: ModelCheck): string {
  const noun = constraintNoun(problem);
  const total = userTotalOf(problem.variables);
  const isPartial = givenCount < total;
  const subject = isPartial
    ? `The partial model (${grouped(givenCount)} of ${plural(total, 'variable')})`
    : 'The model';
  if (verdict.kind === 'broken') return `${subject} is wrong: it breaks ${plural(verdict.count, noun)}.`;
  if (verdict.kind === 'clash') {
    const why = verdict.literals.length > 0 ? 'it cannot be completed' : 'the problem has no model at all';
    return `${subject} is wrong: ${why}.`;
  }
  const note = problem.objectives ? ' Its cost, and whether it is a best one, are not checked.' : '';
  return `${subject} is right: ${isPartial ? 'it can be completed' : `it satisfies every ${noun}`}.${note}`;
}

function modelLines(problem: Problem, model: Model): Iterable<string> {
  const columns = columnsOf(problem, { isProjected: problem.format === 'bool', heldOnly: true });
  const groups = groupsOf({ problem }, columns, problem.variables.names.size > 0);
  return gridFormat({ goal: 'one' }, columns, groups).model(columns.values(model), 1);
}

function* brokenLines(problem: Problem, { broken, count }: Verdict<'broken'>): Generator<string> {
  const shown = new Map(broken.slice(0, MOST_LINES).map(({ part, literals }) => [part, literals]));
  const linesOf = (part: number): string[] => {
    const literals = shown.get(part);
    if (!literals) return [];
    const line = excerptLine(excerptsOf(problem, [part])[0]);
    return literals.length > 0 ? [line, `    but ${valuesText(problem, literals)}`] : [line];
  };
  const parts = broken.map(({ part }) => part);
  yield* section(
    'Broken:',
    underHeadings(problem, parts, (some) => some.flatMap(linesOf)),
  );
  if (count > MOST_LINES)
    yield `\nThese are the first ${MOST_LINES}. The JSON has up to ${grouped(MOST_BROKEN)}.\n`;
}

function* clashLines(problem: Problem, { core, literals }: Verdict<'clash'>): Generator<string> {
  const heading = coreHeading(core);
  yield* section(`${heading}:`, partLines(problem, core.parts));
  const settings = literalTexts(problem, literals);
  if (settings.length > 0) yield* section('Under these values:', settings);
  if (core.argument) yield* section('Why:', argumentLines(problem, core.argument));
}

function* text(check: ModelCheck): Generator<string> {
  const { verdict } = check;
  const problem = withDisplayNames(check.problem);
  yield `${modelVerdictText(check)}\n`;
  if (verdict.kind === 'right') yield* inChunks(modelLines(problem, verdict.model), '');
  else if (verdict.kind === 'broken') yield* brokenLines(problem, verdict);
  else yield* clashLines(problem, verdict);
}

export const modelCheckFormats = {
  text: (check: ModelCheck): Chunks => inChunks(text(check), ''),
  json: (check: ModelCheck): Chunks => jsonText(modelVerificationOf(check)),
};

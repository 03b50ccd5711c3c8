/** What `explain --why` says of one variable: why it is forced, or two models that show that it is not. */
import type { Literal } from '../../cnf/clauses.js';
import { restrictionOf } from '../../cnf/coding.js';
import { firstOf, isSubset } from '../../cnf/domain.js';
import type { UserValue } from '../../cnf/user-variables.js';
import { labelOf, userLabelOf } from '../../cnf/variables.js';
import { withDisplayNames, type Problem } from '../../formula/problem.js';
import { restrictionText, scalarText } from '../../formula/terms/domain-text.js';
import type { VariableStanding } from '../../questions/explain.js';
import { listed, printable } from '../../text/wording.js';
import { keyColumns, settingsOf, userValueText } from '../models/columns.js';
import { modelObject } from '../models/solution.js';
import { argued, argumentLines, type Argued } from './arguments.js';
import { excerptLine, type Excerpt, excerptsOf } from './citing.js';
import { section } from './explanation-text.js';

export type Why<Value = boolean> = { readonly status: 'sat'; readonly variable: string } & (
  | (Argued<Value> & {
      /** Its value in every model. */
      readonly value: Value;
      readonly because: readonly Excerpt[];
      /** If false, time ran out, and some of `because` may play no part. */
      readonly minimal: boolean;
    })
  | {
      readonly value: null;
      /** It is true in the first and false in the second, or has two different values in them. */
      readonly models: readonly Readonly<Record<string, Value>>[];
    }
);

function subjectText(
  { variables }: Problem,
  { variable, restriction, isCondition }: VariableStanding,
): string {
  if (!restriction) return labelOf(variables, variable);
  return isCondition ? restrictionText(variables, restriction) : userLabelOf(variables, restriction);
}

/** The forced value of what was asked about. */
function forcedValue({ problem, restriction, isCondition }: VariableStanding, literal: Literal): UserValue {
  if (!restriction) return literal > 0;
  const forced = restrictionOf(problem.logic, literal)?.values ?? restriction.values;
  return isCondition ? isSubset(forced, restriction.values) : firstOf(restriction.values);
}

export function whyOf(answer: VariableStanding): Why<UserValue> {
  const { problem, standing } = answer;
  const common = { status: 'sat', variable: subjectText(problem, answer) } as const;
  if (standing.kind === 'open')
    return {
      ...common,
      value: null,
      models: standing.models.map((model) => modelObject(keyColumns(problem), model)),
    };
  const { parts, minimal, argument } = standing.grounds;
  const because = excerptsOf(problem, parts);
  return {
    ...common,
    value: forcedValue(answer, standing.literal),
    because,
    minimal,
    ...argued(problem, argument),
  };
}

const MOST_LISTED = 40;

export function* whyText(answer: VariableStanding): Generator<string> {
  const { standing, isCondition, hasAssumptions } = answer;
  const problem = withDisplayNames(answer.problem);
  const name = printable(isCondition ? `'${subjectText(problem, answer)}'` : subjectText(problem, answer));
  if (standing.kind === 'open') {
    const [first, second] = standing.models.map((model) => settingsOf(keyColumns(problem), model));
    const trueIn = (settings: typeof first): string =>
      listed(
        settings.flatMap(([each, value]) =>
          typeof value !== 'boolean' ? `${each} = ${scalarText(value)}` : value ? each : [],
        ),
        MOST_LISTED,
      ) || 'none';
    const shared = first.filter(([, value], column) => value === second[column][1]);
    const own = (settings: typeof first): typeof first =>
      settings.filter((_, column) => first[column][1] !== second[column][1]);
    yield `${name} is not forced.\n`;
    yield* section(
      `Here are two models, ${problem.logic.coded ? 'without what is false' : 'by the variables that are true'}:`,
      [
        `in both:            ${trueIn(shared)}`,
        `only in the first:  ${trueIn(own(first))}`,
        `only in the second: ${trueIn(own(second))}`,
      ],
    );
    return;
  }
  const { parts, minimal, argument } = standing.grounds;
  const usesNoAssumption = typeof argument === 'object' && argument.every(({ kind }) => kind !== 'given');
  const scope = hasAssumptions && !usesNoAssumption ? ' under the assumptions' : '';
  yield `${name} is ${printable(userValueText(forcedValue(answer, standing.literal)))} in every model${scope}.\n`;
  const excerpts = excerptsOf(problem, parts).map(excerptLine);
  if (parts.length > 0)
    yield* section(
      `It follows from${minimal ? '' : ' these (time ran out, so some may play no part)'}:`,
      excerpts,
    );
  if (argument?.length) yield* section('Why:', argumentLines(problem, argument));
}

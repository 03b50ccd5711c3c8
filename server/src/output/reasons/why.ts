/** What `explain --why` says of one variable: why it is forced, or two models that show that it is not. */
import { labelOf } from '../../cnf/variables.js';
import { withDisplayNames } from '../../formula/problem.js';
import type { VariableStanding } from '../../questions/explain.js';
import { listed, printable } from '../../text/wording.js';
import { keyColumns, settingsOf } from '../models/columns.js';
import { modelObject } from '../models/solution.js';
import { argued, argumentLines, type Argued } from './arguments.js';
import { excerptLine, type Excerpt, excerptsOf } from './citing.js';
import { section } from './explanation-text.js';

export type Why = { readonly status: 'sat'; readonly variable: string } & (
  | (Argued & {
      /** Its value in every model. */
      readonly value: boolean;
      readonly because: readonly Excerpt[];
      /** If false, time ran out, and some of `because` may play no part. */
      readonly minimal: boolean;
    })
  | {
      readonly value: null;
      /** It is true in the first, and false in the second. */
      readonly models: readonly Readonly<Record<string, boolean>>[];
    }
);

export function whyOf({ problem, variable, standing }: VariableStanding): Why {
  const common = { status: 'sat', variable: labelOf(problem.variables, variable) } as const;
  if (standing.kind === 'open')
    return {
      ...common,
      value: null,
      models: standing.models.map((model) => modelObject(keyColumns(problem), model)),
    };
  const { parts, minimal, argument } = standing.grounds;
  const because = excerptsOf(problem, parts);
  return { ...common, value: standing.literal > 0, because, minimal, ...argued(problem, argument) };
}

const MOST_LISTED = 40;

export function* whyText({ problem: given, variable, standing }: VariableStanding): Generator<string> {
  const problem = withDisplayNames(given);
  const name = printable(labelOf(problem.variables, variable));
  if (standing.kind === 'open') {
    const [first, second] = standing.models.map((model) => settingsOf(keyColumns(problem), model));
    const trueIn = (settings: typeof first): string =>
      listed(
        settings.flatMap(([each, value]) => (value ? each : [])),
        MOST_LISTED,
      ) || 'none';
    const shared = first.filter(([, value], column) => value === second[column][1]);
    const own = (settings: typeof first): typeof first =>
      settings.filter((_, column) => first[column][1] !== second[column][1]);
    yield `${name} is not forced.\n`;
    yield* section('Here are two models, by the variables that are true:', [
      `in both:            ${trueIn(shared)}`,
      `only in the first:  ${trueIn(own(first))}`,
      `only in the second: ${trueIn(own(second))}`,
    ]);
    return;
  }
  const { parts, minimal, argument } = standing.grounds;
  yield `${name} is ${standing.literal > 0} in every model.\n`;
  const excerpts = excerptsOf(problem, parts).map(excerptLine);
  if (parts.length > 0)
    yield* section(
      `It follows from${minimal ? '' : ' these (time ran out, so some may play no part)'}:`,
      excerpts,
    );
  if (argument) yield* section('Why:', argumentLines(problem, argument));
}

/** The text of `explain`, in sections. Each is written as soon as its analysis has ended. */
import type { DomainLeft } from '../../analysis/consequences/domains-left.js';
import { restrictionOf } from '../../cnf/coding.js';
import type { UserValue } from '../../cnf/user-variables.js';
import { userLabelOf } from '../../cnf/variables.js';
import { constraintNoun, partSpans, withDisplayNames, type Problem } from '../../formula/problem.js';
import type { Knowledge } from '../../questions/explain.js';
import type { ClashOfSections } from '../../questions/sections.js';
import { inChunks } from '../../text/byte-writer.js';
import { listed, plural, printable } from '../../text/wording.js';
import { literalTexts, userValueText } from '../models/columns.js';
import { coreHeading, statusWords } from '../verdicts.js';
import { anomalySections } from './anomalies.js';
import { groundsLines } from './arguments.js';
import { excerptLine, excerptOfPart } from './citing.js';
import { domainLeftText, explanationOf, type Explanation } from './explanation.js';
import { partLines, sectionClashOf, sectionsHeading } from './sections.js';
import { statementsOf } from './shortage.js';

type Unsatisfiable = Extract<Explanation<UserValue>, { status: 'unsat' }>;
type Satisfiable = Extract<Explanation<UserValue>, { status: 'sat' }>;

/** A shortage is about whole lines, so past this their instances are only counted. */
const MOST_BESIDE_SHORTAGE = 12;

function statementLines(problem: Problem, parts: readonly number[]): string[] {
  const counts = new Map<number, number>();
  for (const { start } of partSpans(problem, parts)) counts.set(start, 1 + (counts.get(start) ?? 0));
  return statementsOf(problem, parts).map((span) => {
    const count = counts.get(span.start) ?? 1;
    const excerpt = excerptOfPart(problem, span);
    return count > 1
      ? `${excerptLine({ ...excerpt, bindings: undefined })}  (${plural(count, 'instance')})`
      : excerptLine(excerpt);
  });
}

export function* section(title: string, lines: readonly string[]): Generator<string> {
  yield `\n${title}\n`;
  for (const line of lines) yield `  ${printable(line)}\n`;
}

function settingLines(settings: Readonly<Record<string, UserValue>>): string[] {
  return Object.entries(settings).map(([name, value]) => `${name} = ${userValueText(value)}`);
}

function* coreText(
  { core, assumptions, minimalAssumptions, shortage }: Unsatisfiable,
  heading: string,
  lines: readonly string[],
  assumed: readonly string[],
  isAboutValues: boolean,
): Generator<string> {
  if (core.length > 0) yield* section(`${heading}:`, lines);
  const partial = minimalAssumptions || shortage ? '' : ' (time ran out, so some may play no part)';
  if (assumptions && core.length > 0)
    yield* section(`Under the assumptions${partial}:`, isAboutValues ? assumed : settingLines(assumptions));
  else if (isAboutValues) yield* section('No value meets these assumptions:', assumed);
  else if (assumptions) yield* section('Assumed to be both true and false:', Object.keys(assumptions));
}

function* repairText({ core, repair, shortage }: Unsatisfiable): Generator<string> {
  const title = `Without ${repair.length === 1 ? 'this' : 'these'}, the rest can hold:`;
  if (repair.length > 0) yield* section(title, repair.map(excerptLine));
  else if (core.length > 0 && !shortage) yield '\nTime ran out before a repair was found.\n';
}

function forcedText({ forced }: Satisfiable, isComplete: boolean, given: string): Generator<string> {
  const lines = settingLines(forced);
  const none = `No variable ${isComplete ? 'is' : 'is known to be'} forced.`;
  return section(lines.length > 0 ? `${plural(lines.length, 'forced variable')}${given}:` : none, lines);
}

/** Of the numbers and choices that are not forced. Those that can have any value are only counted. */
function* domainsText(
  { variables }: Problem,
  domains: readonly DomainLeft[],
  given: string,
): Generator<string> {
  const open = domains.filter(({ values }) => values.size > 1);
  const whole = open.filter(({ values, coding, isExact }) => isExact && values.size === coding.domain.size);
  const isWhole = new Set(whole);
  const lines = open.flatMap((left) => (isWhole.has(left) ? [] : domainLeftText(variables, left)));
  if (lines.length > 0) yield* section(`What is left of the domains${given}:`, lines);
  const names = listed(whole.map((left) => userLabelOf(variables, left)));
  if (whole.length > 0) yield `\n${printable(names)} can${whole.length > 1 ? ' each' : ''} have any value.\n`;
}

function* redundantText(
  { redundant, complete }: Satisfiable,
  noun: string,
  given: string,
): Generator<string> {
  yield* section(
    redundant.length > 0
      ? `${plural(redundant.length, `redundant ${noun}`)}, implied by the rest${given}:`
      : `No ${noun} ${complete ? 'is' : 'is known to be'} redundant.`,
    redundant.map(excerptLine),
  );
  if (!complete) yield '\nTime ran out, so there may be more.\n';
}

/** The sections that can be written from what is known. Later knowledge only adds to them. */
function paragraphsOf(problem: Problem, known: Knowledge, given: string): Iterable<string>[] {
  const { status, core, forced, isFinal } = known;
  if (!status && !isFinal) return [];
  const explanation = explanationOf(problem, known);
  const sections: Iterable<string>[] = [[`${statusWords[explanation.status]}\n`]];
  if (explanation.status === 'unsat') {
    const clashing = known.clash?.assumptions ?? [];
    const isAboutValues = clashing.some((literal) => restrictionOf(problem.logic, literal));
    if (core || isFinal)
      sections.push(
        coreText(
          explanation,
          core ? coreHeading(core) : '',
          core?.shortage && core.parts.length > MOST_BESIDE_SHORTAGE
            ? statementLines(problem, core.parts)
            : partLines(problem, core?.parts ?? []),
          literalTexts(problem, clashing),
          isAboutValues,
        ),
      );
    if (isFinal) sections.push(repairText(explanation));
    if (isFinal && (core?.argument || core?.shortage) && core.parts.length > 0)
      sections.push(section('Why:', groundsLines(problem, core)));
  } else if (explanation.status === 'sat') {
    if (forced || isFinal) sections.push(forcedText(explanation, forced?.complete === true, given));
    if (known.domains) sections.push(domainsText(problem, known.domains, given));
    if (known.anomalies)
      for (const [title, lines] of anomalySections(problem, known, given))
        sections.push(section(title, lines));
    if (isFinal) sections.push(redundantText(explanation, constraintNoun(problem), given));
  }
  return sections;
}

export async function* explanationText(
  problem: Problem,
  survey: AsyncIterable<Knowledge> | Iterable<Knowledge>,
  hasAssumptions: boolean,
): AsyncGenerator<string> {
  const named = withDisplayNames(problem);
  let written = 0;
  for await (const known of survey) {
    const sections = paragraphsOf(named, known, hasAssumptions ? ' under the assumptions' : '');
    for (; written < sections.length; written++) yield* inChunks(sections[written], '');
  }
}

export function* sectionClashText(problem: Problem, found: ClashOfSections): Generator<string> {
  const { sections, lines, assumptions } = sectionClashOf(withDisplayNames(problem), found);
  yield `${statusWords.unsat}\n`;
  const rows = found.groups.map(
    ({ first, end }, i) => `${lines[i]}:1  ${sections[i]}  (${plural(end - first, 'clause')})`,
  );
  if (rows.length > 0) yield* section(`${sectionsHeading(found)}:`, rows);
  if (assumptions)
    yield* section(
      rows.length > 0 ? 'Under the assumptions:' : 'Assumed to be both true and false:',
      settingLines(assumptions),
    );
}

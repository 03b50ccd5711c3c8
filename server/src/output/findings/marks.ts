/** What the analyses found, as findings on the text: the editor's marks, and the output of `check`. */
import { partsOfShortage, type Shortage } from '../../analysis/linear/shortage.js';
import { MOST_EXPLAINED } from '../../analysis/survey.js';
import { Op, opOf, rootsOfConstraint, spanOfNode } from '../../formula/formula.js';
import { bindingsText } from '../../formula/instances.js';
import {
  constraintCount,
  constraintNoun,
  constraintSpan,
  isWrittenInNames,
  markedSpan,
  type PartSpan,
  partSpans,
  type Problem,
} from '../../formula/problem.js';
import { commentOutParts, removeConstraint } from '../../language/editing/constraint-edits.js';
import type { InputFile } from '../../language/read.js';
import { isImported } from '../../language/syntax/nodes.js';
import type { Knowledge } from '../../questions/explain.js';
import { finding, type Finding, Findings, type Fix, inTextOrder } from '../../text/diagnostic.js';
import { lineText, placeOf } from '../../text/places.js';
import { factsAt } from '../../text/source-map.js';
import { filledLines, shortened, type Span } from '../../text/source.js';
import { grouped, plural } from '../../text/wording.js';
import { anomalyMarks } from '../reasons/anomalies.js';
import { citedFrom, linesText, quotedPart, shortTextOf } from '../reasons/citing.js';
import { shortageSentences } from '../reasons/shortage.js';
import { deadValueMarks } from './dead-values.js';

const MOST_CORE_MARKS = 200;
const MOST_LINKS = 20;
/** The links of a clause stand above its hover, and a long core would push that out of view. */
const MOST_CLAUSE_LINKS = 3;

/** Where to say something about the file as a whole. */
export function headline(problem: Problem, file: InputFile): Span {
  const first = file.format === 'bool' && constraintCount(problem.logic) > 0 && constraintSpan(problem, 0);
  if (first && !isImported(file, first.start)) return first;
  const [firstLine = { start: 0, end: 0 }] = filledLines(problem.source);
  return ('header' in file && file.header) || firstLine;
}

/** `hints` are the file's other findings. None is repeated, and a clause that has one is not also called redundant. */
export function marksOf(
  problem: Problem,
  file: InputFile,
  known: Knowledge,
  hints: readonly Finding[],
  /** What shows the whole of a core that is too long to mark. */
  wayToCore = "'satlens explain'",
): Finding[] {
  const constants = constantMarks(problem, known).filter(
    (mark) => !hints.some(({ code, start }) => code === mark.code && start === mark.start),
  );
  const taken = [...constants, ...hints.filter(({ severity }) => severity === 'hint')];
  return inTextOrder([
    ...coreMarks(problem, file, known, wayToCore),
    ...constants,
    ...deadValueMarks(problem, file, known),
    ...anomalyMarks(problem, known),
    ...redundantMarks(problem, file, known, taken),
  ]).filter(
    // An imported rule that is redundant here may be needed elsewhere.
    ({ code, start }) => markedInImports.includes(code) || !isInImport(problem, start),
  );
}

const markedInImports: readonly Finding['code'][] = ['unsatisfiable', 'dead-feature', 'false-optional'];

function isInImport({ source: { map } }: Problem, offset: number): boolean {
  return map !== undefined && factsAt(map, offset).role === 'imported';
}

function coreMarks(problem: Problem, file: InputFile, known: Knowledge, wayToCore: string): Finding[] {
  const { status, core, repair, isFinal } = known;
  if (status !== 'unsat' || (!core && !isFinal)) return [];
  const noun = constraintNoun(problem);
  // In DIMACS, unsatisfiable is often the expected answer.
  const severity = isWrittenInNames(problem) ? 'warning' : 'information';
  const fixes = repair && repairFixes(problem, file, repair);
  if (!core || (!core.minimal && !core.shortage)) {
    const narrowed = core
      ? ` Time ran out before a minimal core was found; the clash is among ${plural(core.parts.length, noun)}.`
      : '';
    return [
      finding('unsatisfiable', headline(problem, file), `The ${noun}s cannot all hold.${narrowed}`, {
        severity,
        fixes,
      }),
    ];
  }
  const spans = partSpans(problem, core.parts);
  // A line is marked once, however many of its instances take part.
  const byStart = new Map<number, PartSpan[]>();
  for (const span of spans) {
    if (!byStart.has(span.start)) byStart.set(span.start, []);
    byStart.get(span.start)?.push(span);
  }
  // Only some parts of a long core are marked. Those that the fix removes go first, so that they are among them.
  const repaired = new Set(repair ?? core.parts.slice(-1));
  const first = spans.filter((_, i) => repaired.has(core.parts[i]));
  const marked = [...new Set([...first, ...spans].map((span) => span.start))].slice(0, MOST_CORE_MARKS);
  const lastLine = lineText(placeOf(problem.source, marked.at(-1) ?? 0));
  const stop =
    marked.length < byStart.size
      ? ` Only ${marked.length} of the ${grouped(byStart.size)} are marked, and the marks stop at ${lastLine}. ${wayToCore} lists all.`
      : '';
  // No one part ends all clashes if the repair, which is minimal, has several.
  const hasOtherClash = repair !== undefined && repair.length > 1;
  // A shortage may be another clash than the core.
  const totals =
    core.shortage && isAbout(core.shortage, core.parts)
      ? shortageSentences(problem, core.shortage).join(' ')
      : undefined;
  return marked.map((start) => {
    const own = byStart.get(start) ?? [];
    const others = spans.filter((other) => other.start !== start);
    const related = others.slice(0, noun === 'clause' ? MOST_CLAUSE_LINKS : MOST_LINKS).map((other) => ({
      start: other.start,
      end: other.end,
      message: `Clashes with ${quotedPart(problem, other)}.`,
    }));
    const span = markedSpan(own[0]);
    return finding(
      'unsatisfiable',
      span,
      (totals ?? clashMessage(problem, own, others, hasOtherClash)) + stop,
      {
        severity,
        fixes,
        related,
      },
    );
  });
}

function isAbout(shortage: Shortage, parts: readonly number[]): boolean {
  const own = new Set(partsOfShortage(shortage));
  return parts.every((part) => own.has(part));
}

/** A lone `0` is easy to overlook, and makes the whole file unsatisfiable. */
export function emptyClauseMarks(problem: Problem): Finding[] {
  const { logic } = problem;
  if (logic.kind !== 'clauses') return [];
  const { offsets } = logic.clauses;
  for (let clause = 0; clause < offsets.length - 1; clause++) {
    if (offsets[clause] < offsets[clause + 1]) continue;
    const span = constraintSpan(problem, clause);
    return [finding('unsatisfiable', span, clashMessage(problem, [span], []), { severity: 'information' })];
  }
  return [];
}

const MOST_INSTANCES = 8;
const LONGEST_FACT = 120;

/** `this`, `this (with r = 1; with r = 3)`, a clause in its names, or what a feature tree says there. */
function subjectOf(own: readonly PartSpan[]): string {
  if (own[0].named) return shortened(own[0].named, LONGEST_FACT);
  if (own[0].fact) return `'${shortened(own[0].fact, LONGEST_FACT)}'`;
  const instances = own.flatMap(({ instance }) =>
    instance?.bindings.length ? `with ${bindingsText(instance.bindings)}` : [],
  );
  if (instances.length === 0) return 'this';
  const more =
    instances.length > MOST_INSTANCES ? [`and ${grouped(instances.length - MOST_INSTANCES)} more`] : [];
  return `this (${[...instances.slice(0, MOST_INSTANCES), ...more].join('; ')})`;
}

function clashMessage(
  problem: Problem,
  own: readonly PartSpan[],
  others: readonly PartSpan[],
  hasOtherClash = false,
): string {
  const noun = constraintNoun(problem);
  if (others.length === 0) {
    return noun === 'clause'
      ? "Unsatisfiable: a lone '0' is the empty clause, which cannot hold."
      : `Unsatisfiable: ${subjectOf(own)} can never hold.`;
  }
  const rest =
    others.length <= MOST_LINKS
      ? citedFrom(problem, own[0], others)
      : problem.instances
        ? linesText(problem, others)
        : `${grouped(others.length)} other ${noun}s`;
  const advice = hasOtherClash
    ? 'Changing or removing one of them ends only this clash, and there is another.'
    : 'Change or remove one of them.';
  return `Unsatisfiable: ${subjectOf(own)} cannot hold together with ${rest}. ${advice}`;
}

function repairFixes(problem: Problem, file: InputFile, repair: readonly number[]): Fix[] {
  const edits = commentOutParts(problem, file, repair);
  const spans = partSpans(problem, repair);
  const what =
    spans.length === 1
      ? `'${shortTextOf(problem, spans[0], 30)}' on `
      : `${plural(spans.length, constraintNoun(problem))} on `;
  return edits ? [{ title: `Comment out ${what}${linesText(problem, spans)}`, edits }] : [];
}

function constantMarks(problem: Problem, { constant }: Knowledge): Finding[] {
  const { logic } = problem;
  if (!constant || logic.kind !== 'formula') return [];
  const findings = new Findings(MOST_EXPLAINED);
  const mark = (span: Span, value: boolean): void =>
    findings.add(
      finding(
        value ? 'always-true' : 'always-false',
        span,
        `This is always ${value}, whatever its variables are.`,
      ),
    );
  for (const { node, value } of constant.nodes) mark(spanOfNode(logic.formula, node), value);
  for (const { constraint, value } of constant.lines) mark(constraintSpan(problem, constraint), value);
  return findings.list();
}

/**
 * Whether a constraint only checks the data, as `n >= 4` does. It is meant to be always true, so it is not called
 * redundant.
 */
function isMereCondition({ logic }: Problem, constraint: number): boolean {
  if (logic.kind !== 'formula' || !logic.formula.grouping?.isExpanded[constraint]) return false;
  return rootsOfConstraint(logic.formula, constraint).every(
    (root) => opOf(logic.formula, root) === Op.Constant,
  );
}

function redundantMarks(
  problem: Problem,
  file: InputFile,
  { redundant, impliers: known }: Knowledge,
  taken: readonly Span[],
): Finding[] {
  if (!redundant) return [];
  const noun = constraintNoun(problem);
  const findings = new Findings(MOST_EXPLAINED);
  const isTaken = new Set(taken.map(({ start, end }) => `${start} ${end}`));
  for (const constraint of redundant.constraints) {
    const span = constraintSpan(problem, constraint);
    if (isTaken.has(`${span.start} ${span.end}`) || isMereCondition(problem, constraint)) continue;
    findings.addLazily('redundant', () => {
      const impliers = known?.get(constraint)?.map((other) => constraintSpan(problem, other));
      const why = !impliers
        ? 'follows from the others'
        : impliers.length === 0
          ? 'always holds'
          : `follows from ${citedFrom(problem, span, impliers)}`;
      const related = impliers?.slice(0, MOST_LINKS).map((other) => ({
        start: other.start,
        end: other.end,
        message: `Implied by '${shortTextOf(problem, other)}'.`,
      }));
      // The edits are computed only when the fix is chosen, since finding the variables to keep takes a pass over the
      // file.
      const fix = {
        title: `Remove the redundant ${noun}`,
        get edits() {
          return removeConstraint(problem, file, constraint) ?? [];
        },
      };
      const fixes = file.format === 'dnf' || file.format === 'uvl' ? undefined : [fix];
      return finding('redundant', span, `This ${noun} is redundant: it ${why}.`, { related, fixes });
    });
  }
  return findings.list();
}

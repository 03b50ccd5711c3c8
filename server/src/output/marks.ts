/** What the analyses found, as findings on the text: the editor's marks, and the output of `check`. */
import { MOST_EXPLAINED } from '../analysis/survey.js';
import { spanOfNode } from '../formula/formula.js';
import { constraintNoun, constraintSpan, partSpans, type Problem } from '../formula/problem.js';
import type { Knowledge } from '../jobs/questions.js';
import { commentOutParts, removeConstraint } from '../language/constraint-edits.js';
import type { InputFile } from '../language/read.js';
import { finding, Findings, inTextOrder, type Finding, type Fix } from '../text/diagnostic.js';
import { placeOf } from '../text/places.js';
import { excerptOf, filledLines, type Span } from '../text/source.js';
import { grouped, listed, plural } from '../text/wording.js';
import { namedClause } from './named-clauses.js';

const MOST_CORE_MARKS = 200;
const MOST_LINKS = 20;

/** `line 3`, or `lines 1, 4 and 7`. */
export function linesText({ source }: Problem, spans: readonly Span[]): string {
  const lines = [...new Set(spans.map(({ start }) => placeOf(source, start).line))];
  return `${lines.length === 1 ? 'line' : 'lines'} ${listed(lines)}`;
}

/** Where to say something about the file as a whole. */
export function headline({ source }: Problem, file: InputFile): Span {
  if (file.format === 'bool' && file.formula.roots.length > 0)
    return spanOfNode(file.formula, file.formula.roots[0]);
  const [firstLine = { start: 0, end: 0 }] = filledLines(source);
  return ('header' in file && file.header) || firstLine;
}

/** `hints` are the file's other findings. A clause that has one is not also called redundant. */
export function marksOf(
  problem: Problem,
  file: InputFile,
  known: Knowledge,
  hints: readonly Finding[],
): Finding[] {
  const constants = constantMarks(problem, known);
  const taken = [...constants, ...hints.filter(({ severity }) => severity === 'hint')];
  return inTextOrder([
    ...coreMarks(problem, file, known),
    ...constants,
    ...redundantMarks(problem, file, known, taken),
  ]);
}

function coreMarks(problem: Problem, file: InputFile, known: Knowledge): Finding[] {
  const { status, core, repair, isFinal } = known;
  if (status !== 'unsat' || (!core && !isFinal)) return [];
  const noun = constraintNoun(problem);
  // In DIMACS, unsatisfiable is often the expected answer.
  const severity = problem.format === 'bool' ? 'warning' : 'information';
  const fixes = repair && repairFixes(problem, file, repair);
  if (!core?.minimal) {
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
  const partOf = new Map(spans.map((span, i) => [span, core.parts[i]]));
  const findings = new Findings(MOST_CORE_MARKS);
  // Of a long core only some are marked, and those that the fix removes must be among them.
  const repaired = new Set(repair ?? core.parts.slice(-1));
  const first = spans.filter((_, i) => repaired.has(core.parts[i]));
  for (const span of new Set([...first, ...spans])) {
    findings.addLazily('unsatisfiable', () => {
      const others = spans.filter((other) => other !== span);
      const related = others.slice(0, MOST_LINKS).map((other) => ({
        ...other,
        message: `Clashes with ${cited(problem, other, partOf.get(other) ?? 0)}.`,
      }));
      return finding('unsatisfiable', span, clashMessage(problem, span, others), {
        severity,
        fixes,
        related,
      });
    });
  }
  return findings.list();
}

/** `'8 -9 0'`, followed by the clause in its file's names if it has any. */
function cited(problem: Problem, span: Span, part: number): string {
  return [`'${excerptOf(problem.source, span)}'`, namedClause(problem, part)].filter(Boolean).join(' ');
}

/** A lone `0` is easy to overlook, and makes the whole file unsatisfiable. */
export function emptyClauseMarks(problem: Problem): Finding[] {
  const { logic } = problem;
  if (logic.kind !== 'clauses') return [];
  const { offsets } = logic.clauses;
  for (let clause = 0; clause < offsets.length - 1; clause++) {
    if (offsets[clause] < offsets[clause + 1]) continue;
    const span = constraintSpan(problem, clause);
    return [finding('unsatisfiable', span, clashMessage(problem, span, []), { severity: 'information' })];
  }
  return [];
}

function clashMessage(problem: Problem, span: Span, others: readonly Span[]): string {
  const noun = constraintNoun(problem);
  if (others.length === 0) {
    return noun === 'clause'
      ? "Unsatisfiable: a lone '0' is the empty clause, which cannot hold."
      : 'Unsatisfiable: this can never hold.';
  }
  const isOneLine = linesText(problem, [span]) === linesText(problem, [span, ...others.slice(0, MOST_LINKS)]);
  const rest =
    others.length > MOST_LINKS
      ? `${grouped(others.length)} other ${noun}s`
      : isOneLine
        ? listed(
            others.map((other) => `'${excerptOf(problem.source, other, 30)}'`),
            3,
          )
        : linesText(problem, others);
  return `Unsatisfiable: this cannot hold together with ${rest}. Change or remove one of them.`;
}

function repairFixes(problem: Problem, file: InputFile, repair: readonly number[]): Fix[] {
  const edits = commentOutParts(problem, file, repair);
  const spans = partSpans(problem, repair);
  const what =
    spans.length === 1
      ? `'${excerptOf(problem.source, spans[0], 30)}' on `
      : `${plural(spans.length, constraintNoun(problem))} on `;
  return edits ? [{ title: `Comment out ${what}${linesText(problem, spans)}`, edits }] : [];
}

function constantMarks({ logic }: Problem, { constant }: Knowledge): Finding[] {
  if (!constant || logic.kind !== 'formula') return [];
  const findings = new Findings(MOST_EXPLAINED);
  for (const { node, value } of constant.nodes) {
    const message = `This is always ${value}, whatever its variables are.`;
    findings.add(finding(value ? 'always-true' : 'always-false', spanOfNode(logic.formula, node), message));
  }
  return findings.list();
}

function redundantMarks(
  problem: Problem,
  file: InputFile,
  { redundant }: Knowledge,
  taken: readonly Span[],
): Finding[] {
  if (!redundant) return [];
  const noun = constraintNoun(problem);
  const findings = new Findings(MOST_EXPLAINED);
  const isTaken = new Set(taken.map(({ start, end }) => `${start} ${end}`));
  for (const constraint of redundant.constraints) {
    const span = constraintSpan(problem, constraint);
    if (isTaken.has(`${span.start} ${span.end}`)) continue;
    findings.addLazily('redundant', () => {
      const impliers = redundant.impliers.get(constraint)?.map((other) => constraintSpan(problem, other));
      const why = !impliers
        ? 'follows from the others'
        : impliers.length === 0
          ? 'always holds'
          : `follows from ${linesText(problem, impliers)}`;
      const related = impliers
        ?.slice(0, MOST_LINKS)
        .map((other) => ({ ...other, message: `Implied by '${excerptOf(problem.source, other)}'.` }));
      const edits = removeConstraint(problem, file, constraint);
      const fixes = edits && [{ title: `Remove the redundant ${noun}`, edits }];
      return finding('redundant', span, `This ${noun} is redundant: it ${why}.`, { related, fixes });
    });
  }
  return findings.list();
}

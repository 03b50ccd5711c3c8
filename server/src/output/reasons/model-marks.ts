/** The check of a model, as the editor shows it: marks on the text, and a message. */
import { constraintNoun, markedSpan, partSpans, type PartSpan } from '../../formula/problem.js';
import type { ModelCheck } from '../../questions/verify-model.js';
import { finding, Findings, type Finding } from '../../text/diagnostic.js';
import { plural } from '../../text/wording.js';
import { linesText, remarkOn } from './citing.js';
import { modelVerdictText, valuesText } from './model-check.js';

const MOST_MARKS = 200;

function rejectingParts({ verdict }: ModelCheck): readonly number[] {
  if (verdict.kind === 'right') return [];
  return verdict.kind === 'broken' ? verdict.broken.map(({ part }) => part) : verdict.core.parts;
}

function rejectingSpans(check: ModelCheck): PartSpan[] {
  return partSpans(check.problem, rejectingParts(check).slice(0, MOST_MARKS));
}

export function modelMarks(check: ModelCheck): Finding[] {
  const { problem, verdict } = check;
  if (verdict.kind === 'right') return [];
  const findings = new Findings(MOST_MARKS);
  const others = rejectingParts(check).length - 1;
  const company = others > 0 ? ` together with ${plural(others, `other ${constraintNoun(problem)}`)}` : '';
  const shared = verdict.kind === 'clash' ? valuesText(problem, verdict.literals) : '';
  rejectingSpans(check).forEach((span, i) => {
    const subject = [span.fact ? `'${span.fact}'` : 'this', remarkOn(span)].filter(Boolean).join(' ');
    const values = verdict.kind === 'broken' ? valuesText(problem, verdict.broken[i].literals) : shared;
    const what =
      verdict.kind === 'broken'
        ? `The model breaks ${subject}`
        : `The model cannot satisfy ${subject}${company}`;
    findings.add(finding('broken-by-model', markedSpan(span), `${what}${values && `: it has ${values}`}.`));
  });
  return findings.list();
}

/** It names the lines, since a text that the server does not follow gets no marks. */
export function modelMessage(check: ModelCheck): string {
  const spans = rejectingSpans(check);
  if (spans.length === 0) return modelVerdictText(check);
  const where =
    rejectingParts(check).length > MOST_MARKS
      ? `The first ${MOST_MARKS} are marked, from ${linesText(check.problem, spans.slice(0, 1))} on.`
      : `See ${linesText(check.problem, spans)}.`;
  return `${modelVerdictText(check)} ${where}`;
}

import { brokenParts } from '../formula/broken-parts.js';
import { markedSpan, partSpans, type Problem } from '../formula/problem.js';
import { WrongModel } from '../solvers/check.js';
import { SatlensError } from '../text/errors.js';
import { lineText, placeOf } from '../text/places.js';
import { excerptOf } from '../text/source.js';
import { grouped } from '../text/wording.js';

/** A solver knows no text, so its error learns here which constraint the model breaks. Any other stays as it is. */
export function withBrokenConstraint(error: unknown, problem: Problem): unknown {
  if (!(error instanceof WrongModel)) return error;
  const parts = brokenParts(problem.logic, error.model);
  if (parts.length === 0) return error;
  const [span] = partSpans(problem, [parts[0]]);
  const line = lineText(placeOf(problem.source, markedSpan(span).start));
  const text = span.fact ?? excerptOf(problem.source, span);
  const more = parts.length > 1 ? `, and ${grouped(parts.length - 1)} more` : '';
  return new SatlensError(WrongModel.text(error.solverName, ` It breaks '${text}' on ${line}${more}.`));
}

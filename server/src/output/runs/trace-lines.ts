/** A trace as lines, indented by the depth of the search. Every format for people is written from these. */
import type { Encoding } from '../../formula/encodings.js';
import { helperOrigins } from '../../formula/helper-origins.js';
import type { Problem } from '../../formula/problem.js';
import { spellerFor } from '../../formula/spelling.js';
import type { Step } from '../../solvers/textbook/steps.js';
import { printable } from '../../text/wording.js';
import { legendLines, legendOf } from '../problems/helper-legend.js';
import { treeLines } from '../problems/tree.js';
import { dagLines, detailsOf, sentenceOf, translationText } from './narration.js';
import { Voice } from './voice.js';

export interface TraceLine {
  readonly indent: number;
  readonly text: string;
  /** It is part of a drawing in characters, which only plain text can hold. */
  readonly isDrawing?: boolean;
}

const DEEPEST_INDENT = 30;

/** Returns a function that turns each next step into lines. */
export function lineMaker(
  problem: Problem,
  voice = new Voice(spellerFor(problem.variables)),
): (step: Step) => Generator<TraceLine> {
  let depth = 0;
  let before: Step | undefined;
  function* titled(title: string, lines: Iterable<string>, isDrawing = false): Generator<TraceLine> {
    yield { indent: 0, text: title, isDrawing };
    for (const text of lines) yield { indent: 1, text: isDrawing ? printable(text) : text, isDrawing };
  }
  return function* (step) {
    if (step.kind === 'root') voice.formula = step.formula;
    if (step.kind === 'translate') {
      yield* titled('Parse tree:', treeLines(problem), true);
      yield* titled('Translated formula:', [voice.math(translationText(step.dag, voice.spell))]);
      yield* titled('DAG:', dagLines(step.dag, voice));
    }
    if ('depth' in step) depth = step.depth;
    const isLast = step.kind === 'end' || step.kind === 'limit';
    const indent = Math.min(isLast ? 0 : 'depth' in step ? depth - 1 : depth, DEEPEST_INDENT);
    const helpers = 'helpers' in step ? helperLines(problem, step.helpers) : [];
    const details = detailsOf(step, voice);
    // A list that has helpers comes after what they stand for.
    if (helpers.length > 0 && details.length > 0) yield* titled('The helpers stand for:', helpers);
    yield { indent, text: sentenceOf(step, voice, before) };
    if (helpers.length > 0 && details.length === 0) yield* titled('The helpers stand for:', helpers);
    for (const text of details) yield { indent: indent + 1, text };
    if (step.kind === 'backjump') depth = step.level;
    before = step;
  };
}

function helperLines(problem: Problem, encoding: Encoding | undefined): string[] {
  return encoding ? legendLines(legendOf(problem, helperOrigins(problem.logic, encoding))) : [];
}

/** The same as plain text. */
export function traceWriter(problem: Problem): (step: Step) => Generator<string> {
  const linesOf = lineMaker(problem);
  return function* (step) {
    for (const { indent, text } of linesOf(step)) yield '  '.repeat(indent) + text;
  };
}

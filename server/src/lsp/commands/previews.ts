/** The requests behind the previews, Export CNF and Generate problem. */
import { clauseCount } from '../../cnf/clauses.js';
import { otherEncodingNote } from '../../formula/encodings.js';
import type { Problem } from '../../formula/problem.js';
import { cnfText, encode } from '../../output/problems/cnf.js';
import { expandedText } from '../../output/problems/expanded.js';
import { generatedText } from '../../output/problems/generated.js';
import { legendLines, legendOf } from '../../output/problems/helper-legend.js';
import { wcnfLines } from '../../output/problems/wcnf.js';
import type { CnfStyle } from '../../protocol.js';
import { requests } from '../../protocol/requests.js';
import * as ask from '../../questions/ask.js';
import type { Limits } from '../../questions/asking.js';
import { type Chunks, inChunks, joinChunks } from '../../text/byte-writer.js';
import { SatlensError } from '../../text/errors.js';
import type { Files } from '../files/files.js';
import { type Extent, writeExport } from '../files/huge-exports.js';
import type { Answering } from '../requests.js';
import type { Problems } from '../problems.js';
import type { SettingsProvider } from '../settings.js';

const LONGEST_PREVIEW = 2_000_000;
const MOST_LEGEND_LINES_ON_TOP = 25;
const LONGEST_GENERATED = 20_000_000;

function preview(chunks: Chunks, comment: string, remedy: string): string {
  const text = joinChunks(chunks, LONGEST_PREVIEW);
  if (text.length < LONGEST_PREVIEW) return text;
  return `${text.slice(0, text.lastIndexOf('\n') + 1)}${comment} The preview ends here. ${remedy} all of it.\n`;
}

interface CnfWriter {
  /** Each call gives the text anew. */
  readonly text: () => Chunks;
  readonly clauses: number;
}

/** A short model can have any number of clauses, so a worker encodes it. */
export async function cnfWriter(
  problem: Problem,
  style: CnfStyle & { helpers?: boolean },
  limits: Limits,
): Promise<CnfWriter> {
  const { logic } = problem;
  const encoded =
    logic.kind === 'clauses'
      ? encode(problem, style.encoding)
      : { problem, ...(await ask.encode(problem, style.encoding, limits)) };
  function* text(): Chunks {
    for (const note of notesOn(problem, style)) yield `${commentSign(style)} ${note}\n`;
    yield* cnfText(problem, style, encoded);
  }
  return { text, clauses: clauseCount(encoded.clauses) };
}

async function wcnfWriter(problem: Problem, limits: Limits): Promise<CnfWriter> {
  const encoded = await ask.encodeWeighted(problem, limits);
  return {
    text: () => inChunks(wcnfLines(problem, false, encoded)),
    clauses: clauseCount(encoded.hard.clauses) + encoded.soft.length,
  };
}

function commentSign({ format }: CnfStyle): string {
  return format === 'dimacs' ? 'c' : '//';
}

function omissionOf({ format }: Problem): string {
  return `The ${format === 'wcnf' ? 'soft clauses' : 'objectives'} are left out. "Export CNF" keeps them as WCNF.`;
}

/** How the clauses differ from what their style's name leads one to expect. */
function notesOn(problem: Problem, { encoding }: CnfStyle): string[] {
  return [otherEncodingNote(problem.logic, encoding), problem.objectives && omissionOf(problem)].filter(
    (note) => note !== undefined,
  );
}

export function cnfPreview(chunks: Chunks, style: CnfStyle): string {
  return preview(chunks, commentSign(style), '"Export CNF" saves');
}

/** A short legend comes first. A long one would push the clauses out of view. */
function withLegend(clauses: string, legend: readonly string[], style: CnfStyle): string {
  const comments = (...lines: string[]): string =>
    lines.map((line) => `${commentSign(style)} ${line}\n`).join('');
  if (legend.length === 0) return clauses;
  const whole = comments('What the helpers stand for:', ...legend.map((line) => `  ${line}`));
  return legend.length <= MOST_LEGEND_LINES_ON_TOP
    ? `${whole}\n${clauses}`
    : `${comments('What the helpers stand for is listed at the end.')}${clauses}\n${whole}`;
}

export function expansionPreview(problem: Problem): string {
  return preview(expandedText(problem), '//', "'satlens expand' writes");
}

export function answerPreviews(
  answer: Answering,
  problems: Problems,
  files: Files,
  settings: SettingsProvider,
): void {
  answer(requests.cnf, async ({ uri, ...style }, { signal }) => {
    const limits = { signal, timeLimit: settings.timeLimit };
    const problem = await problems.problemAt(uri, signal);
    const { text } = await cnfWriter(problem, { ...style, helpers: true }, limits);
    const legend = legendLines(legendOf(problem, await ask.helperOrigins(problem, style.encoding, limits)));
    return withLegend(cnfPreview(text(), style), legend, style);
  });

  answer(requests.expansion, async ({ uri }, { signal }) =>
    expansionPreview(await problems.problemAt(uri, signal)),
  );

  answer(requests.exportCnf, async ({ uri, file, warnsIfHuge, ...style }, { signal }) => {
    const problem = await problems.problemAt(uri, signal);
    const limits = { signal, timeLimit: settings.timeLimit };
    const { text, clauses } = await (style.format === 'wcnf'
      ? wcnfWriter(problem, limits)
      : cnfWriter(problem, style, limits));
    const note = style.format === 'wcnf' ? undefined : notesOn(problem, style).join(' ') || undefined;
    const extent = (): Extent => ({ count: clauses, noun: 'clause' });
    return writeExport(files, uri, { file, warnsIfHuge }, { output: text(), extent, note: () => note });
  });

  answer(requests.generate, (request) => {
    const text = joinChunks(generatedText({ ...request, seed: Date.now() }), LONGEST_GENERATED);
    if (text.length < LONGEST_GENERATED) return text;
    throw new SatlensError(
      "That problem is too large for an editor. Choose a smaller size, or use 'satlens generate'.",
    );
  });
}

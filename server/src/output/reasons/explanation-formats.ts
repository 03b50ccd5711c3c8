/** The output formats of `explain`: for the whole problem, for one variable, and for whole sections. */
import { upTo } from '../../analysis/session.js';
import type { Problem } from '../../formula/problem.js';
import type { Knowledge, VariableStanding } from '../../questions/explain.js';
import type { ClashOfSections } from '../../questions/sections.js';
import { type Chunks, inChunks } from '../../text/byte-writer.js';
import { UsageError } from '../../text/errors.js';
import { jsonText } from '../json.js';
import { coreFile, notOfClauses } from './core-file.js';
import { explanationText, sectionClashText } from './explanation-text.js';
import { explanationOf } from './explanation.js';
import { sectionClashOf } from './sections.js';
import { whyOf, whyText } from './why.js';

export const explanationFormats = {
  text: {
    whole: explanationText,
    why: (answer: VariableStanding): Chunks => inChunks(whyText(answer), ''),
    sections: (problem: Problem, found: ClashOfSections): Chunks =>
      inChunks(sectionClashText(problem, found), ''),
  },
  json: {
    async *whole(
      problem: Problem,
      survey: AsyncIterable<Knowledge> | Iterable<Knowledge>,
    ): AsyncGenerator<string> {
      for await (const known of survey) if (known.isFinal) yield* jsonText(explanationOf(problem, known));
    },
    why: (answer: VariableStanding): Chunks => jsonText(whyOf(answer)),
    sections: (problem: Problem, found: ClashOfSections): Chunks => jsonText(sectionClashOf(problem, found)),
  },
  dimacs: {
    /** Without a core it writes nothing. */
    async *whole(
      problem: Problem,
      survey: AsyncIterable<Knowledge> | Iterable<Knowledge>,
    ): AsyncGenerator<Uint8Array | string> {
      if (problem.logic.kind !== 'clauses') throw notOfClauses();
      for await (const { status, core, clash } of survey) {
        if (core) yield* coreFile(problem, core.parts, clash?.assumptions ?? [], core.minimal);
        if (core || status === 'sat') return;
      }
    },
    why(): Chunks {
      throw new UsageError('Why a variable is forced cannot be written as DIMACS. Choose text or JSON.');
    },
    sections: (problem: Problem, { groups, clash, minimal }: ClashOfSections): Chunks =>
      coreFile(
        problem,
        groups.flatMap(({ first, end }) => upTo(end - first, first)),
        clash.assumptions,
        minimal,
      ),
  },
};

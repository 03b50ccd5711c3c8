/** The output formats of `explain`: for the whole problem, and for one variable. */
import type { Problem } from '../../formula/problem.js';
import type { Knowledge, VariableStanding } from '../../questions/explain.js';
import { inChunks, type Chunks } from '../../text/byte-writer.js';
import { jsonText } from '../json.js';
import { explanationOf } from './explanation.js';
import { explanationText } from './explanation-text.js';
import { whyOf, whyText } from './why.js';

export const explanationFormats = {
  text: {
    whole: explanationText,
    why: (answer: VariableStanding): Chunks => inChunks(whyText(answer), ''),
  },
  json: {
    async *whole(
      problem: Problem,
      survey: AsyncIterable<Knowledge> | Iterable<Knowledge>,
    ): AsyncGenerator<string> {
      for await (const known of survey) if (known.isFinal) yield* jsonText(explanationOf(problem, known));
    },
    why: (answer: VariableStanding): Chunks => jsonText(whyOf(answer)),
  },
};

/** The output formats of `explain`: for the whole problem, and for one variable. */
import type { Problem } from '../../formula/problem.js';
import type { Knowledge } from '../../jobs/questions.js';
import { inChunks, type Chunks } from '../../text/byte-writer.js';
import { jsonText } from '../json.js';
import { explanationText } from './explanation-text.js';
import { explanationOf } from './explanation.js';
import { whyOf, whyText } from './why.js';

export const explanationFormats = {
  text: {
    whole: explanationText,
    why: (...subject: Parameters<typeof whyText>): Chunks => inChunks(whyText(...subject), ''),
  },
  json: {
    async *whole(
      problem: Problem,
      survey: AsyncIterable<Knowledge> | Iterable<Knowledge>,
    ): AsyncGenerator<string> {
      for await (const known of survey) if (known.isFinal) yield* jsonText(explanationOf(problem, known));
    },
    why: (...subject: Parameters<typeof whyOf>): Chunks => jsonText(whyOf(...subject)),
  },
};

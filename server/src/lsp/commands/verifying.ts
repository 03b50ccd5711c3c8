/** The requests behind "Check a model…" and "Check a proof…". */
import { modelMarks, modelMessage } from '../../output/reasons/model-marks.js';
import { proofMessage } from '../../output/reasons/proof-verdict.js';
import { requests } from '../../protocol/requests.js';
import * as ask from '../../questions/ask.js';
import type { Files } from '../files/files.js';
import type { Problems } from '../problems.js';
import type { Answering } from '../requests.js';
import type { SettingsProvider } from '../settings.js';

export function answerVerifying(
  answer: Answering,
  problems: Problems,
  files: Files,
  settings: SettingsProvider,
): void {
  answer(requests.checkModel, ({ uri, model }, cancel) =>
    problems.tiedTo(uri, cancel, async () => {
      const limits = { signal: cancel.signal, timeLimit: settings.timeLimit };
      const { problem, store } = await problems.studiedAt(uri, cancel.signal);
      // If this check fails, the marks of the one before must not pass for its result.
      store.learnModelMarks([]);
      const file =
        'text' in model
          ? { name: 'The clipboard', bytes: new TextEncoder().encode(model.text) }
          : await files.toRead(model.uri);
      const check = await ask.verifyModel(problem, await ask.loadModel(file, limits), limits);
      store.learnModelMarks(modelMarks(check));
      return { valid: check.verdict.kind === 'right', message: modelMessage(check) };
    }),
  );
  answer(requests.checkProof, ({ uri, proofUri }, cancel) =>
    problems.tiedTo(uri, cancel, async () => {
      const limits = { signal: cancel.signal, timeLimit: settings.timeLimit };
      const { problem } = await problems.studiedAt(uri, cancel.signal);
      const verdict = await ask.verifyProof(problem, await files.toRead(proofUri), limits);
      return { valid: verdict.valid, message: proofMessage(problem, verdict) };
    }),
  );
}

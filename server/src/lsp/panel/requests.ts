/** Routes the panel's requests, and gives each its time. */
import type { Connection } from 'vscode-languageserver';
import type { Request } from '../../protocol.js';
import { progressNotification } from '../../protocol/notifications.js';
import { requests } from '../../protocol/requests.js';
import type { Searcher } from '../../protocol/runs.js';
import type { Scope } from '../../protocol/scope.js';
import type { Limits } from '../../questions/asking.js';
import { Interrupted } from '../../solvers/budget.js';
import { baseName } from '../../text/wording.js';
import type { Files } from '../files/files.js';
import { writeExport } from '../files/huge-exports.js';
import type { Problems } from '../problems.js';
import { type Answering, OutOfTime } from '../requests.js';
import type { SettingsProvider } from '../settings.js';
import { anomaliesOf } from './anomalies.js';
import { circuitPicture } from './circuit.js';
import { claimDetail, claimList } from './claims.js';
import { completion, randomCompletion, cheapestCompletion } from './completing.js';
import { clashUnder, statesUnder } from './consequences.js';
import { countUnder, sharesUnder } from './counting.js';
import { describeRun } from './description.js';
import { exportOf, textToCopy } from './export.js';
import { gridsOf } from './grids.js';
import { karnaughMap } from './karnaugh.js';
import { modelPage } from './models.js';
import { sectionsUnder, whyForcedInRun } from './reasons.js';
import { rewritingView } from './rewriting.js';
import type { OpenRun, Runs } from './runs.js';
import { loadPins } from './saved-pins.js';
import { type Seeking, solveRun, tooSlowText } from './solving.js';
import { stepView } from './steps.js';
import { tablePage } from './table.js';

/** A question that the user did not ask must not keep a core busy for as long as their own may. */
const SIDE_QUESTION_SECONDS = 10;

type Cancellable = Limits & { readonly signal: AbortSignal };
type Work<Params, Result> = (run: OpenRun, params: Params, limits: Cancellable) => Result | Promise<Result>;

/** Where the limit is not the setting's, raising that would not help, so running out of time gets other words. */
async function withTimeoutText<T>(text: string, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw error instanceof Interrupted && error.reason === 'timeout' ? new OutOfTime(text) : error;
  }
}

export function answerPanel(
  connection: Connection,
  answer: Answering,
  problems: Problems,
  files: Files,
  settings: SettingsProvider,
  runs: Runs,
): void {
  function about<Params extends { run: number }, Result>(
    type: Request<Params, Result>,
    work: Work<Params, NoInfer<Result>>,
  ): void {
    answer(type, (params, { signal }) =>
      work(runs.get(params.run), params, { signal, timeLimit: settings.timeLimit }),
    );
  }

  function briefly<Params extends Scope, Result>(
    type: Request<Params, Result>,
    work: Work<Params, NoInfer<Result>>,
  ): void {
    about(type, (run, params, limits) => {
      if (params.isPatient || (limits.timeLimit ?? Infinity) <= SIDE_QUESTION_SECONDS)
        return work(run, params, limits);
      return withTimeoutText(`Time ran out after ${SIDE_QUESTION_SECONDS} s. Another try gets more.`, () =>
        work(run, params, { ...limits, timeLimit: SIDE_QUESTION_SECONDS }),
      );
    });
  }

  function seeking(run: OpenRun, searcher: Searcher, { signal, timeLimit }: Cancellable): Seeking {
    return {
      timeLimit,
      signal: run.stoppable(searcher, signal),
      onProgress: (text) =>
        void connection.sendNotification(progressNotification, { run: run.id, searcher, text }),
    };
  }

  answer(requests.open, async (opening, { signal }) => {
    const { uri, range, pinned, isTyped } = opening;
    const { timeLimit } = settings.current.analysis;
    const studied = await (isTyped
      ? withTimeoutText(tooSlowText(timeLimit), () => problems.studiedAt(uri, signal, range, timeLimit))
      : problems.studiedAt(uri, signal, range));
    // A run that nobody waits for must not close the one that a newer request has opened.
    if (signal.aborted) throw new Interrupted('cancelled');
    return describeRun(runs.add(opening, studied), baseName(studied.problem.source.name), pinned);
  });
  answer(requests.keep, ({ run }) => {
    runs.keepOnly(run);
    return null;
  });
  about(requests.stop, (run, { searcher }) => {
    run.stop(searcher);
    return null;
  });
  about(requests.solve, (run, params, limits) => {
    const { occasion, solver, ignoreObjectives } = params;
    return solveRun(run, params, {
      ...seeking(run, 'solve', limits),
      ignoreObjectives,
      ...(occasion === 'asked' && settings.solveRequest(solver)),
      ...(occasion === 'typed' && { timeLimit: settings.current.analysis.timeLimit, excludesLoading: true }),
    });
  });

  briefly(requests.states, (run, { pins }, limits) => statesUnder(run, pins, limits));
  briefly(requests.clash, (run, { pins }, limits) => clashUnder(run, pins, limits));
  briefly(requests.anomalies, (run, _, limits) => anomaliesOf(run, limits));
  briefly(requests.count, (run, { pins }, limits) => countUnder(run, pins, limits));
  briefly(requests.shares, (run, { pins }, limits) => sharesUnder(run, pins, limits));
  briefly(requests.sections, sectionsUnder);
  briefly(requests.whyForced, whyForcedInRun);
  briefly(requests.runClaims, (run, { pins }, limits) => claimList(run, pins, limits));
  briefly(requests.claim, claimDetail);
  briefly(requests.complete, (run, { pins, minimize }, limits) => {
    const request = seeking(run, 'complete', limits);
    return minimize === undefined
      ? completion(run, pins, request)
      : cheapestCompletion(run, pins, minimize, request);
  });
  briefly(requests.random, randomCompletion);
  briefly(requests.step, stepView);
  briefly(requests.table, ({ problem }, params, limits) => tablePage(problem, params, limits));
  briefly(requests.rewriting, ({ problem }, params, limits) => rewritingView(problem, params, limits));
  briefly(requests.karnaugh, ({ problem }, params, limits) => karnaughMap(problem, params, limits));

  about(requests.grids, ({ problem, shown }) => gridsOf(problem, shown));
  about(requests.models, modelPage);
  about(requests.circuit, (run, { model }, limits) => circuitPicture(run, model, limits));
  about(requests.loadPins, async (run, { file }, limits) => loadPins(run, await files.toRead(file), limits));
  about(requests.copy, async (run, exhibit, limits) =>
    textToCopy(await exportOf(run, exhibit, limits, true)),
  );
  about(requests.export, async (run, params, limits) =>
    writeExport(files, run.uri, params, await exportOf(run, params, limits)),
  );
}

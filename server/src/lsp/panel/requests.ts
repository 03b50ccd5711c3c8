/** Routes the panel's requests. Each is about the run that the panel shows. */
import type { Connection } from 'vscode-languageserver';
import type { Problem } from '../../formula/problem.js';
import {
  type KnownNews,
  knownNotification,
  type Params,
  progressNotification,
  type Request,
  type Result,
  type TableScope,
} from '../../protocol.js';
import { requests } from '../../protocol/requests.js';
import type { Limits } from '../../questions/asking.js';
import type { Files } from '../files/files.js';
import { writeExport } from '../files/huge-exports.js';
import type { Answering } from '../requests.js';
import type { OpenRun, Runs } from '../runs.js';
import type { SettingsProvider } from '../settings.js';
import { circuitPicture } from './circuit.js';
import { checkedClaims, claimDetail } from './claims.js';
import { runExport } from './export.js';
import { completion, randomFilling } from './filling.js';
import { modelUnderPins } from './grids.js';
import { insightInto, statesUnder } from './insight.js';
import { karnaughMap } from './karnaugh.js';
import { columnNames, modelPage } from './models.js';
import { whyForcedInRun } from './reasons.js';
import { countOfRun, describeRun, knownAbout, solveRun } from './result.js';
import { loadPins, pinsExport } from './saved-pins.js';
import { sharesUnder } from './shares.js';
import { stepView } from './steps.js';
import { tableExport, tablePage } from './table.js';

/** The panel's side questions must not keep a core busy for as long as the user's own may. */
const SIDE_QUESTION_SECONDS = 10;

function keepPanelInformed(connection: Connection, run: OpenRun): void {
  let told = '';
  const listener = run.store.onNews(() => {
    const news: KnownNews = { run: run.id, known: knownAbout(run) };
    if (JSON.stringify(news) !== told) void connection.sendNotification(knownNotification, news);
    told = JSON.stringify(news);
  });
  run.closed.signal.addEventListener('abort', () => listener.dispose());
}

export function answerPanel(
  connection: Connection,
  answer: Answering,
  runs: Runs,
  files: Files,
  settings: SettingsProvider,
): void {
  function about<Params extends { run: number }, Result>(
    type: Request<Params, Result>,
    work: (
      run: OpenRun,
      params: Params,
      limits: Limits & { signal: AbortSignal },
    ) => NoInfer<Result> | Promise<NoInfer<Result>>,
  ): void {
    answer(type, (params, cancel) => {
      const run = runs.get(params.run);
      return runs.tiedTo(run.uri, cancel, () =>
        work(run, params, { signal: cancel.signal, timeLimit: settings.timeLimit }),
      );
    });
  }
  const briefly = (limits: Limits): Limits => ({
    ...limits,
    timeLimit: Math.min(limits.timeLimit ?? Infinity, SIDE_QUESTION_SECONDS),
  });

  answer(requests.open, async ({ uri, range, pins }, { signal }) => {
    const run = runs.open(uri, await runs.studiedAt(uri, signal, range));
    keepPanelInformed(connection, run);
    return describeRun(run, pins);
  });
  answer(requests.close, ({ run }) => {
    runs.close(run);
    return null;
  });
  about(requests.stop, ({ stop }) => {
    stop.abort();
    return null;
  });
  about(requests.solve, (run, { solver, ignoreObjectives }, { signal }) =>
    solveRun(
      run,
      {
        ...settings.solveRequest(solver),
        ignoreObjectives,
        signal: AbortSignal.any([signal, run.stop.signal]),
      },
      (text) => void connection.sendNotification(progressNotification, { run: run.id, text }),
    ),
  );
  about(requests.states, (run, { pins }, limits) => statesUnder(run, pins, briefly(limits)));
  about(requests.insight, (run, { pins }, limits) => insightInto(run, pins, briefly(limits)));
  about(requests.drawnModel, (run, { pins }, limits) => modelUnderPins(run, pins, briefly(limits)));
  about(requests.count, (run, { pins }, limits) => countOfRun(run, pins, briefly(limits)));
  about(requests.shares, (run, { pins }, limits) => sharesUnder(run, pins, briefly(limits)));
  about(requests.whyForced, (run, params, limits) => whyForcedInRun(run, params, briefly(limits)));
  about(requests.runClaims, (run, _, limits) => checkedClaims(run, briefly(limits)));
  about(requests.claim, (run, { index }, limits) => claimDetail(run, index, briefly(limits)));
  about(requests.columns, (run, { helpers }) => columnNames(run, helpers));
  about(requests.models, modelPage);
  about(requests.complete, (run, params, limits) => completion(run, params, briefly(limits)));
  about(requests.random, (run, params, limits) => randomFilling(run, params, briefly(limits)));
  about(requests.savePins, (run, params) => writeExport(files, run.uri, params, pinsExport(params.pins)));
  about(requests.loadPins, async (run, { file }, limits) => loadPins(run, await files.toRead(file), limits));
  about(requests.circuit, (run, { model }, limits) => circuitPicture(run, model, limits));
  about(requests.step, (run, params, limits) => stepView(run, params, briefly(limits)));
  about(requests.export, async (run, params, limits) =>
    writeExport(files, run.uri, params, await runExport(run, params, limits)),
  );

  const tabulated = async (run: OpenRun, { edits }: TableScope, signal: AbortSignal): Promise<Problem> =>
    edits ? runs.problemAt(run.uri, signal) : run.problem;
  about(requests.table, async (run, params, limits) =>
    tablePage(await tabulated(run, params, limits.signal), params, briefly(limits)),
  );
  about(requests.karnaugh, async (run, params, limits) =>
    karnaughMap(await tabulated(run, params, limits.signal), params, briefly(limits)),
  );
  about(requests.exportTable, async (run, params, { signal }) =>
    writeExport(
      files,
      run.uri,
      params,
      tableExport(await tabulated(run, params, signal), params, { signal }),
    ),
  );
}

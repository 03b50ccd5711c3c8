import { relative } from 'node:path';
import { type Command, Option } from 'commander';
import { inputFormats } from '../../formula/formats.js';
import { STANDARD_OUTPUT } from '../../host/node/descriptors.js';
import { descriptorOf, followLinks, isSameFile } from '../../host/node/paths.js';
import { emptyClauseMarks } from '../../output/findings/marks.js';
import { type ModelFormatName, modelFormats } from '../../output/models/formats.js';
import { scoreProgress } from '../../output/models/scores.js';
import { writeSolution } from '../../output/models/solution.js';
import { shortageSentences } from '../../output/reasons/shortage.js';
import {
  isWorkingFormat,
  workingFormats,
  type WorkingFormatName,
} from '../../output/runs/working-formats.js';
import { statusWords } from '../../output/verdicts.js';
import * as ask from '../../questions/ask.js';
import { withGoal, type AttributeGoal } from '../../questions/feature-model.js';
import { MOST_STEPS } from '../../questions/method.js';
import type { ProofFile } from '../../questions/proof-file.js';
import { type Progress, type SearchState, watched } from '../../questions/search.js';
import { UsageError } from '../../text/errors.js';
import { plural } from '../../text/wording.js';
import { loadAssuming } from '../assumptions.js';
import { Group, withGroup } from '../help.js';
import { cancelOnInterrupt } from '../interrupt.js';
import { emit, type Input, onlyInput, pathsOf } from '../io.js';
import { say, sayUndecided, showFindings, showProgress, stage } from '../messages.js';
import { methodOf, sayIfOtherEncoding, withMethod, type MethodFlags } from '../method.js';
import { checkNested, exitOf, forDestination, onNoGrid, sayRemarks } from '../model-output.js';
import {
  auxOption,
  formatOption,
  nestedOption,
  solveRequest,
  withAssumptions,
  withInput,
  withSolver,
  type CommonOptions,
  type SolverFlags,
  wholeNumber,
} from '../options.js';
import { projectedAsAsked, type ProjectionFlags, withProjection } from '../projection.js';

interface Options extends CommonOptions, SolverFlags, ProjectionFlags, AttributeGoal, MethodFlags {
  readonly format?: ModelFormatName | WorkingFormatName;
  readonly step?: number;
  readonly aux?: boolean;
  readonly nested?: boolean;
  readonly breakdown?: boolean;
  readonly trace?: boolean;
  readonly verify?: boolean;
  readonly proof?: string;
}

const COUNTING_IN_CLAUSES =
  "So there is no model, but a proof in clauses can take very long. Without '--verify' and '--proof' you get this answer at once.";

export function defineSolve(command: Command): void {
  withProjection(withSolver(withAssumptions(withInput(command))));
  withGroup(
    command,
    Group.Models,
    new Option('--minimize <attribute>', "take the least sum of a feature model's attribute"),
    new Option('--maximize <attribute>', 'take the greatest sum of one').conflicts('minimize'),
  );
  withGroup(
    command,
    Group.Solver,
    new Option('--verify', "check the proof of 'unsatisfiable' first"),
    new Option('--proof <file>', "write the proof of 'unsatisfiable' as DRAT").conflicts([
      'assume',
      'assumeFile',
    ]),
  );
  withGroup(
    command,
    Group.Method,
    new Option('--trace', 'tell each step (of dpll, if no solver is named)').conflicts(['all', 'limit']),
    new Option('--step <n>', "the step that the format 'svg' draws").argParser(wholeNumber(1)),
  );
  withGroup(
    command,
    Group.Output,
    new Option('--breakdown', 'list what each item adds to an objective').conflicts(['all', 'limit']),
  );
  withMethod(command)
    .addOption(auxOption())
    .addOption(formatOption({ ...modelFormats, ...workingFormats }))
    .addOption(nestedOption())
    .action((path: string | undefined, options: Options) => {
      const { format, step } = options;
      if (step !== undefined && format !== 'svg')
        throw new UsageError("'--step' chooses a picture. Add '--format svg'.");
      return isWorkingFormat(format)
        ? showWorking(path, { ...options, format })
        : solve(path, { ...options, format });
    });
}

async function showWorking(
  path: string | undefined,
  options: Options & { format: WorkingFormatName },
): Promise<void> {
  const { format, step, solver = 'dpll', seed, timeout: timeLimit } = options;
  const others = [
    'all',
    'limit',
    'solverCommand',
    'verify',
    'proof',
    'minimize',
    'maximize',
    'breakdown',
  ] as const;
  if (others.some((other) => options[other] !== undefined))
    throw new UsageError(
      `The format '${format}' has the steps of a textbook solver on its way to any one model. Leave out the options that ask for more.`,
    );
  const input = onlyInput(path, options);
  const subject = await loadAssuming(input, options);
  sayIfOtherEncoding(subject.problem, options);
  const working = ask.working(subject, {
    ...methodOf(options),
    solver,
    seed,
    timeLimit,
  });
  await emit(workingFormats[format](working, step && step - 1), options, [input]);
}

function proofFileOf({ proof: path, output }: Options, input: Input): ProofFile | undefined {
  if (path === undefined) return undefined;
  if (path === '' || path === '-' || collides(path, output))
    throw new UsageError("'--proof' needs a file of its own, such as 'proof.drat'.");
  return { path, inputs: pathsOf([input]) };
}

/** Whether the proof and the answer would replace each other. */
function collides(proof: string, output = '-'): boolean {
  if (output === '-') return descriptorOf(proof) === undefined && isSameFile(proof, STANDARD_OUTPUT);
  return relative(followLinks(proof), followLinks(output)) === '' || isSameFile(proof, output);
}

function progressOf({ problem, found, score, solverName }: SearchState): string {
  if (found > 0) return plural(found, 'model');
  return score ? scoreProgress(problem, score) : `solving with ${solverName}`;
}

async function solve(
  path: string | undefined,
  options: Options & { format?: ModelFormatName },
): Promise<void> {
  const input = onlyInput(path, options);
  const solving = solveRequest(options);
  if (options.on && solving.limit === undefined)
    throw new UsageError("'--on' says which variables a list of models is over. Add '--all' or '--limit'.");
  checkNested(options);
  const proofFile = proofFileOf(options, input);
  const { problem, assumptions } = withGoal(
    projectedAsAsked(await loadAssuming(input, options), options),
    options,
  );
  showFindings(problem.source, emptyClauseMarks(problem));
  sayIfOtherEncoding(problem, options);
  if (options.breakdown && !problem.objectives)
    throw new UsageError(
      "'--breakdown' needs an objective. Add a 'minimize(…)' or a 'maximize(…)', or for UVL '--minimize'.",
    );
  const interruption = new AbortController();
  const search = ask.solve(
    { problem, assumptions },
    {
      ...solving,
      ...methodOf(options),
      isTracing: options.trace,
      mostSteps: options.format === 'json' ? MOST_STEPS : undefined,
      verify: options.verify,
      proofFile,
      signal: interruption.signal,
    },
  );
  const format = options.format ?? inputFormats[problem.format].answer;

  let state = search.start;

  function observe(progress: Progress): void {
    state = progress.state;
    if (progress.type === 'encoded') {
      stage(
        options,
        `encoded: ${plural(state.helpers, 'helper')}, ${plural(state.clauses, 'clause')}; solving with ${state.solverName}`,
      );
    } else if (progress.type === 'score') stage(options, scoreProgress(problem, progress.score));
    else if (progress.type === 'shortage' && state.shortage)
      say(`satlens: ${shortageSentences(problem, state.shortage).join(' ')} ${COUNTING_IN_CLAUSES}`);
  }

  {
    using _cancelling = state.objectives && cancelOnInterrupt(interruption);
    using _progress = showProgress(() => progressOf(state));
    const { aux: helpers, nested, breakdown } = options;
    const onAside = (lines: Iterable<string>): void => say([...lines].join('\n').trimStart());
    const onTrace = (lines: readonly string[]): void => say(lines.join('\n'));
    const output = writeSolution(watched(search, observe), {
      format,
      helpers,
      nested,
      breakdown,
      onAside,
      onTrace,
      onNoGrid,
    });
    await emit(forDestination(output, options), options, [input]);
  }
  stage(options, `${statusWords[state.status]}, after ${state.seconds.toFixed(3)} s`);
  sayRemarks(state, format);
  if (proofFile && state.status !== 'unsat')
    say("satlens: No proof is written, since only 'unsatisfiable' has one.");
  if (options.verify && state.score?.isOptimal)
    say(
      "satlens: The model and its values are checked against the input. That no model is better has no proof, and '--verify' did not check it.",
    );
  if (state.reason) sayUndecided(state.reason);
  process.exitCode = exitOf(state, format);
}

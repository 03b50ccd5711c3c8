import { Fragment, type JSX } from 'preact';
import { panelRequests, type Pin, type Run, type Solved } from '../../server/src/protocol.js';
import { Argument } from './argument.js';
import { ClaimsView } from './claims-view.js';
import { useAnswer } from './host.js';
import { ListedModel, ModelInGrids } from './one-model.js';
import { Core, Failure, Quotes } from './parts.js';
import { modelNoun, Score } from './score.js';
import { useCount } from './use-count.js';

const headings = { sat: '✓ Satisfiable', unsat: '✗ Unsatisfiable', unknown: '? Unknown' };

export function ResultView({
  run,
  solved: { json, namedModel, reason, facts, grids, score },
  pins,
  onPins,
  isShown,
  claim,
}: {
  run: Run;
  solved: Solved;
  pins: readonly Pin[];
  onPins: (pins: readonly Pin[]) => void;
  /** Hidden grids would repeat the questions of the Models tab. */
  isShown: boolean;
  /** The index of the claim that is open at first. */
  claim?: number;
}): JSX.Element {
  const { status = json.status, summary = reason } = run.known;
  const isBesidePins = grids !== undefined && pins.length > 0;
  const heading = modelNoun(score).replace(/^./, (letter) => letter.toUpperCase());
  return (
    <>
      <h1 class={score?.isOptimal === false ? 'unknown' : status}>
        {!score ? headings[status] : score.isOptimal ? '✓ Optimal' : 'Best so far'}
      </h1>
      <p>
        {!score
          ? summary
          : score.isOptimal
            ? 'No model is better.'
            : `There may be a better model. ${reason ?? ''}`}
        {score && pins.length > 0 && <span class="faint"> These values are without the pins.</span>}
      </p>
      {score && <Score score={score} />}
      {run.hasObjectives && json.status === 'sat' && !score && (
        <p class="faint">The objectives were ignored, so there may be a better model.</p>
      )}
      {status !== json.status && (
        <p class="faint">
          {reason
            ? `That is known from another search, as ${json.solver} gave no answer. ${reason}`
            : `${json.solver} answered "unsatisfiable", which is wrong: another search found a model, and it was checked.`}
        </p>
      )}
      {run.known.claims && status !== 'unsat' && <ClaimsView run={run} first={claim} />}
      {grids?.model && run.known.claims && <h2>{heading}</h2>}
      {grids?.model && isShown && (
        <ModelInGrids grids={grids} scope={{ run: run.id, pins }} onPins={onPins} />
      )}
      <dl>
        {status === 'sat' && <Count run={run} isBesidePins={isBesidePins} />}
        {[['Source', run.title], ...facts].map(([name, value]) => (
          <Fragment key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </Fragment>
        ))}
      </dl>
      {run.warnings.length > 0 && (
        <>
          <h2>Warnings and notes</h2>
          <Quotes quotes={run.warnings} />
        </>
      )}
      {status === 'unsat' && <Clash run={run} />}
      {run.known.claims && status === 'unsat' && <ClaimsView run={run} first={claim} />}
      {json.status === 'sat' && run.variables > 0 && !grids && (
        <ListedModel heading={heading} settings={namedModel ?? Object.entries(json.models[0])} />
      )}
    </>
  );
}

function Count({ run, isBesidePins }: { run: Run; isBesidePins: boolean }): JSX.Element {
  const { result, error } = useCount(run, []);
  return (
    <>
      <dt>Count</dt>
      <dd>
        {error ?? result?.text ?? 'counting…'}
        {run.hasObjectives && result?.exact && ' in all'}
        {isBesidePins && <span class="faint"> without the pins</span>}
        {result?.exact && !result.text.startsWith(`${result.exact} `) && <ExactCount digits={result.exact} />}
      </dd>
    </>
  );
}

function ExactCount({ digits }: { digits: string }): JSX.Element {
  return (
    <details class="exact">
      <summary>Exactly</summary>
      {digits}{' '}
      <button onClick={() => void navigator.clipboard.writeText(digits.replaceAll(',', ''))}>Copy</button>
    </details>
  );
}

function Clash({ run }: { run: Run }): JSX.Element {
  const { result, error, isLoading } = useAnswer(panelRequests.insight, { run: run.id, pins: [] });
  if (isLoading) return <p class="faint">Looking for the lines that clash…</p>;
  if (!result?.core)
    return (
      <Failure
        message={
          error ?? "Time ran out before the lines that clash were found. 'satlens explain' has no time limit."
        }
      />
    );
  const { heading, total, minimal } = result.core;
  return (
    <>
      <h2>{heading}</h2>
      {minimal && total > 1 && <p class="faint">Without any one of them, the others can hold.</p>}
      <Core core={result.core} />
      {result.core.argument.length > 0 && <h2>Why</h2>}
      <Argument reasons={result.core} />
    </>
  );
}

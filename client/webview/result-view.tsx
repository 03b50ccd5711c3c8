import { Fragment, type JSX } from 'preact';
import type { Pin, Run, Solved } from '../../server/src/protocol.js';
import { useAnswer } from './host.js';
import { Chips, Core, Failure, Quotes } from './parts.js';
import { useCount } from './use-count.js';

const headings = { sat: '✓ Satisfiable', unsat: '✗ Unsatisfiable', unknown: '? Unknown' };

export function ResultView({
  run,
  solved: { json, namedModel, reason, facts },
}: {
  run: Run;
  solved: Solved;
}): JSX.Element {
  const { status = json.status, summary = reason } = run.known;
  return (
    <>
      <h1 class={status}>{headings[status]}</h1>
      <p>{summary}</p>
      {status !== json.status && (
        <p class="faint">
          {reason
            ? `That is known from another search, as ${json.solver} gave no answer. ${reason}`
            : `${json.solver} answered "unsatisfiable", which is wrong: another search found a model, and it was checked.`}
        </p>
      )}
      <dl>
        {status === 'sat' && <Count run={run} />}
        {[['Source', run.title], ...facts].map(([name, value]) => (
          <Fragment key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </Fragment>
        ))}
      </dl>
      {run.warnings.length > 0 && (
        <>
          <h2>Warnings</h2>
          <Quotes quotes={run.warnings} />
        </>
      )}
      {status === 'unsat' && <Clash run={run} />}
      {json.status === 'sat' && run.variables > 0 && (
        <OneModel settings={namedModel ?? Object.entries(json.models[0])} />
      )}
    </>
  );
}

/** In a large model, the few variables that are true are what one looks for. */
const MOST_IN_ORDER = 40;

function OneModel({ settings }: { settings: readonly Pin[] }): JSX.Element {
  const isLarge = settings.length > MOST_IN_ORDER;
  return (
    <>
      <h2>One model {isLarge && <span class="faint">true variables first</span>}</h2>
      <Chips settings={isLarge ? settings.toSorted(([, a], [, b]) => Number(b) - Number(a)) : settings} />
    </>
  );
}

function Count({ run }: { run: Run }): JSX.Element {
  const { result, error } = useCount(run, []);
  return (
    <>
      <dt>Count</dt>
      <dd>
        {error ?? result?.text ?? 'counting…'}
        {result?.exact && result.text.startsWith('about') && (
          <details>
            <summary>Exactly</summary>
            {result.exact}
          </details>
        )}
      </dd>
    </>
  );
}

function Clash({ run }: { run: Run }): JSX.Element {
  const { result, error, isLoading } = useAnswer('satlens/insight', { run: run.id, pins: [] });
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
    </>
  );
}

/** The claims of the Result tab. One at a time is open, with its model or its argument. */
import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { type ClaimDetail, type ClaimView, panelRequests, type Run } from '../../server/src/protocol.js';
import { Why } from './argument.js';
import { FixedGrids } from './grids/grids-view.js';
import { useAnswer } from './host.js';
import { ListedModel } from './one-model.js';
import { Failure, LineLink, number } from './parts.js';

const labels: Record<ClaimView['standing'], string> = {
  holds: '✓ holds',
  fails: '✗ fails',
  vacuous: '! vacuous',
  undecided: '? undecided',
  unchecked: 'checking…',
};

export function ClaimsView({ run, first }: { run: Run; first?: number }): JSX.Element | null {
  const [open, setOpen] = useState(first);
  const { result, error } = useAnswer(panelRequests.runClaims, { run: run.id });
  const { claims: known } = run.known;
  // Another search may have decided what this one gave up on.
  const claims = known?.tally ? known : (result ?? known);
  if (!claims) return null;
  const { shown, total, tally } = claims;
  const detail = open !== undefined && open < total && <Detail key={open} run={run.id} index={open} />;
  return (
    <>
      <h2>
        Claims <span class="faint">{tally}</span>
      </h2>
      <Failure message={error} />
      <ul class="claims">
        {shown.map(({ range, text, standing, hasCounterexample }, index) => (
          <li key={index}>
            <div class="claim">
              <b class={standing}>{labels[standing]}</b>
              <LineLink range={range} />
              <code>{text}</code>
              <button
                aria-expanded={index === open}
                onClick={() => setOpen(index === open ? undefined : index)}
              >
                {hasCounterexample ? 'Counterexample' : 'Why'}
              </button>
            </div>
            {index === open && detail}
          </li>
        ))}
      </ul>
      {total > shown.length && (
        <p class="faint">…and {number(total - shown.length)} more. The Testing view has all.</p>
      )}
      {open !== undefined && open >= shown.length && detail}
    </>
  );
}

function Detail({ run, index }: { run: number; index: number }): JSX.Element {
  const { result, error, isLoading } = useAnswer(panelRequests.claim, { run, index });
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => frame.current?.parentElement?.scrollIntoView({ block: 'nearest' }), [isLoading]);
  return (
    <div ref={frame} class="detail">
      {isLoading && <p class="faint">Looking for the reason…</p>}
      <Failure message={error} />
      {result && <Findings detail={result} />}
    </div>
  );
}

function Findings({ detail: { summary, model, grids, reasons } }: { detail: ClaimDetail }): JSX.Element {
  return (
    <>
      <p>{summary}</p>
      {model && grids && <FixedGrids grids={grids} trues={model.trues} />}
      {model && model.undrawnCount > 0 && (
        <ListedModel
          heading={grids ? 'Other variables' : 'All variables'}
          settings={model.undrawn}
          total={model.undrawnCount}
        />
      )}
      {reasons && <Why reasons={reasons} />}
    </>
  );
}

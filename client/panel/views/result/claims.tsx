/** The claims of the Result tab. One at a time is open, with its example or its argument. */
import type { JSX } from 'preact';
import { useEffect, useMemo, useRef } from 'preact/hooks';
import type { ClaimView } from '../../../../server/src/protocol.js';
import { openClaim } from '../../derived.js';
import { useController, type ViewProps } from '../context.js';
import { ExportMenus, modelChoices } from '../export-menus.js';
import { OneModel } from '../one-model.js';
import { Icon, SourceLink } from '../parts.js';
import { Pending, Shortfall } from '../pending.js';
import { Why } from '../reasons.js';
import { number } from '../words.js';
const labels: Record<ClaimView['standing'], string> = {
  holds: '✓ holds',
  fails: '✗ fails',
  vacuous: '! vacuous',
  undecided: '? undecided',
  unchecked: 'checking…',
};

/** What is wrong comes first. */
const order: readonly ClaimView['standing'][] = ['fails', 'vacuous', 'undecided', 'unchecked', 'holds'];

export function Claims({ state }: ViewProps): JSX.Element {
  const controller = useController();
  const { result, stale, isLoading } = state.answers.claims;
  const { shown = [], total = 0, tally } = result ?? stale ?? {};
  const open = openClaim(state);
  const indices = [...shown.keys()].sort(
    (a, b) => order.indexOf(shown[a].standing) - order.indexOf(shown[b].standing),
  );
  return (
    <>
      <h2>{tally ?? 'Claims'}</h2>
      <Pending state={state} of="claims" doing="Checking the claims" />
      {result?.shown.some(({ standing }) => standing === 'undecided') && (
        <Shortfall of="claims" text="Time ran out before all were decided." />
      )}
      <ul class="claims" aria-busy={isLoading}>
        {indices.map((index) => {
          const { range, text, standing } = shown[index];
          return (
            <li key={index}>
              <div class="claim">
                <button
                  class={`bare fold ${standing}`}
                  aria-expanded={index === open}
                  aria-label={`${labels[standing]}: ${text}`}
                  onClick={() => controller.look({ claim: index === open ? null : index })}
                >
                  <Icon name={index === open ? 'down' : 'right'} />
                  {labels[standing]}
                </button>
                <code>{text}</code>
                <SourceLink range={range} />
              </div>
              {index === open && <Detail state={state} />}
            </li>
          );
        })}
      </ul>
      {total > shown.length && (
        <p class="faint">
          These are the first {number(shown.length)}. The Testing view has all {number(total)}.
        </p>
      )}
      {open !== undefined && open >= shown.length && <Detail state={state} />}
    </>
  );
}

function Detail({ state }: ViewProps): JSX.Element {
  const { run, view } = state;
  const { result } = state.answers.claim;
  const example = result?.example;
  const names = useMemo(() => [...run.names, ...(example?.moreNames ?? [])], [run.names, example]);
  const columns = useMemo(() => [...names.keys()], [names]);
  const frame = useRef<HTMLDivElement>(null);
  // Only a claim that the user has opened is brought into view, and not one that an edit has made fail.
  useEffect(
    () =>
      void (view.claim !== undefined && frame.current?.parentElement?.scrollIntoView({ block: 'nearest' })),
    [view.claim],
  );
  return (
    <div ref={frame} class="detail">
      <Pending state={state} of="claim" doing="Looking for the reason" />
      {result && (
        <div class="toolbar titled">
          <p>{result.summary}</p>
          {example && <ExportMenus choices={modelChoices(run, 'example')} />}
        </div>
      )}
      {example && (
        <OneModel
          state={state}
          list="example"
          isBrief
          names={names}
          columns={columns}
          model={example.model}
          grids={example.grids}
        />
      )}
      {result?.reasons && <Why state={state} reasons={result.reasons} />}
    </div>
  );
}

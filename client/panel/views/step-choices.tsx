/** What an exercise fixes, and the decision that the student can make. */
import type { JSX } from 'preact';
import type { StepView } from '../../../server/src/protocol.js';
import { algorithmOf, claimToDecide, stepsScopeOf, withDecision } from '../stepping.js';
import { useController, type ViewProps } from './context.js';
import { ExportMenus } from './export-menus.js';

export function MethodBar({ state, hasPicture }: ViewProps & { hasPicture: boolean }): JSX.Element {
  const controller = useController();
  const { run, view } = state;
  const { takes } = algorithmOf(state);
  return (
    <div class="toolbar method">
      {run.claimTexts.length > 0 && (
        <select
          aria-label="What to decide"
          value={claimToDecide(state) ?? ''}
          onChange={({ currentTarget: { value } }) =>
            controller.look({ refuted: value === '' ? null : Number(value), step: 0 })
          }
        >
          <option value="">The constraints</option>
          {run.claimTexts.map((text, index) => (
            <option key={index} value={index}>
              Claim: {text}
            </option>
          ))}
        </select>
      )}
      {takes.includes('order') && (
        <input
          aria-label="Order of the variables"
          title="The order of the variables: text, alphabetical, or a list such as c, a, b"
          placeholder="Order: c, a, b"
          list="orders"
          value={view.order ?? ''}
          onChange={({ currentTarget }) => controller.look({ order: currentTarget.value, step: 0 })}
        />
      )}
      <datalist id="orders">
        <option value="text" />
        <option value="alphabetical" />
      </datalist>
      {takes.includes('phase') && (
        <select
          aria-label="The value to try first"
          value={String(view.phase ?? true)}
          onChange={({ currentTarget }) =>
            controller.look({ phase: currentTarget.value === 'true', step: 0 })
          }
        >
          <option value="true">true first</option>
          <option value="false">false first</option>
        </select>
      )}
      <ExportMenus
        choices={(['markdown', 'latex', ...(hasPicture ? (['svg'] as const) : [])] as const).map(
          (format) => ({ kind: 'steps', format }),
        )}
      />
    </div>
  );
}

/** It keeps its height between decisions, so that what is below does not jump. */
export function NextDecision({ state, step }: ViewProps & { step: StepView }): JSX.Element | null {
  const controller = useController();
  const { choice, index } = step;
  if (!algorithmOf(state).takes.includes('phase')) return null;
  const decide = (literal: number): void =>
    choice && controller.look({ ...withDecision(state, [choice.ordinal, literal]), step: index + 1 });
  return (
    <div class="deciding" role="group" aria-label="Make the next decision">
      {choice && <span class="faint">Decide yourself:</span>}
      {choice?.variables.flatMap(([name, variable]) =>
        [variable, -variable].map((literal) => (
          <button key={literal} title={`Decide ${name} = ${literal > 0}`} onClick={() => decide(literal)}>
            {literal > 0 ? name : `!${name}`}
          </button>
        )),
      )}
      {stepsScopeOf(state).decisions && (
        <button class="link" onClick={() => controller.look({ decided: undefined, step: 0 })}>
          Forget my decisions
        </button>
      )}
    </div>
  );
}

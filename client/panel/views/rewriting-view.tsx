/** The Rewrite tab: the way to a normal form, one law a line. */
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { RewritingStep, RewritingView as Rewriting } from '../../../server/src/protocol.js';
import { rewritingScopeOf } from '../questions.js';
import { useController, type ViewProps } from './context.js';
import { ExportMenus } from './export-menus.js';
import { Banner, Check, Switch } from './parts.js';
import { Pending } from './pending.js';
import { number } from './words.js';

type Span = RewritingStep['changed'];

const forms = { nnf: 'NNF', cnf: 'CNF', dnf: 'DNF' };
const formats = ['text', 'markdown', 'latex', 'json'] as const;
const STEPS_AT_A_TIME = 100;

export function RewritingView({ state }: ViewProps): JSX.Element {
  const controller = useController();
  const { form, isCanonical } = rewritingScopeOf(state);
  const { result, stale, isLoading } = state.answers.rewriting;
  const rewriting = result ?? stale;
  return (
    <>
      <div class="toolbar">
        <Switch
          label="Normal form"
          choices={forms}
          chosen={form}
          onChoose={(normalForm) => controller.look({ normalForm })}
        />
        {form !== 'nnf' && (
          <Check
            label="Canonical"
            isOn={isCanonical}
            onChange={(isOn) => controller.look({ isCanonical: isOn })}
          />
        )}
        {rewriting && <ExportMenus choices={formats.map((format) => ({ kind: 'rewriting', format }))} />}
      </div>
      {state.pins.length > 0 && <p class="faint">This rewrites the formula as it is, without the pins.</p>}
      {result?.warning && <Banner tone="warning" text={result.warning} />}
      {rewriting && (
        <div class="contents" aria-busy={isLoading}>
          {result && !result.limit && result.steps.length === 0 && <p>This is already in {forms[form]}.</p>}
          {result && result.steps.length > 0 && !isCanonical && (
            <p class="faint">
              Each law turns <span class="replaced">the underlined part</span> of the line above into{' '}
              <mark>the marked part</mark>.
            </p>
          )}
          {result && isCanonical && (
            <p class="faint">
              There is {form === 'dnf' ? 'a term for each true' : 'a clause for each false'} row of the truth
              table.
            </p>
          )}
          <Equivalences key={form} rewriting={rewriting} />
        </div>
      )}
      <Pending state={state} of="rewriting" doing="Rewriting" />
    </>
  );
}

function Equivalences({ rewriting: { start, steps } }: { rewriting: Rewriting }): JSX.Element {
  const [most, setMost] = useState(STEPS_AT_A_TIME);
  return (
    <ol class="equivalences" aria-label="Steps of the rewriting">
      <li>
        <span class="sign" />
        <Formula text={start} replaced={steps.at(0)?.replaced} />
      </li>
      {steps.slice(0, most).map(({ formula, changed, law }, i) => (
        <li key={i}>
          <span class="sign">≡</span>
          <Formula text={formula} changed={changed} replaced={steps.at(i + 1)?.replaced} />
          <span class="law faint">{law}</span>
        </li>
      ))}
      {steps.length > most && (
        <li>
          <button class="link" onClick={() => setMost(most + STEPS_AT_A_TIME)}>
            Show more of the other {number(steps.length - most)}
          </button>
        </li>
      )}
    </ol>
  );
}

interface FormulaProps {
  readonly text: string;
  /** By this step. */
  readonly changed?: Span;
  /** By the next step. */
  readonly replaced?: readonly Span[];
}

function Formula({ text, changed, replaced = [] }: FormulaProps): JSX.Element {
  /** The text between two offsets, with what it has of the replaced parts underlined. */
  const underlined = (from: number, to: number): (string | JSX.Element)[] => {
    const within = (offset: number): number => Math.min(Math.max(offset, from), to);
    const cuts = [from, ...replaced.flatMap(({ start, end }) => [within(start), within(end)]), to];
    return cuts.slice(1).map((end, i) => {
      const piece = text.slice(cuts[i], end);
      return piece && i % 2 === 1 ? (
        <span key={i} class="replaced">
          {piece}
        </span>
      ) : (
        piece
      );
    });
  };
  const { start, end } = changed ?? { start: 0, end: 0 };
  return (
    <code>
      {underlined(0, start)}
      {changed && <mark>{underlined(start, end)}</mark>}
      {underlined(end, text.length)}
    </code>
  );
}

/** The small pieces that several views show. */
import type { ComponentChildren, JSX } from 'preact';
import type { Pin, Quote, Range, Reasons } from '../../server/src/protocol.js';
import { tell } from './host.js';

const MOST_CHIPS = 200;

export function number(value: number): string {
  return value.toLocaleString('en-US');
}

export function Failure({
  message,
  children,
}: {
  message?: string;
  children?: ComponentChildren;
}): JSX.Element | null {
  return message ? (
    <p class="notice failure" role="alert">
      <span>{message}</span>
      {children}
    </p>
  ) : null;
}

export function LineLink({ range }: { range: Range }): JSX.Element {
  return (
    <button class="link" onClick={() => tell({ type: 'reveal', range })}>
      line {range.start.line + 1}
    </button>
  );
}

export function Quotes({ quotes }: { quotes: readonly Quote[] }): JSX.Element {
  return (
    <ul class="quotes">
      {quotes.map(({ range, text, named }, index) => (
        <li key={index}>
          <LineLink range={range} />
          <span class="quote">
            {named && <code>{named}</code>}
            <code class={named && 'faint'}>{text}</code>
          </span>
        </li>
      ))}
    </ul>
  );
}

export function Core({ core: { quotes, total } }: { core: Reasons }): JSX.Element {
  return (
    <>
      <Quotes quotes={quotes} />
      {total > quotes.length && <p class="faint">…and {number(total - quotes.length)} more.</p>}
    </>
  );
}

export function Chips({
  settings,
  total = settings.length,
}: {
  settings: readonly Pin[];
  total?: number;
}): JSX.Element {
  const shown = settings.slice(0, MOST_CHIPS);
  return (
    <ul class="chips">
      {shown.map(([name, value]) => (
        <li key={name} class={`is-${value}`}>
          {name} = {String(value)}
        </li>
      ))}
      {total > shown.length && <li class="rest">and {number(total - shown.length)} more</li>}
    </ul>
  );
}

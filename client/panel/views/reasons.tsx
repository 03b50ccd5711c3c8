/** Why something is so: the argument in steps, and the lines that it rests on. */
import type { JSX } from 'preact';
import type { Reasons } from '../../../server/src/protocol.js';
import type { ViewProps } from './context.js';
import { SourceLink } from './parts.js';
import { Quotes } from './quotes.js';

export function Argument({ reasons: { argument } }: { reasons: Reasons }): JSX.Element | null {
  if (argument.length === 0) return null;
  return (
    <ol class="argument" aria-label="Argument">
      {argument.map(({ indent, text, quote }, index) => (
        <li key={index} style={{ '--indent': indent }}>
          {text}{' '}
          {quote && (
            <SourceLink range={quote.range}>
              <code>{quote.text}</code>
            </SourceLink>
          )}
        </li>
      ))}
    </ol>
  );
}

/** An argument quotes every line that it uses, so the lines stand alone only without one. */
export function Why({ state, reasons }: ViewProps & { reasons: Reasons }): JSX.Element {
  return (
    <>
      {!reasons.minimal && <p class="faint">Time ran out, so some of these may play no part.</p>}
      <Argument reasons={reasons} />
      {!reasons.argument.some(({ quote }) => quote) && (
        <Quotes state={state} list="reasons" reasons={reasons} />
      )}
    </>
  );
}

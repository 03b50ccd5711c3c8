/** Why something is so, in steps that link to their lines. */
import type { JSX } from 'preact';
import type { Reasons } from '../../server/src/protocol.js';
import { tell } from './host.js';
import { Core } from './parts.js';

export function Argument({ reasons: { argument } }: { reasons: Reasons }): JSX.Element | null {
  if (argument.length === 0) return null;
  return (
    <ol class="argument" aria-label="Argument">
      {argument.map(({ indent, text, quote }, index) => (
        <li key={index} style={{ '--indent': indent }}>
          {text}{' '}
          {quote && (
            <button
              class="link"
              title={`Go to line ${quote.range.start.line + 1}`}
              onClick={() => tell({ type: 'reveal', range: quote.range })}
            >
              <code>{quote.text}</code>
            </button>
          )}
        </li>
      ))}
    </ol>
  );
}

/** An argument quotes every line that it uses, so the lines stand alone only without one. */
export function Why({ reasons }: { reasons: Reasons }): JSX.Element {
  return (
    <>
      {!reasons.minimal && <p class="faint">Time ran out, so some of these may play no part.</p>}
      {!reasons.argument.some(({ quote }) => quote) && <Core core={reasons} />}
      <Argument reasons={reasons} />
    </>
  );
}

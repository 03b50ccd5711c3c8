/** Why something is so: the argument in steps, and the lines that it rests on. */

import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Quote, Reasons } from '../../../server/src/protocol.js';
import type { ViewProps } from './context.js';
import { LongList } from './long-list.js';
import { FilterInput, Icon, SourceLink, textOf } from './parts.js';
import { number, plural } from './words.js';
const MOST_WITHOUT_FILTER = 20;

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
      {!reasons.argument.some(({ quote }) => quote) && <Quotes state={state} list="reasons" {...reasons} />}
    </>
  );
}

/** A quote, or the heading of all those that one line has. */
interface Row {
  readonly quote: Quote;
  readonly size: number;
  readonly isMember: boolean;
}

/** The quotes of one line are folded into one row, unless that line is `unfolded`. */
export function rowsByLine(quotes: readonly Quote[], unfolded: ReadonlySet<number>): Row[] {
  const lines = new Map<number, Quote[]>();
  for (const quote of quotes) {
    const { line } = quote.range.start;
    if (!lines.get(line)?.push(quote)) lines.set(line, [quote]);
  }
  return [...lines].flatMap(([line, group]) => [
    { quote: group[0], size: group.length, isMember: false },
    ...(group.length > 1 && unfolded.has(line)
      ? group.map((quote) => ({ quote, size: 1, isMember: true }))
      : []),
  ]);
}

interface QuotesProps extends ViewProps {
  readonly quotes: readonly Quote[];
  readonly total?: number;
  /** Without it, there is no filter. */
  readonly list?: 'reasons' | 'core';
}

export function Quotes({ state, quotes, total = quotes.length, list }: QuotesProps): JSX.Element {
  const [unfolded, setUnfolded] = useState<ReadonlySet<number>>(new Set());
  const hasFilter = list !== undefined && quotes.length > MOST_WITHOUT_FILTER;
  const wanted = hasFilter ? textOf(state, list) : '';
  const rows = useMemo(
    () =>
      rowsByLine(
        quotes.filter(({ text, named = '' }) => `${text} ${named}`.toLowerCase().includes(wanted)),
        unfolded,
      ),
    [quotes, wanted, unfolded],
  );
  const toggle = (line: number): void => {
    const next = new Set(unfolded);
    if (!next.delete(line)) next.add(line);
    setUnfolded(next);
  };
  const noun = state.run.isDimacs ? 'clause' : 'instance';
  const row = (index: number): JSX.Element => {
    const {
      quote: { range, text, named },
      size,
      isMember,
    } = rows[index];
    const { line } = range.start;
    if (size > 1)
      return (
        <>
          <SourceLink range={range} />
          <button
            class="bare fold"
            aria-expanded={unfolded.has(line)}
            aria-label={`line ${line + 1}, ${plural(size, noun)}`}
            onClick={() => toggle(line)}
          >
            <Icon name={unfolded.has(line) ? 'down' : 'right'} />
            {plural(size, named ? noun : 'part')}
          </button>
          <code class="faint" title={text}>
            {text}
          </code>
        </>
      );
    return (
      <>
        {isMember ? <span class="gap" /> : <SourceLink range={range} />}
        <code title={[text, named].join(' ')}>
          {isMember && named ? (
            named
          ) : state.run.isDimacs && named ? (
            <>
              {named} <span class="faint">{text}</span>
            </>
          ) : (
            <>
              {text} <span class="faint">{named}</span>
            </>
          )}
        </code>
      </>
    );
  };
  return (
    <div class="quotes">
      {hasFilter && (
        <div class="toolbar">
          <FilterInput state={state} list={list} />
        </div>
      )}
      <LongList label="Lines" count={rows.length} row={row} />
      {total > quotes.length && (
        <p class="faint">
          These are the first {number(quotes.length)} of {number(total)}. What you save has all.
        </p>
      )}
    </div>
  );
}

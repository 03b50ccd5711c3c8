/** The lines behind a verdict, grouped by section or by line. */
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { Quote, Reasons } from '../../../server/src/protocol.js';
import type { ViewProps } from './context.js';
import { LongList } from './long-list.js';
import { FilterInput, Icon, lineLabel, SourceLink, textOf } from './parts.js';
import { number, plural } from './words.js';

/** So few need no filter, and their sections start unfolded. */
const MOST_AT_A_GLANCE = 20;

/** A section's place, or a line. */
type GroupKey = number | string;

type Row =
  | { readonly kind: 'single' | 'member'; readonly quote: Quote }
  /** `quote` is its first. */
  | {
      readonly kind: 'group';
      readonly quote: Quote;
      readonly key: GroupKey;
      readonly size: number;
      readonly isOpen: boolean;
    };

/** A group is a section, or else the several quotes that one line has. */
export function groupedRows(quotes: readonly Quote[], isOpen: (key: GroupKey) => boolean): Row[] {
  const groups = new Map<GroupKey, Quote[]>();
  for (const quote of quotes) {
    const key = quote.section ?? lineLabel(quote.range);
    if (!groups.get(key)?.push(quote)) groups.set(key, [quote]);
  }
  return [...groups].flatMap(([key, group]): Row[] => {
    const [quote] = group;
    if (group.length === 1 && quote.section === undefined) return [{ kind: 'single', quote }];
    const members = isOpen(key) ? group.map((member): Row => ({ kind: 'member', quote: member })) : [];
    return [{ kind: 'group', quote, key, size: group.length, isOpen: isOpen(key) }, ...members];
  });
}

export function Quotes({
  state,
  reasons,
  list,
}: ViewProps & { reasons: Reasons; list: 'reasons' | 'core' }): JSX.Element {
  const { quotes, total, sections } = reasons;
  const [toggled, setToggled] = useState<ReadonlySet<GroupKey>>(new Set());
  const isLong = quotes.length > MOST_AT_A_GLANCE;
  const wanted = isLong ? textOf(state, list) : '';
  const rows = useMemo(() => {
    const startsOpen = wanted !== '' || (sections.length > 0 && !isLong);
    const matching = quotes.filter(({ text, named = '' }) =>
      `${text} ${named}`.toLowerCase().includes(wanted),
    );
    return groupedRows(matching, (key) => toggled.has(key) !== startsOpen);
  }, [reasons, wanted, toggled]);

  const toggle = (key: GroupKey): void => {
    const next = new Set(toggled);
    if (!next.delete(key)) next.add(key);
    setToggled(next);
  };

  const drawn = (row: Row): JSX.Element => {
    const { range, text, named } = row.quote;
    const section = row.quote.section === undefined ? undefined : sections[row.quote.section];
    if (row.kind === 'group') {
      const size =
        section?.size ?? plural(row.size, state.run.isDimacs ? 'clause' : named ? 'instance' : 'part');
      const title = section?.text ?? lineLabel(range);
      return (
        <>
          <SourceLink range={section?.range ?? range} />
          <button
            class="bare fold"
            aria-expanded={row.isOpen}
            aria-label={`${title}, ${size}`}
            onClick={() => toggle(row.key)}
          >
            <Icon name={row.isOpen ? 'down' : 'right'} />
            {size}
          </button>
          {section ? (
            <b title={title}>{title}</b>
          ) : (
            <code class="faint" title={text}>
              {text}
            </code>
          )}
        </>
      );
    }
    const isInstance = row.kind === 'member' && !section && !state.run.isDimacs && named !== undefined;
    const [main, aside] = isInstance ? [named] : state.run.isDimacs && named ? [named, text] : [text, named];
    return (
      <>
        {row.kind === 'member' && <span class="gap" />}
        {(row.kind === 'single' || section) && <SourceLink range={range} />}
        <code title={[text, named].join(' ')}>
          {main} <span class="faint">{aside}</span>
        </code>
      </>
    );
  };

  return (
    <div class="quotes">
      {isLong && (
        <div class="toolbar">
          <FilterInput state={state} list={list} />
        </div>
      )}
      <LongList label="Lines" count={rows.length} row={(index) => drawn(rows[index])} />
      {total > quotes.length && (
        <p class="faint">
          These are the first {number(quotes.length)} of {number(total)}. What you save has all.
        </p>
      )}
    </div>
  );
}

import type { JSX } from 'preact';
import type { TablePage } from '../../../server/src/protocol.js';
import { number } from '../parts.js';

interface Props {
  readonly page: TablePage;
  /** The signs for false and true. */
  readonly words: string;
  readonly isStale: boolean;
  /** Asks for the page that has this row. */
  readonly onRow: (row: number) => void;
}

export function TruthTable({ page, words, isStale, onRow }: Props): JSX.Element {
  const { headings, rows, rowCount, skip } = page;
  const hasClaims = headings.some(({ kind }) => kind === 'prove' || kind === 'possible');
  const marksOf = (columns: readonly number[]): string[] => [
    ...new Set(columns.map((column) => (headings[column].kind === 'prove' ? 'counterexample' : 'witness'))),
  ];
  return (
    <>
      {rows.length < rowCount && <Pager page={page} onRow={onRow} />}
      <div class="truth" role="region" aria-label="Truth table" aria-busy={isStale} tabIndex={0}>
        <table>
          <thead>
            <tr>
              {hasClaims && <th scope="col" class="marks" aria-label="What the row shows" />}
              {headings.map(({ text, kind }, column) => (
                <th key={column} scope="col" class={`of-${kind}`} title={text}>
                  <span>{text}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ values, marked }, index) => (
              <tr key={skip + index} class={marksOf(marked).join(' ')}>
                {hasClaims && <td class="marks">{marksOf(marked).join(', ')}</td>}
                {headings.map(({ kind }, column) => (
                  <td
                    key={column}
                    class={`of-${kind} is-${values[column]} ${marked.includes(column) ? 'marked' : ''}`}
                  >
                    {words[Number(values[column])]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </>
  );
}

function Pager({ page: { rows, rowCount, skip }, onRow }: Pick<Props, 'page' | 'onRow'>): JSX.Element {
  const end = skip + rows.length;
  const button = (label: string, row: number, isOff: boolean): JSX.Element => (
    <button aria-disabled={isOff} onClick={() => isOff || onRow(row)}>
      {label}
    </button>
  );
  return (
    <div class="toolbar">
      {button('First', 0, skip === 0)}
      {button('Previous', skip - 1, skip === 0)}
      {button('Next', end, end === rowCount)}
      {button('Last', rowCount - 1, end === rowCount)}
      <input
        class="row-number"
        type="number"
        min={1}
        max={rowCount}
        placeholder="Go to row"
        aria-label="Go to row"
        onChange={({ currentTarget }) => onRow(Number(currentTarget.value) - 1)}
      />
      <span role="status">
        Rows {number(skip + 1)} to {number(end)} of {number(rowCount)}
      </span>
    </div>
  );
}

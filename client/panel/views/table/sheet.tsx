/** One sheet of a Karnaugh map: up to four rows and columns, and the loops on them. */
import type { JSX } from 'preact';
import type { KarnaughMap, Loop } from '../../../../server/src/protocol.js';

const CELL = 46;
/** The room for the labels, above and to the left. */
const MARGIN = 24;
/** How far a loop that wraps is drawn past the edge. */
const OVERHANG = 5;
const COLOURS = 6;
/** Loops that share a side are drawn at different depths. */
const INSETS = [3, 6, 9];
/** Where in a loop's first cell its number can be. */
const BADGE_PLACES = [
  [9, 9],
  [CELL - 9, 9],
  [9, CELL - 9],
  [CELL - 9, CELL - 9],
  [CELL / 2, 7],
  [CELL / 2, CELL - 7],
];

export function groupClass(group: number): string {
  return `colour-${group % COLOURS}`;
}

interface Props {
  readonly map: KarnaughMap;
  readonly sheet: number;
  readonly words: string;
  /** The group to bring out. */
  readonly lit?: number;
}

interface Drawn extends Loop {
  readonly group: number;
  readonly row: number;
  readonly column: number;
}

export function Sheet({ map, sheet, words, lit }: Props): JSX.Element {
  const { sheets, rows, columns, values, groups } = map;
  const inWords = (label: string): string => label.replace(/./g, (bit) => words[Number(bit)]);
  const [width, height] = [columns.labels.length * CELL, rows.labels.length * CELL];
  const caption = sheets.names.map((name, i) => `${name} = ${inWords(sheets.labels[sheet][i])}`).join('\n');
  const drawn = groups.flatMap(({ loops }, group) =>
    loops
      .filter((loop) => loop.sheet === sheet)
      .map((loop): Drawn => ({ ...loop, group, row: Math.max(loop.top, 0), column: Math.max(loop.left, 0) })),
  );
  const classOf = ({ group }: Drawn): string =>
    `${groupClass(group)} ${lit === undefined ? '' : lit === group ? 'lit' : 'dimmed'}`;
  const frame = [-OVERHANG, -OVERHANG, width + 2 * OVERHANG, height + 2 * OVERHANG];
  return (
    <figure>
      {caption && <figcaption>{caption}</figcaption>}
      <span class="across">{columns.names.join(', ')}</span>
      <span class="down">{rows.names.join(', ')}</span>
      <svg
        role="img"
        aria-label={`Karnaugh map ${caption}. The truth table has its values, and the list its groups.`}
        width={width + MARGIN + OVERHANG}
        viewBox={`${-MARGIN} ${-MARGIN} ${width + MARGIN + OVERHANG} ${height + MARGIN + OVERHANG}`}
      >
        {columns.labels.map((label, column) => (
          <text key={label} class="label" x={(column + 0.5) * CELL} y={-13}>
            {inWords(label)}
          </text>
        ))}
        {rows.labels.map((label, row) => (
          <g key={label}>
            <text class="label" x={-15} y={(row + 0.5) * CELL}>
              {inWords(label)}
            </text>
            {values[sheet][row].map((value, column) => (
              <g key={column} class={value === (map.form === 'dnf') ? 'square covered' : 'square'}>
                <rect x={column * CELL} y={row * CELL} width={CELL} height={CELL} />
                <text x={(column + 0.5) * CELL} y={(row + 0.5) * CELL}>
                  {words[Number(value)]}
                </text>
              </g>
            ))}
          </g>
        ))}
        {/* This cuts off what is past the edge, which leaves a loop that wraps open on that side. */}
        <svg x={frame[0]} y={frame[1]} width={frame[2]} height={frame[3]} viewBox={frame.join(' ')}>
          {drawn.map((loop, index) => {
            const inset = INSETS[loop.group % INSETS.length];
            return (
              <rect
                key={index}
                class={`loop ${classOf(loop)}`}
                x={loop.left * CELL + inset}
                y={loop.top * CELL + inset}
                width={(loop.right - loop.left) * CELL - 2 * inset}
                height={(loop.bottom - loop.top) * CELL - 2 * inset}
                rx={12}
              />
            );
          })}
        </svg>
        {drawn.map((loop, index) => {
          const { row, column, group } = loop;
          const taken = drawn.slice(0, index).filter((other) => other.row === row && other.column === column);
          const [x, y] = BADGE_PLACES[taken.length % BADGE_PLACES.length];
          return (
            <g
              key={index}
              class={`badge ${classOf(loop)}`}
              transform={`translate(${column * CELL + x} ${row * CELL + y})`}
            >
              <circle r={7} />
              <text>{group + 1}</text>
            </g>
          );
        })}
      </svg>
    </figure>
  );
}

/** A list of any length. A long one scrolls by itself, and only its rows in view are drawn. */
import type { ComponentChildren, JSX } from 'preact';
import { useWindow } from './use-window.js';
/** Up to here rows can wrap, and the list is as high as it needs. */
const MOST_PLAIN = 40;
/** It is in panel.css too. */
const ROW_HEIGHT = 22;

interface Props {
  readonly label: string;
  readonly count: number;
  readonly row: (index: number) => ComponentChildren;
}

export function LongList(props: Props): JSX.Element {
  const { label, count, row } = props;
  if (count > MOST_PLAIN) return <Windowed {...props} />;
  return (
    <ul class="rows" aria-label={label}>
      {Array.from({ length: count }, (_, index) => (
        <li key={index}>{row(index)}</li>
      ))}
    </ul>
  );
}

function Windowed({ label, count, row }: Props): JSX.Element {
  const { frame, onScroll, rows } = useWindow();
  const { indices, height, topOf } = rows(ROW_HEIGHT, count);
  return (
    <div ref={frame} class="windowed" role="region" aria-label={label} tabIndex={0} onScroll={onScroll}>
      <ul class="rows" style={{ height: `${height}px` }}>
        {indices.map((index) => (
          <li key={index} style={{ top: `${topOf(index)}px` }} aria-posinset={index + 1} aria-setsize={count}>
            {row(index)}
          </li>
        ))}
      </ul>
    </div>
  );
}

import type { JSX } from 'preact';

const ENDING = 7;

/** Where it does not fit it is cut in the middle, since the options of one group differ at their ends. */
export function LongName({ name }: { name: string }): JSX.Element {
  const characters = [...name];
  if (characters.length <= 2 * ENDING) return <>{name}</>;
  return (
    <span class="long-name">
      <span style={{ maxInlineSize: `calc(100% - ${ENDING}ch)` }}>
        {characters.slice(0, -ENDING).join('')}
      </span>
      {characters.slice(-ENDING).join('')}
    </span>
  );
}

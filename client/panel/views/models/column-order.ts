import type { Values } from '../../../../server/src/protocol.js';

/** This many columns are in view even in a narrow panel, so their order does not matter. */
const FITTING = 10;

/** Rows that agree on the columns above it. A leaf is one row. */
interface Fork {
  row: Values;
  split?: { readonly column: number; readonly sides: Record<string, Fork> };
}

/**
 * The columns in which rows differ, and then the others. Each row that the columns so far cannot tell from an earlier
 * one adds a column that can, so the first few columns tell the first rows apart, and more rows do not move them.
 */
export function tellingOrder(rows: readonly Values[], all: readonly number[]): readonly number[] {
  if (all.length <= FITTING) return all;
  const telling = new Set<number>();
  const differs = new Uint8Array(rows[0]?.length);
  const root: Fork = { row: rows[0] };
  for (const row of rows.slice(1)) {
    let fork = root;
    while (fork.split) fork = fork.split.sides[row[fork.split.column]];
    let column: number | undefined;
    for (const each of all) {
      if (row[each] === fork.row[each]) continue;
      differs[each] = 1;
      if (column === undefined || (telling.has(each) && !telling.has(column))) column = each;
    }
    if (column === undefined) continue;
    telling.add(column);
    fork.split = { column, sides: { [row[column]]: { row }, [fork.row[column]]: { row: fork.row } } };
  }
  const differing = all.filter((column) => differs[column]);
  return [...new Set([...(differing.length > FITTING ? telling : []), ...differing, ...all])];
}

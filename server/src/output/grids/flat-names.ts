/** Groups names that differ only in two or three numbers, such as `q_1_2`, as if they were a family. */
import { sizeOfFamily, type Axis } from '../../cnf/families.js';
import type { Columns } from '../models/columns.js';
import { MISSING, type Group } from './groups.js';

/** A dash is a sign in `x[-1,2]`, but not in `x-1-2`. */
const NUMBER = /((?:(?<=[[(,_ ])-)?\d+)/;
/** Names that fill less of their grid than this are easier to read as a list. */
const LEAST_FILL = 0.1;

interface Member {
  readonly column: number;
  /** The name in pieces. Those at odd places are its numbers. */
  readonly pieces: readonly string[];
}

export function flatGroups(columns: Columns, candidates: readonly number[]): Group[] {
  const alike = new Map<string, Member[]>();
  for (const column of candidates) {
    const pieces = columns.label(column).split(NUMBER);
    if (pieces.length < 5) continue;
    const key = pieces.filter((_, place) => place % 2 === 0).join('0');
    const members = alike.get(key) ?? [];
    members.push({ column, pieces });
    alike.set(key, members);
  }
  const groups = [...alike.values()].flatMap((members) => groupOf(members) ?? []);
  const uses = new Map<string, number>();
  for (const { name } of groups) uses.set(stemOf(name), (uses.get(stemOf(name)) ?? 0) + 1);
  return groups.map((group) =>
    uses.get(stemOf(group.name)) === 1 ? { ...group, name: stemOf(group.name) } : group,
  );
}

/** `q` for `q_#_#`. A pattern with letters between its numbers, such as `r#c#`, says more as it is. */
function stemOf(pattern: string): string {
  return /^([^#]*[\p{L}\d])[^\p{L}\d]*$/u.exec(pattern)?.[1] ?? pattern;
}

/** Its name is the members' pattern, with `#` for each number that varies. */
function groupOf(members: readonly Member[]): Group | undefined {
  const sample = members[0].pieces;
  const places = [...sample.keys()].filter((place) =>
    members.some(({ pieces }) => pieces[place] !== sample[place]),
  );
  if (places.length < 2 || places.length > 3) return undefined;
  const labels = places.map((place) =>
    [...new Set(members.map(({ pieces }) => pieces[place]))].sort((a, b) => Number(a) - Number(b)),
  );
  const axes = labels.map((labels): Axis => ({ size: labels.length, sort: 'number', width: 1, labels }));
  const size = sizeOfFamily({ axes });
  if (members.length < LEAST_FILL * size) return undefined;

  const positions = labels.map((onAxis) => new Map(onAxis.map((label, position) => [label, position])));
  const columns = new Int32Array(size).fill(MISSING);
  for (const { column, pieces } of members) {
    const element = places.reduce(
      (before, place, axis) => before * axes[axis].size + (positions[axis].get(pieces[place]) ?? 0),
      0,
    );
    columns[element] = column;
  }
  const name = sample.map((piece, place) => (places.includes(place) ? '#' : piece)).join('');
  return { name, axes, columnOf: (element) => columns[element] };
}

/**
 * The geometry of a Karnaugh map of 2 to 6 variables. The last four variables span a sheet, rows first. Any before
 * them choose among the sheets. Along each axis the values are in Gray code, so a term is a run of cells on it, which
 * may go over the edge.
 */

/** For each of the map's variables, the value that a term wants, if any. */
export type Cube = readonly (boolean | undefined)[];

/** In cells. `bottom` and `right` are exclusive. A loop that wraps reaches one cell past the sheet's edge. */
export interface Loop {
  readonly sheet: number;
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export interface MapAxis {
  /** Places among the map's variables. */
  readonly variables: readonly number[];
  /** The values of those variables at each position, as `01`. */
  readonly labels: readonly string[];
}

export type MapAxes = Record<'sheets' | 'rows' | 'columns', MapAxis>;

const labelsByWidth = [[''], ['0', '1'], ['00', '01', '11', '10']];

export function mapAxes(variableCount: number): MapAxes {
  const axis = (from: number, to: number): MapAxis => ({
    variables: Array.from({ length: to - from }, (_, i) => from + i),
    labels: labelsByWidth[to - from],
  });
  const firstOfRows = Math.max(0, variableCount - 4);
  const firstOfColumns = firstOfRows + ((variableCount - firstOfRows) >> 1);
  return {
    sheets: axis(0, firstOfRows),
    rows: axis(firstOfRows, firstOfColumns),
    columns: axis(firstOfColumns, variableCount),
  };
}

function positionsOn({ variables, labels }: MapAxis, cube: Cube): number[] {
  return labels.flatMap((label, position) =>
    variables.every((variable, i) => cube[variable] !== (label[i] === '0')) ? position : [],
  );
}

/** A run that wraps around is split in two, and each half reaches one cell past its edge. */
function runsOn(axis: MapAxis, cube: Cube): { from: number; to: number }[] {
  const positions = positionsOn(axis, cube);
  const from = positions[0];
  const to = positions[positions.length - 1] + 1;
  return to - from === positions.length
    ? [{ from, to }]
    : [
        { from: from - 1, to: from + 1 },
        { from: to - 1, to: to + 1 },
      ];
}

/** The cells inside these loops are exactly those of the cube. */
export function loopsOf(cube: Cube): Loop[] {
  const { sheets, rows, columns } = mapAxes(cube.length);
  return positionsOn(sheets, cube).flatMap((sheet) =>
    runsOn(rows, cube).flatMap(({ from: top, to: bottom }) =>
      runsOn(columns, cube).map(({ from: left, to: right }) => ({ sheet, top, bottom, left, right })),
    ),
  );
}

import { readFileSync, writeFileSync } from 'node:fs';
import { decode, encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';

/** Cuts a map down to the files and lines of satlens's own code. That is all a stack needs, in a fifth of the size. */
export function shrinkMap(path: string): void {
  const map = JSON.parse(readFileSync(path, 'utf8')) as { sources: string[]; mappings: string };
  const isOwn = map.sources.map((source) => !source.includes('node_modules/'));
  const withoutColumn = ([column, source, line = 0]: SourceMapSegment): SourceMapSegment =>
    source !== undefined && isOwn[source] ? [column, source, line, 0] : [column];
  const isNewPlace = (segment: SourceMapSegment, i: number, all: SourceMapSegment[]): boolean =>
    i === 0 || segment[1] !== all[i - 1][1] || segment[2] !== all[i - 1][2];
  const mappings = encode(decode(map.mappings).map((line) => line.map(withoutColumn).filter(isNewPlace)));
  writeFileSync(path, JSON.stringify({ ...map, names: [], mappings }));
}

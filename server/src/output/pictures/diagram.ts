/** Boxes joined by lines: a circuit, a search tree or a DAG. This draws them as SVG shapes, or writes them as DOT. */
import type { GraphLayout, Outline, Placer, Point } from '../../questions/draw.js';
import type { Range } from '../../text/places.js';
import { printable } from '../../text/wording.js';

/** An SVG element as data, so that a file and the panel can draw the same picture and text stays text. */
export interface Shape {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | number>>;
  readonly children: readonly (Shape | string)[];
  /** The source that it stands for. */
  readonly range?: Range;
}

export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly Shape[];
  /** Says what was left out, if anything was. */
  readonly note?: string;
}

export interface Box {
  readonly title: string;
  /** Further lines of the same size. */
  readonly rows?: readonly string[];
  readonly caption?: string;
  /** `more` stands for what was left out. */
  readonly kind: 'gate' | 'leaf' | 'more';
  readonly value?: boolean;
  /** It has a heavier border: a constraint's top, a shared node, or the current node. */
  readonly isStressed?: boolean;
  readonly range?: Range;
}

export interface Diagram extends Pick<Outline, 'direction' | 'links'> {
  readonly boxes: readonly Box[];
  readonly hasArrows?: boolean;
  /** The places of the links that a cut crosses. */
  readonly cut?: ReadonlySet<number>;
  readonly note?: string;
}

const LONGEST_LINE = 44;
/** The width of a character of the monospaced font, at the sizes in the style sheets. */
const TITLE_ADVANCE = 7.3;
const CAPTION_ADVANCE = 6.1;
const ROW_HEIGHT = 16;

function clipped(text: string, longest = LONGEST_LINE): string {
  const characters = Array.from(printable(text));
  return characters.length > longest ? `${characters.slice(0, longest - 1).join('')}…` : characters.join('');
}

/** Those of a box with `rows` are as long as its maker has left them. */
function rowsOf({ title, rows }: Box): string[] {
  return rows ? [title, ...rows].map((row) => clipped(row, Infinity)) : [clipped(title)];
}

function sizeOf(box: Box): { width: number; height: number } {
  const { rows = [], caption } = box;
  const cells = (text: string): number => text.replace(/[\u2e80-\ud7a3]/g, '..').length;
  return {
    width:
      Math.ceil(
        Math.max(
          ...rowsOf(box).map((row) => cells(row) * TITLE_ADVANCE),
          cells(clipped(caption ?? '')) * CAPTION_ADVANCE,
        ),
      ) + 18,
    height: (caption ? 38 : 24) + ROW_HEIGHT * rows.length,
  };
}

function shape(tag: string, attributes: Shape['attributes'], ...children: Shape['children']): Shape {
  return { tag, attributes, children };
}

function boxShape(box: Box, centre: Point): Shape {
  const { width, height } = sizeOf(box);
  const classes = [
    'box',
    box.kind,
    box.value !== undefined && `is-${box.value}`,
    box.isStressed && 'stressed',
  ];
  const { title, rows = [], caption } = box;
  const lines = [
    ...rowsOf(box).map((row, i) =>
      // The lines of a box that has several are read as a list.
      shape(
        'text',
        { y: 16 - height / 2 + ROW_HEIGHT * i, ...(box.rows && { class: 'row', x: 9 - width / 2 }) },
        row,
      ),
    ),
    ...(caption ? [shape('text', { y: height / 2 - 7, class: 'caption' }, clipped(caption))] : []),
  ];
  const group = shape(
    'g',
    {
      class: classes.filter(Boolean).join(' '),
      transform: `translate(${Math.round(centre.x)} ${Math.round(centre.y)})`,
    },
    shape('title', {}, printable([title, ...rows, caption].filter(Boolean).join(', '))),
    shape('rect', { x: -width / 2, y: -height / 2, width, height, rx: box.kind === 'leaf' ? 12 : 3 }),
    ...lines,
  );
  return { ...group, range: box.range };
}

/** Rounds the corners of a route by curving through the middle of each stretch. */
function routeShape(points: GraphLayout['routes'][number], isCut: boolean): Shape {
  const at = ({ x, y }: Point): string => `${Math.round(x)} ${Math.round(y)}`;
  const curves = points.slice(1, -1).map((corner, i) => {
    const next = points[i + 2];
    return `Q${at(corner)} ${at(i + 3 === points.length ? next : { x: (corner.x + next.x) / 2, y: (corner.y + next.y) / 2 })}`;
  });
  return shape('path', {
    class: isCut ? 'wire cut' : 'wire',
    d: `M${at(points[0])} ${curves.join(' ')} L${at(points[points.length - 1])}`,
  });
}

/** The head at the end of a route, and for one that is cut, a bar across it just before that. */
function arrowShape(points: GraphLayout['routes'][number], isCut: boolean): Shape {
  const [from, to] = points.slice(-2);
  const degrees = Math.round((Math.atan2(to.y - from.y, to.x - from.x) * 180) / Math.PI);
  return shape('path', {
    class: isCut ? 'arrow cut' : 'arrow',
    d: `M0 0L-7 3.5V-3.5Z${isCut ? 'M-15 -8h2v16h-2Z' : ''}`,
    transform: `translate(${Math.round(to.x)} ${Math.round(to.y)}) rotate(${degrees})`,
  });
}

export async function draw(
  { direction, boxes, links, hasArrows, cut, note }: Diagram,
  place: Placer,
): Promise<Picture> {
  const layout = await place({ direction, links, boxes: boxes.map(sizeOf) });
  const shapes = [
    ...layout.routes.flatMap((route, i) =>
      (hasArrows ? [routeShape, arrowShape] : [routeShape]).map((drawn) =>
        drawn(route, cut?.has(i) ?? false),
      ),
    ),
    ...boxes.map((box, i) => boxShape(box, layout.centres[i])),
  ];
  return { width: Math.ceil(layout.width), height: Math.ceil(layout.height), shapes, note };
}

export function dotText({ direction, boxes, links, note }: Diagram): string {
  const quoted = (...lines: (string | undefined)[]): string =>
    `"${lines.flatMap((line) => (line ? printable(line).replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;') : [])).join('\\n')}"`;
  const styles = { gate: 'solid', leaf: 'rounded', more: 'dashed' };
  const lines = [
    `rankdir=${direction}; ordering=out; node [shape=box, fontname=monospace]; edge [dir=none];`,
    ...(note ? [`label=${quoted(note)};`] : []),
    ...boxes.map(
      (box, i) =>
        `n${i} [label=${quoted(box.title, box.caption)}, style=${styles[box.kind]}${box.isStressed ? ', penwidth=2' : ''}];`,
    ),
    ...links.map(([from, to]) => `n${from} -> n${to};`),
  ];
  return `digraph circuit {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`;
}

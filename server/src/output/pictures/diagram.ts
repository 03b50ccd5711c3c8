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
  readonly note?: string;
}

const LONGEST_LINE = 44;
/** The width of a character of the monospaced font, at the sizes in the style sheets. */
const TITLE_ADVANCE = 7.3;
const CAPTION_ADVANCE = 6.1;

function clipped(text: string): string {
  const characters = Array.from(printable(text));
  return characters.length > LONGEST_LINE
    ? `${characters.slice(0, LONGEST_LINE - 1).join('')}…`
    : characters.join('');
}

function sizeOf({ title, caption }: Box): { width: number; height: number } {
  const cells = (text = ''): number => clipped(text).replace(/[\u2e80-\ud7a3]/g, '..').length;
  return {
    width: Math.ceil(Math.max(cells(title) * TITLE_ADVANCE, cells(caption) * CAPTION_ADVANCE)) + 18,
    height: caption ? 38 : 24,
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
  const lines = box.caption
    ? [
        shape('text', { y: -3 }, clipped(box.title)),
        shape('text', { y: 12, class: 'caption' }, clipped(box.caption)),
      ]
    : [shape('text', { y: 4 }, clipped(box.title))];
  const group = shape(
    'g',
    {
      class: classes.filter(Boolean).join(' '),
      transform: `translate(${Math.round(centre.x)} ${Math.round(centre.y)})`,
    },
    shape('title', {}, printable([box.title, box.caption].filter(Boolean).join(', '))),
    shape('rect', { x: -width / 2, y: -height / 2, width, height, rx: box.kind === 'leaf' ? 12 : 3 }),
    ...lines,
  );
  return { ...group, range: box.range };
}

/** Rounds the corners of a route by curving through the middle of each stretch. */
function routeShape(points: GraphLayout['routes'][number]): Shape {
  const at = ({ x, y }: Point): string => `${Math.round(x)} ${Math.round(y)}`;
  const curves = points.slice(1, -1).map((corner, i) => {
    const next = points[i + 2];
    return `Q${at(corner)} ${at(i + 3 === points.length ? next : { x: (corner.x + next.x) / 2, y: (corner.y + next.y) / 2 })}`;
  });
  return shape('path', {
    class: 'wire',
    d: `M${at(points[0])} ${curves.join(' ')} L${at(points[points.length - 1])}`,
  });
}

export async function draw({ direction, boxes, links, note }: Diagram, place: Placer): Promise<Picture> {
  const layout = await place({ direction, links, boxes: boxes.map(sizeOf) });
  const shapes = [
    ...layout.routes.map(routeShape),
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

import { xmlAttributes, xmlEscaped } from '../xml.js';
import type { Picture, Shape } from './diagram.js';

const STYLE = `
  text { font: 12px monospace; text-anchor: middle; fill: #1f2328 }
  .caption { font-size: 10px } .note { font: 11px sans-serif; text-anchor: start }
  .wire { fill: none; stroke: #6e7781 }
  .box rect { fill: #f6f8fa; stroke: #57606a }
  .is-true rect { fill: #d2f4dc; stroke: #1a7f37 } .is-false rect { fill: #fff; stroke: #cf222e; stroke-dasharray: 4 2 }
  .more rect { fill: none; stroke-dasharray: 1 3 } .stressed rect { stroke-width: 2.5 }
`;
const NOTE_HEIGHT = 24;
const NOTE_ADVANCE = 6.5;

function markup(shape: Shape | string): string {
  if (typeof shape === 'string') return xmlEscaped(shape);
  return `<${shape.tag}${xmlAttributes(shape.attributes)}>${shape.children.map(markup).join('')}</${shape.tag}>`;
}

/** Only a picture that has these gets their styles. */
const FURTHER_STYLE = `  .row { text-anchor: start; white-space: pre } .arrow { fill: #6e7781 }
  .wire.cut { stroke: #cf222e } .arrow.cut { fill: #cf222e }
`;

export function svgText({ shapes, note, ...size }: Picture): string {
  const body = shapes.map(markup);
  const further = body.some((line) => /class="(row|arrow)/.test(line)) ? FURTHER_STYLE : '';
  const width = Math.max(size.width, Math.ceil((note?.length ?? 0) * NOTE_ADVANCE));
  const height = size.height + (note ? NOTE_HEIGHT : 0);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">`,
    `<style>${STYLE}${further}</style>`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    ...body,
    ...(note
      ? [markup({ tag: 'text', attributes: { class: 'note', x: 12, y: height - 10 }, children: [note] })]
      : []),
    '</svg>\n',
  ].join('\n');
}

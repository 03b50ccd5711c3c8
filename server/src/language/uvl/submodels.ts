/** The models that a UVL text imports. They are opened before anything is parsed, so this works without the parser. */
import type { Span } from '../../text/source.js';
import { foundUnlessOverlong } from '../overlong.js';
import { NAME, nameOf, segmentsOf } from './names.js';

export interface ImportedModel extends Span {
  readonly path: string;
}

const COMMENT_OR_QUOTED = /"[^"\r\n]*"|\/\/[^\r\n]*|\/\*[^]*?(?:\*\/|$)/g;
const FIRST_NAME = new RegExp(String.raw`^[^\S\r\n]*(${NAME})`, 'gmu');

/** `parts.camera` is the file `parts/camera.uvl`. */
export function pathOfImport(written: string): string {
  return `${segmentsOf(written).map(nameOf).join('/')}.uvl`;
}

export function blanked(text: string): string {
  return text.replace(/[^\r\n]/g, ' ');
}

/** Each comment is blanked, so the offsets stay. */
export function withoutComments(text: string): string {
  return text.replace(COMMENT_OR_QUOTED, (found) => (found.startsWith('"') ? found : blanked(found)));
}

export function importedModels(text: string): readonly ImportedModel[] {
  return text.includes('imports') ? foundUnlessOverlong(text, () => modelsIn(text)) : [];
}

function modelsIn(text: string): ImportedModel[] {
  const models: ImportedModel[] = [];
  let isInImports = false;
  for (const { 0: line, 1: name, index } of withoutComments(text).matchAll(FIRST_NAME)) {
    const end = index + line.length;
    if (name === 'features') break;
    if (['namespace', 'include', 'imports'].includes(name)) isInImports = name === 'imports';
    else if (isInImports) models.push({ path: pathOfImport(name), start: end - name.length, end });
  }
  return models;
}

/** What can be typed at a place in a feature model. The line is half written, so that goes by the lines above it. */
import { CompletionItemKind, type CompletionItem } from 'vscode-languageserver';
import type { UvlFile } from '../../language/uvl/file.js';
import { NAME, nameOf, spelledInUvl } from '../../language/uvl/names.js';
import { groupWords, sectionWords } from '../../language/uvl/site.js';
import { withoutComments } from '../../language/uvl/submodels.js';
import type { Snapshot } from '../documents/snapshot.js';

const MOST_FEATURES = 500;
const LONGEST_NAME = 500;
const TYPED = new RegExp(String.raw`(?:${NAME}\.?)?(?:"[^"\r\n]*)?$`, 'uy');
const SECTION = new RegExp(String.raw`^(${sectionWords.join('|')})\b`, 'gm');
const GROUP = new RegExp(String.raw`^\s*(features\b|\[|(${groupWords.join('|')})\b)`);

type Offer = Pick<CompletionItem, 'label' | 'kind' | 'detail'>;

const keywords = (words: readonly string[]): Offer[] =>
  words.map((label) => ({ label, kind: CompletionItemKind.Keyword }));

export async function uvlItems(snapshot: Snapshot, offset: number): Promise<CompletionItem[]> {
  // With a sign after it, a comment that the cursor is in shows as blanks.
  const code = withoutComments(`${snapshot.text.slice(0, offset)}!`);
  if (!code.endsWith('!')) return [];
  const before = code.slice(0, -1);
  const lineStart = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
  const start = startOfTyped(before, lineStart);
  const typed = before.slice(start);
  // Editors close a quote as it is typed.
  const isInQuotes = typed.split('"').length % 2 === 0;
  const range = snapshot.rangeOf({
    start,
    end: offset + Number(isInQuotes && snapshot.text[offset] === '"'),
  });
  const offers = await offersAt(snapshot, before.slice(0, start), lineStart, nameOf(typed));
  return offers.map((offer) => ({
    ...offer,
    filterText: isInQuotes && !offer.label.includes('"') ? `"${offer.label}` : offer.label,
    textEdit: { range, newText: offer.label },
  }));
}

/** The first place from which the rest of the line is one name, perhaps unfinished. */
function startOfTyped(text: string, lineStart: number): number {
  for (let start = Math.max(lineStart, text.length - LONGEST_NAME); ; start++) {
    TYPED.lastIndex = start;
    if (TYPED.test(text)) return start;
    if (text[start] === '"') start = Math.max(start, text.indexOf('"', start + 1));
  }
}

async function offersAt(
  snapshot: Snapshot,
  before: string,
  lineStart: number,
  typed: string,
): Promise<Offer[]> {
  const line = before.slice(lineStart);
  const section = [...before.matchAll(SECTION)].at(-1)?.[1];
  const file = snapshot.uvlFile;
  if (line === '') return keywords(sectionWords);
  if (section === 'imports') return line.trim() === '' ? importOffers(snapshot, typed) : keywords(['as']);
  if (section === 'constraints' || /\bconstraints?\b/.test(line))
    return file ? constraintOffers(file, line, typed) : [];
  if (section !== 'features') return [];
  if (line.includes('{')) return [...keywords(['abstract', 'constraint']), ...attributeOffers(file)];
  if (line.trim() !== '') return [];
  const parent = before
    .slice(0, lineStart)
    .split(/[\r\n]/)
    .findLast((above) => above.trim() !== '' && above.search(/\S/) < line.length);
  if (!GROUP.test(parent ?? '')) return keywords(groupWords);
  return (file?.index.imports ?? []).flatMap(({ root: label }) =>
    label ? { label, kind: CompletionItemKind.Module, detail: 'the root of an import' } : [],
  );
}

function attributeOffers(file: UvlFile | undefined): Offer[] {
  return (file?.featureTree.attributes ?? []).map(({ name }) => ({
    label: name.split('.').map(spelledInUvl).join('.'),
    kind: CompletionItemKind.Property,
  }));
}

function constraintOffers(file: UvlFile, line: string, typed: string): Offer[] {
  const { features } = file.index;
  const attributes = attributeOffers(file);
  const part = features.length > MOST_FEATURES ? typed.toLowerCase() : '';
  const ofFeatures = features
    .filter(({ spelling }) => nameOf(spelling).toLowerCase().includes(part))
    .slice(0, MOST_FEATURES)
    .map(({ spelling: label }): Offer => ({ label, kind: CompletionItemKind.Variable }));
  if (/\b(sum|avg)\s*\([^)]*$/.test(line))
    return line.trimEnd().endsWith(',') ? attributes : [...attributes, ...ofFeatures];
  const owner =
    1 +
    features.findIndex(
      ({ spelling }) => nameOf(spelling) === typed.slice(0, Math.max(typed.lastIndexOf('.'), 0)),
    );
  return [
    ...ofFeatures,
    ...attributes.flatMap(({ label, kind }, i) => [
      ...(file.featureTree.attributes[i].features.includes(owner)
        ? [{ label: `${features[owner - 1].spelling}.${label}`, kind }]
        : []),
      ...['sum', 'avg'].map((name) => ({ label: `${name}(${label})`, kind: CompletionItemKind.Function })),
    ]),
  ];
}

async function importOffers({ workspace, uri, source }: Snapshot, typed: string): Promise<Offer[]> {
  const folders = typed.split('.').slice(0, -1);
  const folder = workspace.linker.resolve(uri, [...folders, '.'].join('/'));
  const names = folder ? await workspace.files.list(folder.toString()) : [];
  return names
    .filter((name) => /^[^.].*(\/|\.uvl)$/.test(name) && (folders.length > 0 || name !== source.name))
    .map((name) => ({
      label: [...folders, name.replace(/\/$|\.uvl$/, '')].map(spelledInUvl).join('.'),
      kind: name.endsWith('/') ? CompletionItemKind.Module : CompletionItemKind.File,
    }));
}

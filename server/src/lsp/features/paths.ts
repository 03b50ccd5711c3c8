/** Paths are links. They are completed, and so are the headings of what is read. */
import type { DocumentLinkProvider } from 'langium/lsp';
import { CompletionItemKind, type CompletionItem } from 'vscode-languageserver';
import { headingsIn } from '../../data/tables.js';
import { quoted } from '../../formula/spelling.js';
import type { FormulaFile } from '../../language/formula-file.js';
import { targetOf } from '../../language/meaning/links.js';
import { isRead } from '../../language/syntax/keywords.js';
import { unquotedText } from '../../language/syntax/nodes.js';
import { pathsIn } from '../../language/syntax/paths.js';
import { kindOf, Token, tokenSpan, tokenText } from '../../language/syntax/tokens.js';
import { lastAtMost } from '../../text/int-list.js';
import { folderOf } from '../../text/paths.js';
import type { Span } from '../../text/source.js';
import { Snapshot } from '../documents/snapshot.js';
import { isUri } from '../documents/uris.js';

export const linkProvider: DocumentLinkProvider = {
  getDocumentLinks(document) {
    const snapshot = Snapshot.of(document);
    const { formulaFile: file, uvlFile } = snapshot;
    if (uvlFile)
      return uvlFile.index.imports.flatMap(({ location: target, ...span }) =>
        target && isUri(target) ? { range: snapshot.rangeOf(span), target } : [],
      );
    return (file ? pathsIn(file.tokens) : []).flatMap(({ token, use }) => {
      const { start, end } = tokenSpan((file as FormulaFile).tokens, token);
      const { location } = targetOf(file as FormulaFile, token, use);
      return snapshot.has(start) && isUri(location)
        ? { range: snapshot.rangeOf({ start: start + 1, end: end - 1 }), target: location }
        : [];
    });
  },
};

const fitting = {
  import: /\.(bool|uvl|w?cnf|dimacs)(\.\w{2,3})?$/i,
  read: /\.(csv|tsv|txt|json|col)(\.\w{2,3})?$/i,
};
const MOST_OBJECTS = 1000;

/** Nothing unless the cursor is between the quotes of a path or a heading. */
export async function pathItems(
  snapshot: Snapshot,
  file: FormulaFile,
  offset: number,
): Promise<CompletionItem[] | undefined> {
  const { tokens } = file;
  const token = lastAtMost(tokens.starts, offset - 1);
  const written = token < 0 ? '' : tokenText(tokens, token);
  const isClosed = written.length > 1 && written.endsWith('"');
  if (!written.startsWith('"') || offset > tokens.ends[token] - Number(isClosed)) return undefined;
  const inside = { start: tokens.starts[token] + 1, end: isClosed ? tokens.ends[token] - 1 : offset };
  let path = token;
  while (kindOf(tokens, path - 1) === Token.Comma && kindOf(tokens, path - 2) === Token.Text) path -= 2;
  // Without its path, `import` is still a name.
  const isImport = tokens.startsLine[token - 1] === 1 && /^import$/i.test(tokenText(tokens, token - 1));
  if (!isImport && !isRead(tokens, path - 2)) return undefined;
  if (path < token) return headingItems(snapshot, file, path, token, inside);

  const typedFolder = folderOf(tokens.text.slice(inside.start, offset));
  const { linker, files } = snapshot.workspace;
  const folder = linker.resolve(snapshot.uri, `${typedFolder}.`);
  const names = folder ? await files.list(folder.toString()) : [];
  const own = typedFolder === '' ? snapshot.source.name : undefined;
  return names
    .filter(
      (name) =>
        !name.startsWith('.') &&
        name !== own &&
        (name.endsWith('/') || fitting[isImport ? 'import' : 'read'].test(name)),
    )
    .map((name) =>
      itemFor(
        snapshot,
        name,
        { ...inside, start: inside.start + typedFolder.length },
        name.endsWith('/') ? 'Folder' : 'File',
      ),
    );
}

function headingItems(
  snapshot: Snapshot,
  file: FormulaFile,
  path: number,
  token: number,
  inside: Span,
): CompletionItem[] {
  const { content } = targetOf(file, path, 'read');
  const before = Array.from({ length: (token - path) / 2 - 1 }, (_, i) =>
    unquotedText(file, { first: path + 2 * i + 2 }),
  );
  return (content.kind === 'data' ? headingsIn(content.data, before, MOST_OBJECTS) : [])
    .filter((heading) => !before.includes(heading))
    .map((heading, place) => ({
      ...itemFor(snapshot, heading, inside, 'Field'),
      sortText: String(place).padStart(5, '0'),
    }));
}

function itemFor(
  snapshot: Snapshot,
  label: string,
  span: Span,
  kindName: 'Folder' | 'File' | 'Field',
): CompletionItem {
  const kind = CompletionItemKind[kindName];
  return {
    label,
    kind: kind <= snapshot.client.completion.lastKind ? kind : CompletionItemKind.File,
    textEdit: { range: snapshot.rangeOf(span), newText: quoted(label).slice(1, -1) },
  };
}

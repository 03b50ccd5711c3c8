/** Completes the header of a DIMACS file that has none yet. */
import { type CompletionItem, CompletionItemKind, InsertTextFormat } from 'vscode-languageserver';
import { clauseNoun, spanAt, type ClauseFile } from '../../cnf/dimacs/file.js';
import { closingZero } from '../../cnf/dimacs/layout.js';
import { endOfLine, startOfLine, type Source } from '../../text/source.js';
import type { Snapshot } from '../documents/snapshot.js';
import { isHalfTypedHeader } from '../documents/unstarted.js';
import { snippetText } from './snippets.js';

const formats = { cnf: 'dimacs', dnf: 'dnf', wcnf: 'wcnf' } as const;
type Kind = keyof typeof formats;

export function headerItems(snapshot: Snapshot, offset: number): CompletionItem[] {
  const { source, clauseFile: file, client } = snapshot;
  if (!snapshot.isUnstarted && (!file || file.header || offset > file.clauseSpans.starts[0])) return [];
  const line = { start: startOfLine(source, offset), end: endOfLine(source, offset) };
  const typed = snapshot.text.slice(line.start, line.end).trim();
  if (typed !== '' && !isHalfTypedHeader(typed)) return [];
  const words = typed.toLowerCase().split(/\s+/);
  const kind = kindFor(words.at(1), snapshot.extension);
  const hasClauses = file !== undefined && file.clauseSpans.starts.length > 0;
  // A header would change what the clauses below it mean.
  if (hasClauses && (kind === 'wcnf' || file.format === 'wcnf' || file.format === '3sat')) return [];
  const variables = words.at(2) ?? (hasClauses ? file.variableCount : 'variables');
  const noun = `${clauseNoun(formats[kind])}s`;
  const clauses = hasClauses ? clausesIn(source, file) : noun;
  const snippet = `p ${kind} \${1:${variables}} \${2:${clauses}}`;
  const { hasSnippets } = client.completion;
  return [
    {
      label: `p ${kind}`,
      detail: `the header: the numbers of variables and of ${noun}`,
      kind: CompletionItemKind.Snippet,
      filterText: snapshot.text.slice(line.start, offset) || `p ${kind}`,
      insertTextFormat: hasSnippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
      textEdit: { range: snapshot.rangeOf(line), newText: hasSnippets ? snippet : snippetText(snippet) },
    },
  ];
}

function kindFor(letters: string | undefined, extension: string): Kind {
  const kinds = Object.keys(formats) as Kind[];
  return kinds.find((kind) => (letters ? kind.startsWith(letters) : kind === extension)) ?? 'cnf';
}

/** Below a broken header, a clause that is wrapped has been read as several. */
function clausesIn(source: Source, { clauseSpans }: ClauseFile): number {
  const count = clauseSpans.starts.length;
  let closed = 0;
  for (let clause = 0; clause < count - 1; clause++)
    if (closingZero(source, spanAt(clauseSpans, clause))) closed++;
  return closed > 0 || closingZero(source, spanAt(clauseSpans, count - 1)) ? closed + 1 : count;
}

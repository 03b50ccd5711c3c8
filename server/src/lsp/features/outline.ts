/** The outline: each value, declared variable and definition by its name, and any other statement by its text. In DIMACS the sections, and in UVL the tree. */
import type { DocumentSymbolProvider } from 'langium/lsp';
import { type DocumentSymbol, type SymbolInformation, SymbolKind } from 'vscode-languageserver';
import { type ClauseFile, clauseNoun } from '../../cnf/dimacs/file.js';
import { headingText } from '../../cnf/dimacs/sections.js';
import type { FormulaFile } from '../../language/formula-file.js';
import {
  declaredItems,
  sourceText,
  spanOf,
  statementsOf,
  type Located,
  type Statement,
} from '../../language/syntax/nodes.js';
import { ownSyntax } from '../../language/syntax/parse.js';
import { excerptOf } from '../../text/source.js';
import { plural } from '../../text/wording.js';
import { sectionsIn, spanOfSection } from '../documents/sections.js';
import { Snapshot } from '../documents/snapshot.js';
import { featureEntries } from '../uvl/outline.js';

const MOST_ENTRIES = 5000;

export const outlineProvider: DocumentSymbolProvider = {
  getSymbols(document) {
    const snapshot = Snapshot.of(document);
    const entries = allEntries(snapshot);
    if (snapshot.client.symbols.areNested) return entries;
    const { uri } = snapshot.textDocument;
    // Langium's type has only the nested form, which not every client reads.
    return entries.flatMap(withDescendants).map(({ name, kind, range }): SymbolInformation => ({
      name,
      kind,
      location: { uri, range },
    })) as never;
  },
};

function allEntries(snapshot: Snapshot): DocumentSymbol[] {
  const { formulaFile, clauseFile, uvlFile } = snapshot;
  if (clauseFile) return sectionEntries(snapshot, clauseFile);
  if (uvlFile) return featureEntries(snapshot, uvlFile, MOST_ENTRIES);
  return formulaFile && !snapshot.isLarge ? statementEntries(snapshot, formulaFile) : [];
}

/** It may recurse, since the depth of a feature tree is limited. */
function withDescendants(entry: DocumentSymbol): DocumentSymbol[] {
  return [entry, ...(entry.children ?? []).flatMap(withDescendants)];
}

function sectionEntries(snapshot: Snapshot, file: ClauseFile): DocumentSymbol[] {
  return sectionsIn(snapshot)
    .slice(0, MOST_ENTRIES)
    .map((section) => ({
      name: headingText(snapshot.source, section),
      detail: plural(section.end - section.first, clauseNoun(file.format)),
      kind: SymbolKind.Namespace,
      range: snapshot.rangeOf(spanOfSection(file, section)),
      selectionRange: snapshot.rangeOf(section.heading),
    }));
}

function statementEntries(snapshot: Snapshot, file: FormulaFile): DocumentSymbol[] {
  const statements = [...statementsOf(ownSyntax(file))];
  const hasName = ({ $type }: Statement): boolean => $type !== 'Constraint' && $type !== 'Projection';
  return (statements.length > MOST_ENTRIES ? statements.filter(hasName) : statements)
    .slice(0, MOST_ENTRIES)
    .flatMap((statement) => entriesOf(snapshot, file, statement))
    .slice(0, MOST_ENTRIES);
}

function entriesOf(snapshot: Snapshot, file: FormulaFile, statement: Statement): DocumentSymbol[] {
  const excerpt = (place: Located): string =>
    place.first <= place.last ? excerptOf(snapshot.source, spanOf(file, place)) : '';
  const entry = (name: string, kind: SymbolKind, whole: Located, selected = whole): DocumentSymbol => ({
    name,
    kind: kind <= snapshot.client.symbols.lastKind ? kind : SymbolKind.Variable,
    range: snapshot.rangeOf(spanOf(file, whole)),
    selectionRange: snapshot.rangeOf(spanOf(file, selected)),
  });
  /** Its detail is the text from the token `from` on. */
  const named = (name: Located, kind: SymbolKind, whole: Located, from: number): DocumentSymbol => ({
    ...entry(sourceText(file, name), kind, whole, name),
    detail: excerpt({ first: from, last: whole.last }),
  });
  switch (statement.$type) {
    case 'Declaration':
      return declaredItems(statement)
        .slice(0, MOST_ENTRIES)
        .map(({ item, domain }) => {
          const symbol =
            item.$type === 'Indexed'
              ? named(item.name, SymbolKind.Array, item, item.first + 1)
              : named(item, SymbolKind.Variable, item, item.first + 1);
          return domain ? { ...symbol, detail: `${symbol.detail} in ${excerpt(domain)}`.trim() } : symbol;
        });
    case 'Let':
      return [named(statement.name, SymbolKind.Constant, statement, statement.value.first)];
    case 'Definition': {
      const { name, parameters, formula } = statement;
      return [
        named(name, SymbolKind.Function, statement, parameters.length > 0 ? name.last + 1 : formula.first),
      ];
    }
    case 'Import':
      return [entry(excerpt(statement), SymbolKind.File, statement)];
    case 'Claim':
      return [entry(excerpt(statement), SymbolKind.Event, statement)];
    case 'Objective':
      return [entry(excerpt(statement), SymbolKind.Number, statement)];
    case 'Constraint':
    case 'Projection':
      return [entry(excerpt(statement), SymbolKind.Boolean, statement)];
  }
}

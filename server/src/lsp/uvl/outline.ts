/** A feature model's outline, which is its tree and then its constraints, and what can be folded in it. */
import { SymbolKind, type DocumentSymbol } from 'vscode-languageserver';
import { groupsByChild } from '../../formula/feature-tree.js';
import type { UvlFile } from '../../language/uvl/file.js';
import { excerptOf, type Span } from '../../text/source.js';
import type { Snapshot } from '../documents/snapshot.js';
import { ruleOf } from '../panel/description.js';

export function featureEntries(snapshot: Snapshot, file: UvlFile, most: number): DocumentSymbol[] {
  const { index, featureTree, variables } = file;
  const groups = groupsByChild(featureTree);
  const abstract = new Set(featureTree.abstract);
  const entry = (name: string, kind: SymbolKind, whole: Span, selected = whole): DocumentSymbol => ({
    name,
    kind,
    range: snapshot.rangeOf(whole),
    selectionRange: snapshot.rangeOf(selected),
  });
  const roots: DocumentSymbol[] = [];
  const childrenOf = new Map<number | undefined, DocumentSymbol[]>([[undefined, roots]]);
  for (let feature = 1; feature <= variables.count && childrenOf.size <= most; feature++) {
    const span = featureTree.spans[feature - 1];
    if (!snapshot.has(span.start)) continue;
    const group = groups[feature];
    const kind = abstract.has(feature) ? SymbolKind.Namespace : SymbolKind.Variable;
    const children: DocumentSymbol[] = [];
    childrenOf.set(feature, children);
    childrenOf.get(group?.parent)?.push({
      ...entry(variables.names.get(feature)?.trim() || '""', kind, index.features[feature - 1].extent, span),
      detail: group && ruleOf(group),
      children,
    });
  }
  const constraints = index.constraints
    .slice(0, most)
    .map((span) => entry(excerptOf(snapshot.source, span), SymbolKind.Boolean, span));
  return [...roots, ...constraints];
}

/** Each line that has others indented under it. This needs no tree, so it works whatever is half typed. */
export function* indentedBlocks(text: string): Generator<Span> {
  const open: { start: number; depth: number }[] = [];
  let end = 0;
  for (const { 0: line, 1: indentation, index } of text.matchAll(/^([ \t]*)(?!\/\/)\S.*/gm)) {
    while (open.length > 0 && open[open.length - 1].depth >= indentation.length)
      yield { start: open.splice(-1)[0].start, end };
    open.push({ start: index, depth: indentation.length });
    end = index + line.length;
  }
  for (const { start } of open) yield { start, end };
}

/** Folds statements and brackets that span lines, sections of clauses, features, and blocks of comments. */
import type { FoldingRangeProvider } from 'langium/lsp';
import { type FoldingRange, FoldingRangeKind } from 'vscode-languageserver';
import { spanAt, type Spans } from '../../cnf/dimacs/file.js';
import { statementsOf, type Syntax } from '../../language/syntax/nodes.js';
import { ownSyntax } from '../../language/syntax/parse.js';
import { isClosing, isOpening, kindOf, tokenSpan } from '../../language/syntax/tokens.js';
import type { Span } from '../../text/source.js';
import { sectionsIn, spanOfSection } from '../documents/sections.js';
import { Snapshot } from '../documents/snapshot.js';
import { indentedBlocks } from '../uvl/outline.js';

/** VS Code's own limit. */
const MOST_FOLDS = 5000;

export const foldingProvider: FoldingRangeProvider = {
  getFoldingRanges(document) {
    const snapshot = Snapshot.of(document);
    const { clauseFile, isLarge } = snapshot;
    const formulaFile = snapshot.formulaFile && ownSyntax(snapshot.formulaFile);
    if (isLarge && !clauseFile) return [];
    const comments = isLarge ? undefined : (formulaFile?.tokens.comments ?? clauseFile?.skipped);
    const byLine = new Map<number, FoldingRange>();
    const fold = (span: Span, kind?: FoldingRangeKind): void => {
      const { start, end } = snapshot.rangeOf(span);
      if (end.line > start.line && !byLine.has(start.line))
        byLine.set(start.line, { startLine: start.line, endLine: end.line, kind });
    };
    if (clauseFile)
      for (const section of sectionsIn(snapshot).slice(0, MOST_FOLDS))
        fold(spanOfSection(clauseFile, section));
    for (const span of formulaFile ? codeBlocks(formulaFile) : []) fold(span);
    for (const span of snapshot.uvlFile ? indentedBlocks(snapshot.text) : []) fold(span);
    for (const span of comments ? commentBlocks(snapshot.text, comments) : [])
      fold(span, FoldingRangeKind.Comment);
    return [...byLine.values()].slice(0, Math.min(MOST_FOLDS, snapshot.client.mostFolds));
  },
};

function* codeBlocks(file: Syntax): Generator<Span> {
  const { tokens } = file;
  for (const { first, last } of statementsOf(file)) {
    yield tokenSpan(tokens, first, last);
    const open: number[] = [];
    for (let token = first; token <= last; token++) {
      if (isOpening(kindOf(tokens, token))) open.push(token);
      else if (isClosing(kindOf(tokens, token))) yield tokenSpan(tokens, open.pop() ?? token, token - 1);
    }
  }
}

function* commentBlocks(text: string, comments: Spans): Generator<Span> {
  for (let comment = 0; comment < comments.starts.length; comment++) {
    const { start } = spanAt(comments, comment);
    const isFollowed = (): boolean =>
      /^(\r\n?|\n)[ \t]*$/.test(text.slice(comments.ends[comment], comments.starts[comment + 1]));
    while (comment + 1 < comments.starts.length && isFollowed()) comment++;
    yield { start, end: comments.ends[comment] };
  }
}

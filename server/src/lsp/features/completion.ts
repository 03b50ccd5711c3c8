/** Names, operators and snippets. What fits at the cursor comes first. */
import type { CompletionProvider } from 'langium/lsp';
import { CompletionItemKind, InsertTextFormat, type CompletionItem } from 'vscode-languageserver';
import { isHelperName, spelled } from '../../formula/spelling.js';
import type { FormulaFile } from '../../language/formula-file.js';
import { isInComment } from '../../language/navigate.js';
import { isAtom, kindOf, spellings, Token } from '../../language/syntax/tokens.js';
import { lastAtMost } from '../../text/int-list.js';
import type { Span } from '../../text/source.js';
import { Snapshot } from '../snapshot.js';

const MOST_NAMES = 500;

const keywordItems = (kinds: readonly Token[]): CompletionItem[] =>
  spellings
    .filter(([kind]) => kinds.includes(kind))
    .map(([, label, ...others]) => ({
      label,
      kind: CompletionItemKind.Keyword,
      detail: `also written ${others.join(' ')}`,
    }));

const snippet = (label: string, detail: string, insertText: string): CompletionItem => ({
  label,
  detail,
  insertText,
  kind: CompletionItemKind.Snippet,
  insertTextFormat: InsertTextFormat.Snippet,
});

const operators = keywordItems([Token.And, Token.Or, Token.Xor, Token.Implies, Token.Iff]);
const operandStarts = [
  ...keywordItems([Token.Not, Token.True, Token.False]),
  snippet('atmost', 'at most k of the formulas are true', 'atmost(${1:1}, ${2:a}, ${3:b})'),
  snippet('atleast', 'at least k of the formulas are true', 'atleast(${1:1}, ${2:a}, ${3:b})'),
  snippet('exactly', 'exactly k of the formulas are true', 'exactly(${1:1}, ${2:a}, ${3:b})'),
  snippet('define', 'name := formula', '${1:name} := ${2:formula}'),
];

export const completionProvider: CompletionProvider = {
  completionOptions: { triggerCharacters: ['"'] },

  async getCompletion(document, { position }) {
    const snapshot = await Snapshot.of(document).whenReadable();
    const file = snapshot.formulaFile;
    const offset = snapshot.offsetAt(position);
    if (!file || isInComment(file, offset)) return undefined;
    const { typed, symbol, followsOperand } = wordBefore(file, offset);
    const prefix = file.tokens.text.slice(typed.start, offset).replace(/^"/, '').toLowerCase();
    const { names, counts, definitions } = file.symbols;
    const isIncomplete = names.length > MOST_NAMES;
    const range = snapshot.rangeOf(typed);

    const nameItems: CompletionItem[] = [];
    for (let other = 0; other < names.length && nameItems.length < MOST_NAMES; other++) {
      const name = names[other];
      if (
        (other === symbol && counts[other] === 1) ||
        (isIncomplete && !name.toLowerCase().includes(prefix)) ||
        isHelperName(name)
      )
        continue;
      nameItems.push({
        label: spelled(name),
        filterText: file.tokens.text[typed.start] === '"' ? `"${name}` : name,
        ...(definitions[other] < 0
          ? { kind: CompletionItemKind.Variable }
          : { kind: CompletionItemKind.Function, detail: 'definition' }),
        textEdit: { range, newText: spelled(name) },
      });
    }
    const groups = followsOperand
      ? [operators, nameItems, operandStarts]
      : [nameItems, operandStarts, operators];
    return {
      isIncomplete,
      items: groups.flatMap((group, rank) =>
        group.map((item) => ({ ...item, sortText: `${rank}${item.label}` })),
      ),
    };
  },
};

/** The word or quoted name that is being typed, which may be empty. */
function wordBefore(
  { tokens, symbols }: FormulaFile,
  offset: number,
): { typed: Span; symbol: number; followsOperand: boolean } {
  const { text, starts, ends } = tokens;
  const token = lastAtMost(starts, offset - 1);
  const isTyping =
    token >= 0 && offset <= ends[token] && /^["\p{L}_]/u.test(text.slice(starts[token], starts[token] + 2));
  // Editors close a quote as it is typed.
  const end = isTyping && text[starts[token]] === '"' && text[ends[token] - 1] === '"' ? ends[token] : offset;
  const typed = { start: isTyping ? starts[token] : offset, end };
  const previous = isTyping ? token - 1 : token;
  const isOnSameLine = previous >= 0 && !/[\r\n]/.test(text.slice(ends[previous], typed.start));
  const followsOperand =
    isOnSameLine && (isAtom(kindOf(tokens, previous)) || kindOf(tokens, previous) === Token.Close);
  return { typed, symbol: isTyping ? symbols.ofToken[token] : -1, followsOperand };
}

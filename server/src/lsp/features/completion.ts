/** The names that are in scope, keywords and snippets. What fits at the cursor comes first. */
import type { CompletionProvider } from 'langium/lsp';
import { type CompletionItem, CompletionItemKind, InsertTextFormat } from 'vscode-languageserver';
import { isHelperName, spelled, spelledElement } from '../../formula/spelling.js';
import { bracketsOpenAfter } from '../../language/editing/brackets.js';
import { isInComment } from '../../language/editing/navigate.js';
import { comparisonOps } from '../../language/expansion/relations.js';
import type { FormulaFile } from '../../language/formula-file.js';
import { domainOf, WILDCARD } from '../../language/meaning/scopes.js';
import { familyOfSymbol, hasRole, Role } from '../../language/meaning/symbols.js';
import {
  isEquality,
  isOperandEnd,
  isValueOperator,
  kindOf,
  opensClauses,
  spellings,
  Token,
} from '../../language/syntax/tokens.js';
import { lastAtMost } from '../../text/int-list.js';
import type { Span } from '../../text/source.js';
import type { ClientProfile } from '../client-profile.js';
import { Snapshot } from '../documents/snapshot.js';
import { uvlItems } from '../uvl/completion.js';
import { builtIns, type Phrase, phrases } from './built-ins.js';
import { headerItems } from './header-completion.js';
import { pathItems } from './paths.js';
import { snippetText } from './snippets.js';

const MOST_NAMES = 500;

const keywordItems = (kinds: readonly Token[]): CompletionItem[] =>
  spellings
    .filter(([kind]) => kinds.includes(kind))
    .map(([, label, ...others]) => ({
      label,
      kind: CompletionItemKind.Keyword,
      detail: `also written ${others.join(' ')}`,
    }));

function wordItem(
  { completion }: ClientProfile,
  { label, meaning, snippet }: Omit<Phrase, 'place'>,
): CompletionItem {
  if (snippet === undefined) return { label, detail: meaning, kind: CompletionItemKind.Keyword };
  return {
    label,
    detail: meaning,
    kind: CompletionItemKind.Snippet,
    insertText: completion.hasSnippets ? snippet : snippetText(snippet),
    insertTextFormat: completion.hasSnippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText,
  };
}

function phrasesAt(client: ClientProfile, wanted: Phrase['place']): CompletionItem[] {
  return phrases.filter(({ place }) => place === wanted).map((phrase) => wordItem(client, phrase));
}

const connectives = keywordItems([Token.And, Token.Or, Token.Xor, Token.Implies, Token.Iff]);

function operandItems(client: ClientProfile): CompletionItem[] {
  return [
    ...keywordItems([Token.Not, Token.True, Token.False]),
    ...Array.from(builtIns, ([label, builtIn]) => wordItem(client, { label, ...builtIn })),
    ...phrasesAt(client, 'operand'),
  ];
}

const roleItems: readonly [Role, Pick<CompletionItem, 'kind' | 'detail'>][] = [
  [Role.Local, { kind: CompletionItemKind.Variable, detail: 'bound here' }],
  [Role.Value, { kind: CompletionItemKind.Constant, detail: 'value' }],
  [Role.Definition, { kind: CompletionItemKind.Function, detail: 'definition' }],
  [Role.Family, { kind: CompletionItemKind.Struct, detail: 'family of variables' }],
  [Role.Coded, { kind: CompletionItemKind.Variable, detail: 'number or choice' }],
  [Role.Listed, { kind: CompletionItemKind.EnumMember, detail: 'symbol' }],
];

interface Site {
  /** The word or quoted name that is being typed, which may be empty. */
  readonly typed: Span;
  /** Its token, or else the one before. */
  readonly token: number;
  readonly previous: number;
  readonly expects: 'statement' | 'formula' | 'value' | 'operator';
}

export const completionProvider: CompletionProvider = {
  completionOptions: { triggerCharacters: ['"', '/', '.'] },

  async getCompletion(document, { position, context }) {
    const snapshot = Snapshot.of(document);
    const { formulaFile: file, client } = snapshot;
    const offset = snapshot.offsetAt(position);
    if (snapshot.uvlFile || snapshot.extension === 'uvl')
      return { isIncomplete: true, items: await uvlItems(snapshot, offset) };
    if (context?.triggerCharacter === '.') return undefined;
    const headers = headerItems(snapshot, offset);
    if (headers.length > 0) return { isIncomplete: true, items: headers };
    if (!file || isInComment(file, offset)) return undefined;
    const paths = await pathItems(snapshot, file, offset);
    if (paths || context?.triggerCharacter === '/') return paths && { isIncomplete: false, items: paths };
    const { tokens, symbols } = file;
    const site = siteAt(file, offset);
    const prefix = tokens.text.slice(site.typed.start, offset).replace(/^"/, '').toLowerCase();
    const isIncomplete = symbols.names.length > MOST_NAMES;
    const range = snapshot.rangeOf(site.typed);
    const itemOf = (symbol: number): CompletionItem => {
      const name = symbols.names[symbol];
      const { kind = CompletionItemKind.Variable, detail } =
        roleItems.find(([role]) => hasRole(symbols, symbol, role))?.[1] ?? {};
      return {
        label: spelledElement(name),
        filterText: tokens.text[site.typed.start] === '"' ? `"${name}` : name,
        kind: kind <= client.completion.lastKind ? kind : CompletionItemKind.Text,
        detail,
        textEdit: { range, newText: spelledElement(name) },
      };
    };

    const inScope = localsAt(file, site);
    const locals = inScope
      .filter((symbol) => !isIncomplete || symbols.names[symbol].toLowerCase().includes(prefix))
      .slice(0, MOST_NAMES);
    const hidden = new Set(inScope.map((symbol) => symbols.names[symbol]));
    const globals = globalsAt(file, site, isIncomplete ? prefix : '').filter(
      (symbol) => !hidden.has(symbols.names[symbol]),
    );
    const choices = site.expects === 'value' ? choicesBefore(file, site.previous) : [];
    const isChoice = (symbol: number): boolean => choices.includes(spelled(symbols.names[symbol]));
    const values = globals
      .filter((symbol) => hasRole(symbols, symbol, Role.Value, Role.Listed) && !isChoice(symbol))
      .map(itemOf);
    const formulas = globals
      .filter((symbol) => !hasRole(symbols, symbol, Role.Value, Role.Listed))
      .map(itemOf);
    const bound = locals.map(itemOf);
    const operandStarts = operandItems(client);
    const operators = [connectives, phrasesAt(client, 'after operand')];
    const groups = {
      statement: [formulas, phrasesAt(client, 'statement'), operandStarts, values, connectives],
      formula: [formulas, bound, operandStarts, values, connectives],
      value: [
        ...(choices.length > 0 ? [globals.filter(isChoice).map(itemOf)] : []),
        bound,
        values,
        ...(file.variables.coded ? [formulas, operandStarts] : [operandStarts, formulas]),
      ],
      operator: [...operators, formulas, bound, values, operandStarts],
    }[site.expects];
    return {
      isIncomplete,
      items: groups.flatMap((group, rank) =>
        group.map((item) => ({ ...item, sortText: `${rank}${item.label}` })),
      ),
    };
  },
};

/** The symbols of the choice that stands before a comparison's sign. */
function choicesBefore(file: FormulaFile, sign: number): string[] {
  const { tokens, symbols, variables } = file;
  if (comparisonOps[kindOf(tokens, sign)] === undefined) return [];
  const hasIndices = kindOf(tokens, sign - 1) === Token.CloseBracket;
  const token = hasIndices ? tokens.kinds.lastIndexOf(Token.OpenBracket, sign) - 1 : sign - 1;
  const family = variables.coded?.find(({ name }) => name === symbols.names[symbols.ofToken[token]]);
  return family?.coding.domain.symbols.map(spelled) ?? [];
}

function localsAt(file: FormulaFile, { token, previous, expects }: Site): number[] {
  const { symbols } = file;
  if (expects === 'statement') return [];
  const isInOwnSet = (set?: { first: number; last: number }): boolean =>
    set !== undefined && set.first <= previous + 1 && previous < set.last;
  const inScope = symbols.locals.filter(
    (local) =>
      local.scope.first <= previous + 1 &&
      token <= local.scope.last &&
      local.token !== previous + 1 &&
      !isInOwnSet(domainOf(file, local)?.set),
  );
  const byName = new Map(
    inScope.map((local) => [symbols.names[symbols.ofToken[local.token]], symbols.ofToken[local.token]]),
  );
  byName.delete(WILDCARD);
  return [...byName.values()];
}

function globalsAt({ symbols }: FormulaFile, { token, previous }: Site, part: string): number[] {
  const { names, counts, ofToken } = symbols;
  const found: number[] = [];
  for (let symbol = 0; symbol < names.length && found.length < MOST_NAMES; symbol++) {
    const isBeingTyped = token > previous && ofToken[token] === symbol && counts[symbol] === 1;
    if (isBeingTyped || hasRole(symbols, symbol, Role.Local) || isHelperName(names[symbol])) continue;
    if (names[symbol].toLowerCase().includes(part) && familyOfSymbol(symbols, symbol) === undefined)
      found.push(symbol);
  }
  return found;
}

function siteAt(file: FormulaFile, offset: number): Site {
  const { text, starts, ends } = file.tokens;
  const token = lastAtMost(starts, offset - 1);
  const isTyping =
    token >= 0 && offset <= ends[token] && /^["\p{L}_]/u.test(text.slice(starts[token], starts[token] + 2));
  // Editors close a quote as it is typed.
  const end = isTyping && text[starts[token]] === '"' && text[ends[token] - 1] === '"' ? ends[token] : offset;
  const start = isTyping ? starts[token] : offset;
  const previous = isTyping ? token - 1 : token;
  const isOnNewLine = /[\r\n]/.test(text.slice(ends[previous], start));
  // In `queen[1,2]`, which is one token, only an index is being typed.
  const index =
    isTyping &&
    kindOf(file.tokens, token) === Token.Element &&
    offset < ends[token] &&
    text.slice(start, offset).includes('[');
  return index
    ? { typed: { start: offset, end }, token, previous, expects: 'value' }
    : { typed: { start, end }, token, previous, expects: expectedAfter(file, previous, isOnNewLine) };
}

function expectedAfter(file: FormulaFile, previous: number, isOnNewLine: boolean): Site['expects'] {
  const { tokens } = file;
  const kind = kindOf(tokens, previous);
  if (previous < 0 || kind === Token.Semicolon) return 'statement';
  const brackets = [...bracketsOpenAfter(file, previous)].map((opening) => kindOf(tokens, opening));
  if (isOperandEnd(kind)) return isOnNewLine && brackets.length === 0 ? 'statement' : 'operator';
  const isValue =
    isValueOperator(kind) ||
    (isEquality(kind) && choicesBefore(file, previous).length > 0) ||
    kind === Token.Where ||
    brackets.some((bracket) => bracket !== Token.Open && !opensClauses(bracket));
  return isValue ? 'value' : 'formula';
}

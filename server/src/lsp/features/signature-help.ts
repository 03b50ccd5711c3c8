/** What belongs in the brackets of a counting word, an objective, a function, a definition or a family. */
import type { SignatureHelpProvider } from 'langium/lsp';
import type { SignatureHelp } from 'vscode-languageserver';
import { spelled } from '../../formula/spelling.js';
import { bracketsOpenAfter, itemsAfter, signatureOf } from '../../language/editing/brackets.js';
import { isInComment } from '../../language/editing/navigate.js';
import type { FormulaFile } from '../../language/formula-file.js';
import { familyOfSymbol } from '../../language/meaning/symbols.js';
import {
  continuesLine,
  isCountingWord,
  isObjectiveWord,
  kindOf,
  Token,
  tokenSpan,
  tokenText,
} from '../../language/syntax/tokens.js';
import { lastAtMost } from '../../text/int-list.js';
import { excerptOf } from '../../text/source.js';
import type { ClientProfile } from '../client-profile.js';
import { Snapshot } from '../documents/snapshot.js';
import { builtInNamed } from './built-ins.js';

export const signatureHelpProvider: SignatureHelpProvider = {
  signatureHelpOptions: { triggerCharacters: ['(', '[', ','] },

  provideSignatureHelp(document, { position }) {
    const snapshot = Snapshot.of(document);
    const file = snapshot.formulaFile;
    const offset = snapshot.offsetAt(position);
    if (!file || isInComment(file, offset)) return undefined;
    const { tokens, symbols } = file;
    const token = lastAtMost(tokens.starts, offset - 1);
    if (kindOf(tokens, token) === Token.Element && offset < tokens.ends[token]) {
      const typed = tokens.text.slice(tokens.starts[token], offset);
      const family = familyOfSymbol(symbols, symbols.ofToken[token]);
      if (family !== undefined && typed.includes('['))
        return helpOnName(snapshot, file, family, Token.OpenBracket, typed.split(',').length - 1);
    }
    for (const opening of bracketsOpenAfter(file, token)) {
      const help = continuesLine(tokens, opening) && helpOnList(snapshot, file, opening, token);
      if (help) return help;
    }
    return undefined;
  },
};

function helpOnList(
  snapshot: Snapshot,
  file: FormulaFile,
  opening: number,
  token: number,
): SignatureHelp | undefined {
  const { tokens, symbols } = file;
  const active = (): number => itemsAfter(file, opening).findLastIndex(({ first }) => first <= token + 1);
  const [kind, symbol] = [kindOf(tokens, opening - 1), symbols.ofToken[opening - 1]];
  if (symbol >= 0 && signatureOf(file, symbol)?.first !== opening - 1)
    return helpOnName(snapshot, file, symbol, kindOf(tokens, opening), active());
  const word = tokenText(tokens, opening - 1).toLowerCase();
  const builtIn =
    isCountingWord(kind) || isObjectiveWord(kind) || kind === Token.Function ? builtInNamed(word) : undefined;
  if (!builtIn) return undefined;
  const { parameters, meaning } = builtIn;
  const isOpenEnded = parameters[parameters.length - 1].endsWith('…');
  return help(
    snapshot.client,
    `${word}(`,
    parameters,
    ')',
    Math.min(active(), isOpenEnded ? parameters.length - 1 : Infinity),
    meaning,
  );
}

function helpOnName(
  snapshot: Snapshot,
  file: FormulaFile,
  symbol: number,
  bracket: Token,
  item: number,
): SignatureHelp | undefined {
  const { tokens, symbols, variables } = file;
  const signature = signatureOf(file, symbol);
  if (signature?.$type !== (bracket === Token.Open ? 'Definition' : 'Indexed')) return undefined;
  const name = symbols.names[symbol];
  const parameters = (signature.$type === 'Indexed' ? signature.items : signature.parameters).map(
    ({ first, last }) =>
      first > last ? '…' : excerptOf(snapshot.jointSource, tokenSpan(tokens, first, last)),
  );
  if (bracket === Token.Open) return help(snapshot.client, `${spelled(name)}(`, parameters, ')', item);
  // A set of tuples takes an index for each of their parts, or one for the whole. Only its end can be told.
  const axes = variables.families?.find((family) => family.name === name)?.axes ?? [];
  const active = axes.at(-1)?.width === 1 || axes.length === 0 ? item : Math.min(item, axes.length - 1);
  return help(snapshot.client, `${spelled(name)}[`, parameters, ']', active);
}

function help(
  client: ClientProfile,
  head: string,
  parameters: readonly string[],
  tail: string,
  activeParameter: number,
  documentation?: string,
): SignatureHelp {
  let start = head.length;
  // By their places, since two can have the same text: `queen[N, N]`.
  const places = parameters.map((text) => {
    const label: [number, number] = [start, start + text.length];
    start += text.length + ', '.length;
    return { label: client.hasParameterOffsets ? label : text };
  });
  const signature = { label: head + parameters.join(', ') + tail, parameters: places, documentation };
  return { signatures: [signature], activeSignature: 0, activeParameter };
}

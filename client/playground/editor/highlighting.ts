/** Colours from the TextMate grammars that VS Code uses. */
import { StreamLanguage, type StringStream } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { loadWASM, OnigScanner, OnigString } from 'vscode-oniguruma';
import {
  type IGrammar,
  INITIAL,
  type IRawGrammar,
  type IToken,
  Registry,
  type StateStack,
} from 'vscode-textmate';
import boolConfiguration from '../../../language-configuration.json';
import bool from '../../../syntaxes/bool.tmLanguage.json';
import dimacsConfiguration from '../../../syntaxes/dimacs-configuration.json';
import dimacs from '../../../syntaxes/dimacs.tmLanguage.json';
import uvlConfiguration from '../../../syntaxes/uvl-configuration.json';
import uvl from '../../../syntaxes/uvl.tmLanguage.json';
import type { Language } from '../../common/file-names.js';

export type Highlighting = Readonly<Record<Language, Extension>>;

/** This runs on the page's thread, so the rest of a long or slow line goes without colours. */
const LONGEST_COLOURED = 2000;
const MILLISECONDS_PER_LINE = 50;

/** CodeMirror's tag for each scope, by how that starts. */
const tags = Object.entries({
  comment: 'comment',
  'keyword.operator': 'operator',
  'keyword.other': 'comment',
  keyword: 'keyword',
  storage: 'keyword',
  'constant.numeric': 'number',
  constant: 'atom',
  string: 'string',
  support: 'variableName.function',
  entity: 'variableName.function',
});

interface LineState {
  stack: StateStack;
  tokens: readonly IToken[];
}

function nextToken(grammar: IGrammar, stream: StringStream, state: LineState): string | null {
  if (stream.sol()) {
    const line = grammar.tokenizeLine(
      stream.string.slice(0, LONGEST_COLOURED),
      state.stack,
      MILLISECONDS_PER_LINE,
    );
    state.tokens = line.tokens;
    if (!line.stoppedEarly && stream.string.length <= LONGEST_COLOURED) state.stack = line.ruleStack;
  }
  const token = state.tokens.find(({ endIndex }) => endIndex > stream.pos);
  stream.pos = Math.min(token?.endIndex ?? Infinity, stream.string.length);
  return tags.find(([scope]) => token?.scopes.at(-1)?.startsWith(scope))?.[1] ?? null;
}

export async function loadHighlighting(oniguruma: Uint8Array<ArrayBuffer>): Promise<Highlighting> {
  await loadWASM(oniguruma.buffer);
  const registry = new Registry({
    onigLib: Promise.resolve({
      createOnigScanner: (patterns) => new OnigScanner(patterns),
      createOnigString: (text) => new OnigString(text),
    }),
    loadGrammar: () => Promise.resolve(null),
  });

  async function languageFrom(
    source: object,
    { comments }: { comments: { lineComment: string } },
  ): Promise<Extension> {
    const grammar = await registry.addGrammar(source as IRawGrammar);
    return StreamLanguage.define<LineState>({
      startState: () => ({ stack: INITIAL, tokens: [] }),
      copyState: (state) => ({ ...state }),
      token: (stream, state) => nextToken(grammar, stream, state),
      languageData: {
        commentTokens: { line: comments.lineComment },
        closeBrackets: { brackets: ['(', '[', '{', '"'] },
      },
    });
  }

  return {
    bool: await languageFrom(bool, boolConfiguration),
    dimacs: await languageFrom(dimacs, dimacsConfiguration),
    uvl: await languageFrom(uvl, uvlConfiguration),
  };
}

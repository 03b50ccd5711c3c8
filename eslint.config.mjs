import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noImportCycles } from './scripts/no-import-cycles.js';

/** The layers of server/src, top first. A folder imports only from the rows below its own. */
const layers = [
  ['lsp', 'cli', 'library'],
  ['protocol'],
  ['output'],
  ['questions'],
  ['jobs'],
  ['files'],
  ['host'],
  ['language', 'analysis'],
  ['solvers'],
  ['formula'],
  ['cnf', 'data'],
  ['text'],
];
/** All else must be able to run in a browser. */
const nodeOnly = { cli: ['cli/**'], lsp: ['lsp/main.ts'], host: ['host/node/**'] };
const nodeGlobals = ['error', 'process', 'Buffer', 'setImmediate', 'SharedArrayBuffer'];
const nodeImports = {
  regex: '^node:|/node(\\.js$|/)|/desktop/',
  message: 'This file must be able to run in a browser.',
};
const onlyProtocol = { regex: 'server/src/(?!protocol\\.js$)', message: 'The client sees only protocol.ts.' };

const editorImports = {
  regex: '^vscode(-languageclient|$)|^(\\.\\./)+(src|webview)/',
  message: 'Only client/src may know VS Code.',
};

function boundaries(folder, level, { node }) {
  const above = layers.slice(0, level + 1).flat();
  const patterns = [
    {
      regex: `^(\\.\\./)+(${[...above.filter((other) => other !== folder), 'index'].join('|')})(/|\\.js$)`,
      message: 'Imports point down the layers. See docs/architecture.md.',
    },
  ];
  if (level < layers.findIndex(([row]) => row === 'questions'))
    patterns.push({ regex: '^(\\.\\./)+jobs/', message: 'Only questions/ starts jobs. Ask it.' });
  if (folder === 'output')
    patterns.push({ regex: '/questions/', allowTypeImports: true, message: 'output/ only formats.' });
  if (!node) patterns.push(nodeImports);
  const lspImports = folder === 'protocol' ? '^(vscode(?!-jsonrpc$)|langium/lsp)' : '^(vscode|langium/lsp)';
  if (folder !== 'lsp') patterns.push({ regex: lspImports, message: 'Only lsp/ knows LSP.' });
  return {
    'no-restricted-imports': ['error', { patterns }],
    'no-restricted-globals': node ? 'off' : nodeGlobals,
    'no-console': 'error',
  };
}

export default defineConfig(
  { ignores: ['dist', 'out', '.vscode-test', 'server/src/language/generated'] },
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: globals.node } },
  {
    files: ['{server,client,scripts,bench}/**/*.{ts,tsx}'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { satlens: { rules: { 'no-import-cycles': noImportCycles } } },
    rules: {
      'satlens/no-import-cycles': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreUsingDeclarations: true }] } },
  layers.flatMap((row, level) =>
    row.flatMap((folder) => [
      { files: [`server/src/${folder}/**`], rules: boundaries(folder, level, { node: false }) },
      ...(nodeOnly[folder] ?? []).map((files) => ({
        files: [`server/src/${files}`],
        rules: boundaries(folder, level, { node: true }),
      })),
    ]),
  ),
  {
    files: ['client/**'],
    rules: {
      'no-restricted-imports': ['error', { patterns: [onlyProtocol, nodeImports] }],
      'no-restricted-globals': nodeGlobals,
    },
  },
  {
    files: ['client/{panel,common,playground}/**'],
    rules: { 'no-restricted-imports': ['error', { patterns: [onlyProtocol, nodeImports, editorImports] }] },
  },
  {
    files: ['client/src/desktop/**'],
    rules: {
      'no-restricted-imports': ['error', { patterns: [onlyProtocol] }],
      'no-restricted-globals': 'off',
    },
  },
);

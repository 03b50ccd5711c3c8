import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** The layers of server/src, top first. A folder imports only from the rows below its own. */
const layers = [
  ['lsp', 'cli', 'library'],
  ['output'],
  ['jobs'],
  ['language', 'analysis'],
  ['solvers'],
  ['formula'],
  ['cnf'],
  ['text'],
];
const mayUseNode = ['lsp', 'cli', 'library', 'jobs'];

function boundaries(folder, level, { node }) {
  const above = layers.slice(0, level + 1).flat();
  const patterns = [
    {
      regex: `^(\\.\\./)+(${[...above.filter((other) => other !== folder), 'index\\.js'].join('|')})(/|$)`,
      message: 'Imports point down the layers. See docs/architecture.md.',
    },
  ];
  if (!node) patterns.push({ regex: '^node:', message: 'This layer must be able to run in a browser.' });
  if (folder !== 'lsp') patterns.push({ regex: '^(vscode|langium/lsp)', message: 'Only lsp/ knows LSP.' });
  return { 'no-restricted-imports': ['error', { patterns }] };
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
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { ignoreUsingDeclarations: true }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
    },
  },
  layers.flatMap((row, level) =>
    row.map((folder) => ({
      files: [`server/src/${folder}/**`],
      rules: {
        ...boundaries(folder, level, { node: mayUseNode.includes(folder) }),
        'no-console': 'error',
        'no-restricted-globals': mayUseNode.includes(folder) ? 'off' : ['error', 'process', 'Buffer'],
      },
    })),
  ),
  {
    files: ['server/src/solvers/external/**'],
    rules: {
      ...boundaries('solvers', 4, { node: true }),
      'no-restricted-globals': 'off',
    },
  },
  {
    files: ['client/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: 'server/src/(?!protocol\\.js$)', message: 'The client sees only protocol.ts.' },
          ],
        },
      ],
    },
  },
);

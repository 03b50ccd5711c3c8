// @ts-check
// What `tsc` and `eslint --max-warnings=0 .` check. Here they share one program, so the types are worked out once.
import { ESLint } from 'eslint';
import ts from 'typescript';

/** @type {(diagnostics: readonly ts.Diagnostic[]) => string} */
const textOf = (diagnostics) =>
  ts.formatDiagnostics(diagnostics, {
    getCanonicalFileName: (name) => name,
    getCurrentDirectory: () => process.cwd(),
    getNewLine: () => '\n',
  });

const config = ts.getParsedCommandLineOfConfigFile('tsconfig.json', undefined, {
  ...ts.sys,
  onUnRecoverableConfigFileDiagnostic: (fault) => process.stdout.write(textOf([fault])),
});
if (!config) process.exit(1);

const program = ts.createProgram({
  rootNames: config.fileNames,
  options: config.options,
  configFileParsingDiagnostics: ts.getConfigFileParsingDiagnostics(config),
});
const typeErrors = ts.getPreEmitDiagnostics(program);
process.stdout.write(textOf(typeErrors));

const eslint = new ESLint({
  overrideConfig: {
    files: config.raw.include.map((/** @type {string} */ folder) => `${folder}/**/*.{ts,tsx}`),
    languageOptions: { parserOptions: { projectService: false, programs: [program] } },
  },
});
const results = await eslint.lintFiles('.');
process.stdout.write(await (await eslint.loadFormatter()).format(results));

if (typeErrors.length > 0 || results.some(({ messages }) => messages.length > 0)) process.exitCode = 1;

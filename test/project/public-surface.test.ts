/** What programs and people rely on. An entry may be added here on purpose, but never changed or removed. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { programFor } from '../../server/src/cli/program.js';
import * as library from '../../server/src/index.js';
import { defaultSettings } from '../../server/src/protocol/settings.js';
import { solverNames } from '../../server/src/solvers/catalog.js';
import { severities } from '../../server/src/text/diagnostic.js';

const { contributes } = JSON.parse(readFileSync('package.json', 'utf8'));
const manual = (page) => readFileSync(`docs/reference/${page}.md`, 'utf8');
const words = (text) => text.trim().split(/\s+/).sort();

/** The names are exactly these, and the page of the manual has each. */
function expectSurface(actual, expected, page) {
  expect(actual.toSorted()).toEqual(words(expected));
  expect(actual.filter((name) => !new RegExp(`\`(await )?${name}`).test(manual(page)))).toEqual([]);
}

test('exports', () =>
  expectSurface(
    Object.keys(library),
    `parse parsePins load generate solve models sample cover count countPerVariable check prove explain equivalent verify mark
     simplify slice rewrite toCnf expand format table tree report render session formula fromClauses SatlensError UndecidedError`,
    'library',
  ));

test('exported types', () => {
  const index = readFileSync('server/src/index.ts', 'utf8');
  const lists = index.matchAll(/type \{([^}]+)\}|type (\w+)/g);
  expectSurface(
    [...lists].flatMap(([, several, one]) => one ?? several.match(/\w+/g)),
    `Problem Pins Answer Model Counts Diagnostic ClaimResults ClaimResult Explanation Why Equivalence Counterexample
     Simplification Cnf Table Excerpt Step BoundValue Value Format Reason Severity SolverName
     Limits AnalysisOptions ParseOptions LoadOptions GenerateOptions SolveOptions ModelsOptions SampleOptions CountOptions CheckOptions
     ProveOptions ExplainOptions EquivalentOptions SimplifyOptions SliceOptions CnfOptions TableOptions TreeOptions ReportOptions
     RenderOptions VerifyOptions ModelVerification ProofVerification SectionClash ModelValue ValuesLeft
     Mark MarkOptions Submission TraceStep
     Session Formula FormulaPart Rewriting RewritingStep RewriteOptions BreakdownItem ObjectiveBreakdown Cover CoverOptions`,
    'library',
  );
});

const input = '--expression --from --set --root --output --verbose';
const solver = '--solver --solver-command --all --limit --ignore-objectives --seed --timeout';
const flags = {
  solve: `${input} ${solver} --assume --assume-file --on --ignore-abstract --minimize --maximize --aux --trace --verify --proof --breakdown --format --nested --encoding --order --phase --step`,
  cnf: `${input} --encoding --format --one-line --aux --timeout`,
  expand: `${input} --timeout`,
  count: `${input} --per-variable --assume --assume-file --on --ignore-abstract --timeout --format`,
  sample: `${input} --limit --seed --assume --assume-file --on --ignore-abstract --aux --timeout --format --nested`,
  check: `${input} --strict --fail-on --timeout --format`,
  cover: `${input} --strength --start --limit --seed --assume --assume-file --on --ignore-abstract --timeout --format --nested`,
  prove: `${input} --claim --timeout --format --by --encoding --order --phase`,
  explain: `${input} --why --by --assume --assume-file --timeout --format`,
  equiv: `${input} --varnames --absent --on --timeout --count-timeout --format`,
  verify: `${input} --model --assume --drat --timeout --format`,
  mark: `${input} --form --timeout --format`,
  table: `${input} --steps --true-first --letters --assume --assume-file --timeout --format`,
  simplify: `${input} --to --dont-care --timeout --format`,
  slice: `${input} --keep --drop --timeout`,
  rewrite: `${input} --to --canonical --timeout --format`,
  report: `${input} ${solver} --assume --assume-file --format`,
  tree: `${input} --format --timeout`,
  generate: '--output --variables --clauses --width --size --seed --format',
  fmt: `${input} --write --check`,
  playground: '--port --no-open --root --output',
  lsp: '--stdio --clientProcessId',
};

const { commands } = programFor(Object.keys(flags));

test('commands', () =>
  expectSurface(
    commands.map((command) => command.name()),
    Object.keys(flags).join(' '),
    'cli',
  ));

test.each(Object.keys(flags))('the flags of %s', (name) => {
  const { options } = commands.find((command) => command.name() === name);
  expectSurface(
    options.map(({ long }) => long),
    flags[name],
    'cli',
  );
});

test('solvers', () => {
  expect(contributes.configuration.properties['satlens.solver'].enum).toEqual(solverNames);
  expectSurface(
    solverNames,
    'cadical dpll davis-putnam branching linear cdcl resolution tableau minisat glucose picosat cryptominisat kissat cadical-native',
    'solvers',
  );
});

test('command ids', () =>
  expectSurface(
    contributes.commands.map(({ command }) => command),
    `solve solveWith solveSelection allModels showCnf chooseCnfStyle exportCnf compare generate
     openExample showExpansion showWorking newFile compareWithLastCommit checkModel checkProof`.replace(
      /\w+/g,
      'satlens.$&',
    ),
    'editor',
  ));

test('settings, with the same defaults in the manifest and the server', () => {
  const { properties } = contributes.configuration;
  expectSurface(
    Object.keys(properties),
    `solver solverCommand timeLimit verify uvl.enable analysis.run analysis.timeLimit analysis.core analysis.count
     analysis.forced analysis.best analysis.constant analysis.redundant`.replace(/\S+/g, 'satlens.$&'),
    'editor',
  );
  // The extension alone decides which languages the server gets.
  for (const [key, setting] of Object.entries(properties))
    expect({ satlens: { ...defaultSettings, uvl: { enable: true } } }).toHaveProperty(key, setting.default);
});

test('diagnostic codes', () =>
  expectSurface(
    Object.keys(severities),
    `unreadable-file binary-data not-a-problem unsupported-format limit-exceeded
     syntax-error unclosed-parenthesis wrong-spelling reserved-name duplicate-definition definition-cycle
     possible-typo caret-is-xor looks-like-constant operator-in-name comment-in-name unused-definition
     wrong-sort unknown-name name-clash wrong-arguments invalid-value index-out-of-range date-is-subtraction no-instances
     comment-looks-like-operator mixed-set repeated-element implication-in-exists condition-in-count
          outside-root invalid-data unknown-column two-spellings total-row
     never-equal undeclared-choice dead-value outside-branch
     claim-fails vacuous-claim free-in-claim lone-keyword
     invalid-token invalid-weight invalid-header invalid-row unsupported-dialect ambiguous-clauses cut-off missing-header
     header-mismatch missing-zero stray-zero ignored-text no-soft-clauses empty-soft-clause repeated-literal repeated-clause tautological-clause
     joined-lines beyond-header variable-zero unused-variable doubtful-name unquoted-name
     wrong-indentation dead-feature false-optional
     unsatisfiable always-true always-false undecided no-constraints redundant broken-by-model`,
    'diagnostics',
  ));

/** dimacs.langium defines DIMACS. These tests hold the scanner, which reads whole files, to it. */
import fc from 'fast-check';
import {
  AstUtils,
  createDefaultCoreModule,
  createDefaultSharedCoreModule,
  EmptyFileSystem,
  inject,
} from 'langium';
import { expect, test } from 'vitest';
import { clauseAt } from '../../server/src/cnf/clauses.js';
import { readAnnotations } from '../../server/src/cnf/dimacs/comments.js';
import { HARD, spanAt } from '../../server/src/cnf/dimacs/file.js';
import { readClauseFile } from '../../server/src/cnf/dimacs/read.js';
import { isDimacsComment, isDimacsTitle } from '../../server/src/language/generated/ast.js';
import {
  DimacsGeneratedModule,
  SatlensGeneratedSharedModule,
} from '../../server/src/language/generated/module.js';
import { dimacsParser, literalOf, spanOfNode } from '../../server/src/language/grammars/dimacs-parser.js';
import { literalsIn, placesOfVariable, weightsIn } from '../../server/src/lsp/documents/written-literals.js';
import { Findings, isError } from '../../server/src/text/diagnostic.js';
import { sourceFromText } from '../../server/src/text/source.js';
import { anyClauseFile, anyDamagedFile } from '../support/dimacs-texts.js';
import { withMarks, withoutMarks } from '../support/engine.js';
import { property } from '../support/property.js';

const shared = inject(createDefaultSharedCoreModule(EmptyFileSystem), SatlensGeneratedSharedModule);
const services = inject(createDefaultCoreModule({ shared }), DimacsGeneratedModule);
const fileRules = { dimacs: 'CnfFile', dnf: 'CnfFile', wcnf: 'WcnfFile', '3sat': 'ThreeSatFile' };

/** Without a format, the entry rule chooses one. */
function parse(text, format) {
  const { value, lexerErrors, parserErrors } = services.parser.LangiumParser.parse(text, {
    rule: fileRules[format],
  });
  return { tree: value, errors: [...lexerErrors, ...parserErrors].map(({ message }) => message) };
}

function scan(text, format) {
  const source = sourceFromText(text, '');
  const snapshot = { source, text, grammars: { parseDimacs: dimacsParser(services) } };
  return { source, snapshot, file: readClauseFile(source, { format }) };
}

const spanOf = (node) => spanOfNode(node, 0);

/** What a file says, by the scanner. */
function scanned(text, format) {
  const { source, file } = scan(text, format);
  const { labels, displayLabels } = readAnnotations(
    source,
    file.skipped,
    { bodyStart: 0, clauses: { start: 0, end: 0 } },
    new Findings(),
  );
  return {
    header: file.header,
    clauses: Array.from(file.clauseSpans.starts, (_, i) => ({
      ...spanAt(file.clauseSpans, i),
      literals: [...clauseAt(file.clauses, i)],
      weight: file.clauseWeights?.[i],
    })),
    skipped: [...file.skipped.starts],
    labels,
    displayLabels,
    projection: file.projection ?? [],
  };
}

/** The same, by the grammar. */
function parsed(tree) {
  const [first, ...repeated] = tree.headers;
  const header = first && headerOf(first);
  const nodes = AstUtils.streamAllContents(tree).toArray();
  const ofType = (type) => nodes.filter(({ $type }) => $type === type);
  const labels = (areShown) =>
    ofType('NameComment')
      .filter(({ isDisplayName }) => isDisplayName === areShown)
      .map((node) => ({ number: Number(node.variable), text: node.name, offset: spanOf(node).start }))
      .sort((a, b) => a.offset - b.offset);
  const lines = [...repeated, ...nodes.filter((node) => isDimacsComment(node) || isDimacsTitle(node))];
  return {
    header,
    clauses: tree.clauses.map((clause) => clauseOf(clause, header?.top)),
    skipped: ascending(lines.map((node) => spanOf(node).start)),
    labels: labels(false),
    displayLabels: labels(true),
    projection: ascending(ofType('ProjectionComment').flatMap(({ variables }) => variables.map(Number))),
  };
}

const ascending = (numbers) => [...new Set(numbers)].sort((a, b) => a - b);

function headerOf(node) {
  const { kind = '3sat', variables, clauses, top, projected } = node;
  const counts = node.$cstNode.content.filter(({ tokenType }) => /COUNT|POSITIVE/.test(tokenType?.name));
  return {
    start: spanOf(node).start,
    end: counts.at(-1).end,
    kind: kind.toLowerCase(),
    variables: Number(variables),
    clauses: Number(clauses),
    top: top && BigInt(top),
    projected: projected && Number(projected),
  };
}

function clauseOf(node, top = Infinity) {
  const { literals, weight, isClosed } = node;
  const isHard = weight && (/h/i.test(weight.text) || BigInt(weight.text) >= top);
  return {
    start: spanOf(node).start,
    end: spanOf(isClosed ? node : literals.at(-1)).end,
    literals: literals.map(literalOf),
    weight: weight && (isHard ? HARD : BigInt(weight.text)),
  };
}

property(
  'the scanner and the grammar read the same header, clauses, weights and comments',
  [anyClauseFile],
  ({ text, format }) => {
    const { tree, errors } = parse(text, format);
    expect(errors).toEqual([]);
    expect(scan(text, format).file.findings.filter(isError)).toEqual([]);
    expect(scanned(text, format)).toEqual(parsed(tree));
  },
  1000,
);

const SYNTAX_CODES = ['invalid-token', 'invalid-header'];
/** The scanner has a code of its own for some text that the grammar rejects. */
const OTHER_CODES = ['invalid-weight', 'invalid-row', 'unsupported-dialect', 'limit-exceeded'];
/** Errors that only counting can find. */
const MISCOUNT = /A third number counts|The first line declares/;
/** Whether a weight may start a line before the `0` of the last clause depends on the count too. */
const LATE_WEIGHT = /weight after its start/;

property(
  'the scanner and the grammar reject the same damaged files',
  [anyDamagedFile],
  ({ text, format }) => {
    const { tree, errors } = parse(text, format);
    const { header, findings } = scan(text, format).file;
    // A second header is right only if it equals the first, and weights below 'p cnf' only with '--from wcnf'.
    fc.pre(tree.headers.length < 2 && !(format === 'wcnf' && header && header.kind !== 'wcnf'));
    // The scanner goes by rules of thumb to tell a mistyped line above the header from a title.
    fc.pre(!tree.titles?.length && !findings.some(({ message }) => message.includes('above the header')));
    // The grammar takes `3 0` for a clause. Only '--from 3sat' makes it a header.
    fc.pre(!(header?.kind === '3sat' && header.clauses === 0));
    const withCodes = (codes) =>
      findings.filter(({ code, message }) => codes.includes(code) && !MISCOUNT.test(message));
    if (errors.length > 0) expect(withCodes([...SYNTAX_CODES, ...OTHER_CODES])).not.toEqual([]);
    else expect(withCodes(SYNTAX_CODES).filter(({ message }) => !LATE_WEIGHT.test(message))).toEqual([]);
  },
  2000,
);

property(
  'in any stretch, the editor finds the literals and weights that the tree of the whole file has there',
  [anyClauseFile, fc.nat(200), fc.nat(60)],
  ({ text, format }, start, length) => {
    const { snapshot, file } = scan(text, format);
    const { clauses } = parse(text, format).tree;
    const stretch = { start, end: start + length };
    const touches = (span) => span.end >= stretch.start && span.start <= stretch.end;
    const literals = clauses.flatMap((node, clause) =>
      node.literals.map((each) => ({ literal: literalOf(each), clause, ...spanOf(each) })),
    );
    const weights = clauses.flatMap(({ weight }, clause) => (weight ? { clause, ...spanOf(weight) } : []));
    expect(literalsIn(snapshot, file, stretch)).toEqual(literals.filter(touches));
    expect(weightsIn(snapshot, file, stretch, Infinity)).toMatchObject(weights.filter(touches));
    expect(placesOfVariable(snapshot, file, 1, 3)).toEqual(
      literals.filter(({ literal }) => Math.abs(literal) === 1).slice(0, 3),
    );
  },
  600,
);

test.each([
  ['p cnf 2 1\n1 -2 0', 'CnfFile'],
  ['1 2 0\n-1 0', 'CnfFile'],
  ['c top\np wcnf 2 1 9\n9 1 -2 0', 'WcnfFile'],
  ['3 1 0\nh -1 0', 'WcnfFile'],
  ['3 2\n1 -2 3\n-1', 'ThreeSatFile'],
])('the entry rule takes %j for a %s', (text, type) =>
  expect(parse(text)).toMatchObject({ tree: { $type: type }, errors: [] }),
);

test.each([
  'a -> b',
  'p cnf 3\n«1» «-2» 0\n«3» 0',
  'p\n«1» 0',
  '«1» «2» 0c why\np cnf 2 1\n«1» 0',
  'p cnf 3 x\n«1» 0',
  'p cnf 3 2\n«1» x3 1.5 - «-2» 0\n«3» 0',
  'p cnf 3 2\n«1» 0\np cnf 3 2\n«3» 0',
  'p cnf 3 2\n«1» 0\n% note\n«3» 0',
])('the grammar rejects %j, and still has its literals', (marked) => {
  const text = withoutMarks(marked);
  const { tree, errors } = parse(text, 'dimacs');
  expect(errors).not.toEqual([]);
  expect(
    withMarks(
      text,
      tree.clauses.flatMap(({ literals }) => literals.map(spanOf)),
    ),
  ).toBe(marked);
});

test.each([
  ['dimacs', 'p cnf 3 2\n«1» «-2»\n«3» c 2\n'],
  ['dimacs', 'p cnf 3 2\n«1» c2 x3 «-2» 0\np cnf 1 1\n«3» 0'],
  ['wcnf', 'p wcnf 3 3\n5 «1» «-2»\nh «3»\n2 «1»'],
  ['wcnf', '1.5 «1» 0\n-3 «2» 0'],
])('the editor finds the literals of %s with missing zeros or typos: %j', (format, marked) => {
  const text = withoutMarks(marked);
  const { snapshot, file } = scan(text, format);
  expect(withMarks(text, literalsIn(snapshot, file, { start: 0, end: text.length }))).toBe(marked);
});

test('of a huge clause only a stretch is parsed, and a variable is still found at its end', () => {
  const text = `p cnf 22 1\n${'22 '.repeat(300_000)}-2 0`;
  const { snapshot, file } = scan(text, 'dimacs');
  expect(literalsIn(snapshot, file, { start: 0, end: text.length }).at(-1).end).toBeLessThan(21_000);
  expect(placesOfVariable(snapshot, file, 2, 10)).toMatchObject([{ start: text.length - 4 }]);
});

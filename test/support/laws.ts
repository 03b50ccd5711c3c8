/** Checks one step of a rewriting from its printed text, without any code of satlens. */
import { assignments } from './formulas.js';

const signs = new Map([
  ['->', 'implies'],
  ['<->', 'iff'],
  ['and', 'and'],
  ['or', 'or'],
  ['xor', 'xor'],
]);
const counts = { atmost: (n, k) => n <= k, atleast: (n, k) => n >= k, exactly: (n, k) => n === k };

const node = (op, ...parts) => ({ op, parts });
const not = (part) => node('not', part);
const dual = { and: 'or', or: 'and' };
const partsBy = (op, tree) => (tree.op === op ? tree.parts : [tree]);
const chain = (op, parts) =>
  parts.length === 1 ? parts[0] : node(op, ...parts.flatMap((part) => partsBy(op, part)));
const and = (...parts) => chain('and', parts);
const or = (...parts) => chain('or', parts);

/** It knows no precedence, and refuses a text that would need one. */
export function parsed(text) {
  const tokens = text.match(/<->|->|-?\d+|\w+|\S/g);
  const take = (token) => tokens[0] === token && tokens.shift();
  const closed = (tree) => {
    if (!take(')')) throw new Error(`No ')' in ${text}`);
    return tree;
  };
  const operand = () => {
    const token = tokens.shift();
    if (token === 'not') return not(operand());
    if (token === '(') return closed(formula());
    if (!/^[a-z]+$/.test(token) || signs.has(token)) throw new Error(`'${token}' in ${text}`);
    if (!counts[token]) return node(token);
    take('(');
    const count = { ...node(token), bound: Number(tokens.shift()), weights: [] };
    while (take(',')) {
      count.weights.push(tokens[1] === '*' ? Number(tokens.splice(0, 2)[0]) : 1);
      count.parts.push(formula());
    }
    return closed(count);
  };
  const formula = () => {
    const parts = [operand()];
    const sign = tokens[0];
    if (!signs.has(sign)) return parts[0];
    while ((dual[sign] || parts.length < 2) && take(sign)) parts.push(operand());
    return dual[sign] ? chain(sign, parts) : node(signs.get(sign), ...parts);
  };
  const tree = formula();
  if (tokens.length > 0) throw new Error(`'${tokens[0]}' in ${text}`);
  return tree;
}

export function valueOf({ op, parts, bound, weights }, values) {
  const truths = parts.map((part) => valueOf(part, values));
  const [a, b] = truths;
  if (counts[op])
    return counts[op](
      truths.reduce((sum, truth, i) => sum + truth * weights[i], 0),
      bound,
    );
  const meanings = {
    true: true,
    false: false,
    not: !a,
    and: !truths.includes(false),
    or: truths.includes(true),
    implies: !a || b,
    iff: a === b,
    xor: a !== b,
  };
  return meanings[op] ?? values[op];
}

/** Equal for two formulas that differ only in the order within their chains. */
function shape({ op, parts, bound, weights }) {
  const shapes = parts.map(shape);
  return `${op} ${bound} ${weights}(${dual[op] ? shapes.sort() : shapes})`;
}

const same = (a, b) => shape(a) === shape(b);
const isAmong = (tree, others) => others.some((other) => same(tree, other));
const constants = { and: ['true', 'false'], or: ['false', 'true'] };

/** The results of a law about two operands of a chain, whichever comes first. */
function ofPair(rule) {
  return ({ op, parts }) =>
    dual[op] && parts.length === 2 ? [rule(op, parts[0], parts[1]), rule(op, parts[1], parts[0])] : [];
}

function absorbed(op, a, b) {
  const [few, many] = [a, b].map((each) => partsBy(dual[op], each));
  return few.length < many.length && few.every((part) => isAmong(part, many)) && a;
}

/** All that each law can make of a formula, at its top. */
const laws = {
  implication: ({ op, parts: [a, b] }) => [op === 'implies' && or(not(a), b)],
  equivalence: ({ op, parts: [a, b] }) =>
    op === 'iff'
      ? [and(node('implies', a, b), node('implies', b, a)), or(and(a, b), and(not(a), not(b)))]
      : [],
  'exclusive or': ({ op, parts: [a, b] }) =>
    op === 'xor' ? [and(or(a, b), or(not(a), not(b))), or(and(a, not(b)), and(not(a), b))] : [],
  'double negation': ({ op, parts: [a] }) => [op === 'not' && a.op === 'not' && a.parts[0]],
  'De Morgan': ({ op, parts: [a] }) => [op === 'not' && dual[a.op] && chain(dual[a.op], a.parts.map(not))],
  distribution: ({ op, parts }) =>
    parts.map(
      (factor, at) =>
        factor.op === dual[op] &&
        chain(
          factor.op,
          factor.parts.map((part) => chain(op, parts.with(at, part))),
        ),
    ),
  'negated constant': ({ op, parts: [a] }) => [
    op === 'not' && a.op === 'true' && node('false'),
    op === 'not' && a.op === 'false' && node('true'),
  ],
  domination: ({ op, parts }) => parts.filter((part) => part.op === constants[op]?.[1]),
  identity: ofPair((op, a, b) => b.op === constants[op][0] && a),
  idempotence: ofPair((_, a, b) => same(a, b) && a),
  complement: ofPair((op, a, b) => same(not(a), b) && node(constants[op][1])),
  absorption: ofPair(absorbed),
};

export const lawNames = [...Object.keys(laws), 'count expansion'];

/** Whether a formula is built from the count's operands by `and`, `or` and `not`, and agrees with it. */
function isExpansion(count, result) {
  // `shape` flattens, so an operand that is a chain may have merged with the chain around it.
  const pieces = count.parts.flatMap((part) => [part, ...(dual[part.op] ? part.parts : [])]);
  const isBuilt = (tree) =>
    isAmong(tree, pieces) ||
    (['and', 'or', 'not', 'true', 'false'].includes(tree.op) && tree.parts.every(isBuilt));
  const agrees = (values) => valueOf(count, values) === valueOf(result, values);
  return count.op in counts && isBuilt(result) && assignments([...'abcd']).every(agrees);
}

/** The formula with a name in the place of each span. */
function withHoles(text, spans) {
  const holed = (rest, { start, end }, i) =>
    `${rest.slice(0, start)} hole${'s'.repeat(i)} ${rest.slice(end)}`;
  return parsed(spans.reduceRight(holed, text));
}

/** The ways to leave out one of two holes, if they are operands of the same chain, each with that chain's connective. */
function withOneHole(tree) {
  const holes = tree.parts.filter(({ op }) => op === 'hole' || op === 'holes');
  if (dual[tree.op] && holes.length === 2)
    return [[chain(tree.op, [node('hole'), ...tree.parts.filter((part) => !holes.includes(part))]), tree.op]];
  return tree.parts.flatMap((part, at) =>
    withOneHole(part).map(([rest, op]) => [{ ...tree, parts: tree.parts.with(at, rest) }, op]),
  );
}

/** Whether the law turns the replaced parts into the changed part, and all around them stays. */
export function isOneUse(before, { law, formula, replaced, changed }) {
  const parts = replaced.map(({ start, end }) => parsed(before.slice(start, end)));
  const result = parsed(formula.slice(changed.start, changed.end));
  const around = withHoles(before, replaced);
  const [[context, op] = []] = parts.length === 1 ? [[around]] : withOneHole(around);
  if (!context || !same(context, withHoles(formula, [changed]))) return false;
  const place = op ? node(op, ...parts) : parts[0];
  // A part without parentheses must be a whole operand, or a run of operands of its own chain, in its line.
  const isInPlace =
    same(filled(context, place), parsed(before)) && same(filled(context, result), parsed(formula));
  if (law === 'count expansion') return isInPlace && isExpansion(place, result);
  return isInPlace && isAmong(result, laws[law](place).filter(Boolean));
}

function filled(tree, part) {
  if (tree.op === 'hole') return part;
  const parts = tree.parts.map((each) => filled(each, part));
  return dual[tree.op] ? chain(tree.op, parts) : { ...tree, parts };
}

const isVariable = ({ op, parts }) => parts.length === 0 && op !== 'true' && op !== 'false';
const isLiteral = (tree) => isVariable(tree.op === 'not' ? tree.parts[0] : tree);
const isNnf = (tree) => isLiteral(tree) || (tree.op in dual && tree.parts.every(isNnf));

export function hasForm(form, tree) {
  if (tree.op === 'true' || tree.op === 'false') return true;
  if (form === 'nnf') return isNnf(tree);
  const outer = form === 'cnf' ? 'and' : 'or';
  return partsBy(outer, tree).every((list) => partsBy(dual[outer], list).every(isLiteral));
}

/** Lints for the modelling language: mistakes that cause no error, but describe another problem than the one meant. */
import { splitElementName } from '../../cnf/families.js';
import { finding, insert, replace, type Findings } from '../../text/diagnostic.js';
import { typoBetween } from '../../text/spelling-distance.js';
import { modelStatements, type Program } from '../program.js';
import {
  functionOf,
  isChainOf,
  isMap,
  operatorAfter,
  sourceText,
  walk,
  withoutParentheses,
  type Expression,
  type Node,
  type NodeOf,
} from '../syntax/nodes.js';
import { kindOf, Token, tokenSpan, tokenText } from '../syntax/tokens.js';
import { checkLastBranch } from './branch-lints.js';
import { commentsAfterValues } from './comment-lints.js';
import { checkDates } from './dates.js';
import { quotedText, rewriting } from './errors.js';
import { namesVariable, sortOf } from './sorts.js';
import { definitionOf, familyOfSymbol, hasRole, Role } from './symbols.js';

export function runModellingLints(program: Program, findings: Findings): void {
  if (!program.isFlat.includes(0)) return;
  const valueEnds = new Set<number>();
  const visit = (node: Node): void => {
    if (node.$type === 'SetLiteral' && !isMap(node)) checkRepeats(program, node, findings);
    else if (node.$type === 'Quantifier') checkExists(program, node, findings);
    else if (node.$type === 'Counting' || node.$type === 'Objective')
      for (const item of node.items) checkCountedGuard(program, item, findings);
    else if (
      node.$type === 'Numeral' ||
      node.$type === 'NameUse' ||
      node.$type === 'Group' ||
      node.$type === 'FunctionCall'
    ) {
      if (sortOf(program, node) !== 'formula') valueEnds.add(node.last);
      if (node.$type === 'FunctionCall' && functionOf(program, node) === 'sum')
        for (const item of node.items) checkCountedGuard(program, item, findings);
    }
  };
  for (const statement of modelStatements(program))
    walk(statement, (node) => {
      if (node.$type === 'Conditional') checkLastBranch(program, statement, node, findings);
      else visit(node);
    });
  for (const lint of commentsAfterValues(program, valueEnds)) findings.add(lint);
  checkFamilyTypos(program, findings);
  checkDates(program.tokens, findings);
}

function checkRepeats(
  { tokens, symbols }: Program,
  { items }: NodeOf<'SetLiteral'>,
  findings: Findings,
): void {
  const seen = new Set<string>();
  for (const { first, last } of items) {
    const words = Array.from({ length: last - first + 1 }, (_, i) => {
      const symbol = symbols.ofToken[first + i];
      return symbol < 0 || hasRole(symbols, symbol, Role.Value) ? tokenText(tokens, first + i) : `#${symbol}`;
    });
    if (seen.size < seen.add(words.join(' ')).size) continue;
    const fixes = [
      { title: 'Remove it', edits: [replace({ start: tokens.ends[first - 2], end: tokens.ends[last] }, '')] },
    ];
    const message =
      'This is in the set already, and a set has each element once. If both are meant, tell them apart, for example by a name in a tuple.';
    findings.add(finding('repeated-element', tokenSpan(tokens, first, last), message, { fixes }));
  }
}

function checkExists(program: Program, quantifier: NodeOf<'Quantifier'>, findings: Findings): void {
  const { tokens } = program;
  const { body } = quantifier;
  if (quantifier.keyword !== Token.Exists || !isChainOf(Token.Implies, body)) return;
  const [premise, conclusion] = body.operands;
  const arrow = tokenSpan(tokens, operatorAfter(premise));
  const enclose = (title: string, first: number, last: number): ReturnType<typeof rewriting> => ({
    title,
    edits: [insert(tokens.starts[first], '('), insert(tokens.ends[last], ')')],
  });
  const usesBinder = program.symbols.locals.some(
    ({ scope, token }) =>
      scope.first === quantifier.first &&
      program.symbols.ofToken
        .subarray(conclusion.first, body.last + 1)
        .includes(program.symbols.ofToken[token]),
  );
  const fixes = [
    usesBinder
      ? { title: "Replace '->' with 'and'", edits: [replace(arrow, 'and')] }
      : enclose("End the 'exists' before the '->'", quantifier.first, premise.last),
    enclose("Keep the '->' inside the 'exists'", body.first, body.last),
  ];
  const message = `The 'exists' reaches past this '->', so it is true as soon as ${quotedText(program, premise)} is false once. Put what you mean in parentheses.`;
  findings.add(finding('implication-in-exists', arrow, message, { fixes }));
}

function checkCountedGuard(program: Program, listed: Expression, findings: Findings): void {
  const { tokens } = program;
  const comprehension = withoutParentheses(listed);
  if (comprehension.$type !== 'Comprehension') return;
  const item = withoutParentheses(comprehension.item);
  if (!isChainOf(Token.Implies, item)) return;
  const [guard, counted] = item.operands;
  const isCondition =
    guard.first < guard.last && !namesVariable(program, guard) && !mayBeFormula(program, guard);
  if (!isCondition) return;
  const { binders } = comprehension;
  const operand = (condition: Expression): string =>
    binders.condition && condition.$type === 'Connective'
      ? `(${sourceText(program, condition)})`
      : sourceText(program, condition);
  const where = [...(binders.condition ? [binders.condition] : []), guard].map(operand).join(' and ');
  const sets = sourceText(program, {
    first: binders.first,
    last: binders.binders[binders.binders.length - 1].last,
  });
  const written = `${sourceText(program, { first: counted.first, last: item.last })} for ${sets} where ${where}`;
  const message = `Where ${quotedText(program, guard)} is false, this item is true, and is counted. To leave those out, write 'where'.`;
  findings.add(
    finding('condition-in-count', tokenSpan(tokens, guard.first, guard.last), message, {
      fixes: [rewriting(program, comprehension, written, "Move the condition to a 'where'")],
    }),
  );
}

/** Whether a definition that it uses, however indirectly, names a variable. */
function mayBeFormula(program: Program, expression: Expression): boolean {
  const { ofToken } = program.symbols;
  const reached = new Set(ofToken.subarray(expression.first, expression.last + 1));
  for (const symbol of reached) {
    const definition = definitionOf(program, symbol);
    if (definition?.$type !== 'Definition') continue;
    const { formula } = definition;
    if (namesVariable(program, formula)) return true;
    for (const used of ofToken.subarray(formula.first, formula.last + 1)) reached.add(used);
  }
  return false;
}

/** `quen[1, 2]` needs no declaration, and would be a new variable. */
function checkFamilyTypos(program: Program, findings: Findings): void {
  const { tokens, symbols } = program;
  const families = [...symbols.origins.keys()]
    .filter((symbol) => hasRole(symbols, symbol, Role.Family))
    .map((symbol) => symbols.names[symbol]);
  if (families.length === 0) return;
  symbols.names.forEach((name, symbol) => {
    const token = symbols.firstTokens[symbol];
    const written =
      kindOf(tokens, token) === Token.Element && symbols.roles[symbol] === 0 && splitElementName(name)?.name;
    if (!written || familyOfSymbol(symbols, symbol) !== undefined) return;
    const meant = families.find(
      (family) =>
        family.toLowerCase() === written.toLowerCase() || (family.length > 2 && typoBetween(family, written)),
    );
    if (meant === undefined) return;
    const span = { start: tokens.starts[token], end: tokens.starts[token] + written.length };
    const fixes = [{ title: `Change to '${meant}'`, edits: [replace(span, meant)] }];
    findings.add(
      finding(
        'possible-typo',
        span,
        `'${written}' is not declared, so this is a new variable. Did you mean '${meant}'?`,
        { fixes },
      ),
    );
  });
}

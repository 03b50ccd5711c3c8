/** Puts a formula's text in the place of a node, with the parentheses that keep both its own shape and the shape around it. */
import { Op, opOf, type Formula } from '../../formula/formula.js';
import { formulaPieces, type Vocabulary } from '../../formula/writing.js';
import type { Edit } from '../../text/diagnostic.js';
import { pathTo, sourceText, spanOf, type Located, type Node, type Syntax } from '../syntax/nodes.js';
import { meanings, precedenceOf, Token } from '../syntax/tokens.js';
import { replaceOperand } from './statement-edits.js';

/** The loosest precedence. The operators lie between this and `OPERAND`, by their `precedenceOf`. */
const QUANTIFIER = 0;
const OPERAND = Token.Not;

export interface Piece {
  readonly text: string;
  readonly precedence: number;
}

/** The text and precedence of a node, or of some operands of a chain, as written. */
export function pieceOf(syntax: Syntax, node: Node, { first, last }: Located = node): Piece {
  const text = sourceText(syntax, { first, last });
  // Add parentheses if a line break could end the statement early, or a leading minus could continue the line above.
  if (/^[-−]/.test(text) || (node.$type !== 'Group' && /[\r\n]/.test(text))) return enclosed(text);
  return { text, precedence: endsInQuantifier(node, last) ? QUANTIFIER : precedenceAt(node) };
}

export function pieceOfFormula(formula: Formula, vocabulary: Vocabulary): Piece {
  let [top] = formula.roots;
  while (opOf(formula, top) === Op.Use) top = formula.left[top];
  const operator = connectives.find((token) => meanings[token] === opOf(formula, top));
  return {
    text: [...formulaPieces(formula, top, vocabulary)].join(''),
    precedence: operator ? precedenceOf(operator) : OPERAND,
  };
}

/** The text for the tokens of a node, or of some operands of a chain. */
export function printedAt(syntax: Syntax, place: Located, piece: Piece): string {
  const path = pathTo(syntax, place);
  const around = path.findLast(
    (node, depth) => depth === 0 || node.first < place.first || node.last > place.last,
  );
  return around && piece.precedence < loosestIn(around, place) ? enclosed(piece.text).text : piece.text;
}

export function replaceNode(syntax: Syntax, place: Located, piece: Piece): Edit {
  return replaceOperand(syntax.tokens.text, spanOf(syntax, place), printedAt(syntax, place, piece));
}

/** Whether a node needs parentheses to be an operand of this connective. */
export function isLooserThan(operator: Token, node: Node): boolean {
  return endsInQuantifier(node, node.last) || precedenceAt(node) < precedenceOf(operator);
}

const connectives = [Token.Iff, Token.Implies, Token.Or, Token.Xor, Token.And];

/** A name, a call, or anything else that needs no parentheses anywhere. */
export function operand(text: string): Piece {
  return { text, precedence: OPERAND };
}

function enclosed(text: string): Piece {
  return operand(`(${text})`);
}

function precedenceAt(node: Node): number {
  if (node.$type === 'Connective') return precedenceOf(node.operators[0]);
  // Arithmetic gets parentheses wherever a comparison would.
  if (['Arithmetic', 'Range', 'Union'].includes(node.$type)) return precedenceOf(Token.Equal);
  return node.$type === 'Comparison' ? precedenceOf(Token.Equal) : OPERAND;
}

/** A quantifier or an `if` reaches as far right as it can, so it would take in whatever follows. */
function endsInQuantifier(top: Node, last: number): boolean {
  for (let node: Node | undefined = top; node; node = node.children.find((child) => child.last === last))
    if (node.$type === 'Quantifier' || node.$type === 'Conditional') return true;
  return false;
}

/** The loosest formula that can stand at a place among a node's children. */
function loosestIn(parent: Node, place: Located): number {
  switch (parent.$type) {
    case 'Connective': {
      // Every chain is associative, except that of `->`.
      const isPremise = parent.operators[0] === Token.Implies && place.last < parent.last;
      return precedenceAt(parent) + Number(isPremise);
    }
    case 'Comparison':
    case 'Negation':
    case 'Negative':
    case 'Arithmetic':
    case 'Range':
    case 'Union':
    case 'Binder':
    case 'DomainClause':
      return OPERAND;
    case 'Conditional':
      // An `if` without its own `else` would take this one's.
      return place.last < parent.last ? precedenceOf(Token.Iff) : QUANTIFIER;
    default:
      return QUANTIFIER;
  }
}

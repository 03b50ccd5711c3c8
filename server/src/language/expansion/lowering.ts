/**
 * From the tree to the formula, for every statement. One loop goes through the connectives without recursion, since a
 * flat statement can be nested 100,000 deep, and so can a chain of definitions. An operand that needs bindings, such
 * as an element or a quantifier, is compiled once to a function of them (see compile-formulas.ts).
 */
import { Op } from '../../formula/formula.js';
import { IntList } from '../../text/int-list.js';
import { isVariable } from '../meaning/symbols.js';
import { atToken, type Located } from '../syntax/nodes.js';
import { kindOf, meanings, Token, tokenText } from '../syntax/tokens.js';
import { Kind, kindOfNode, NONE } from '../syntax/tree.js';
import type { CompiledOperands } from './compile-formulas.js';
import { addVariable } from './compile-variables.js';
import type { Compiler, Frame } from './compiler.js';
import { adviseOnLateGuard } from './late-guard.js';
import { decisiveFor, FAILS, HOLDS, type NodeOrTruth } from './target.js';

/** Returned in place of a result when a node needs its next operand. */
const GO_ON = -3;
/** More than any formula has operands, and small enough for 32 bits. */
const LARGEST_BOUND = 1_000_000_000;

export class Lowering {
  /** The formula's node for each flat definition that is lowered, by its statement. */
  readonly bodies = new Map<number, number>();
  /** The nodes above the current one, each with the length that `pending` had when it was entered. */
  private readonly ancestors = new IntList();
  private readonly bases = new IntList();
  /**
   * A stack of the lowered operands that wait for a later sibling. A premise of `->` is followed by its syntax node.
   */
  private readonly pending = new IntList();

  constructor(
    private readonly compiler: Compiler,
    private readonly operands: CompiledOperands,
  ) {}

  /** Lowers the tree under `top`. `isFlat` says whether its statement is flat. */
  lower(top: number, frame: Frame, isFlat: boolean): NodeOrTruth {
    const { ancestors, bases, pending } = this;
    const { target } = this.compiler;
    const depth = ancestors.length;
    const waiting = pending.length;
    const wasFlat = target.isFlat;
    target.isFlat = isFlat;
    let node = top;
    try {
      for (;;) {
        for (let first = this.firstOperandOf(node); first !== NONE; first = this.firstOperandOf(node)) {
          ancestors.push(node);
          bases.push(pending.length);
          node = first;
        }
        let outcome = this.lowerOperand(node, frame);
        for (;;) {
          if (ancestors.length === depth) return outcome;
          outcome = this.take(ancestors.last, node, outcome);
          if (outcome === GO_ON) break;
          node = ancestors.pop();
          bases.pop();
        }
        node = this.compiler.program.tree.nextSiblings[node];
      }
    } catch (error) {
      adviseOnLateGuard(this.compiler, error, [...ancestors.view().subarray(depth), node], frame);
      ancestors.length = bases.length = depth;
      pending.length = waiting;
      throw error;
    } finally {
      target.isFlat = wasFlat;
    }
  }

  /** The node of a flat definition's formula, which all its uses share. */
  bodyOf(definition: number): number {
    const body = this.bodies.get(definition) ?? this.lower(this.formulaOf(definition), [], true);
    this.bodies.set(definition, body);
    return body;
  }

  /** Where to go on below a node, unless it is lowered as a whole. */
  private firstOperandOf(node: number): number {
    const { program, target } = this.compiler;
    const { firstChildren, nextSiblings } = program.tree;
    switch (kindOfNode(program.tree, node)) {
      case Kind.Connective:
      case Kind.Negation:
      case Kind.Group:
      case Kind.Clause:
      case Kind.ClauseSet:
      case Kind.Sequent:
        return firstChildren[node];
      case Kind.Comparison:
        return target.isFlat || !this.operands.lookUp(node) ? firstChildren[node] : NONE;
      case Kind.Counting:
        return target.isFlat ? nextSiblings[firstChildren[node]] : NONE;
      case Kind.NameUse: {
        // A flat definition is lowered at its first use, as that use's operand.
        const definition = target.isFlat ? this.flatDefinitionAt(node) : NONE;
        return definition === NONE || this.bodies.has(definition) ? NONE : this.formulaOf(definition);
      }
      default:
        return NONE;
    }
  }

  private lowerOperand(node: number, frame: Frame): NodeOrTruth {
    const { program, target } = this.compiler;
    const { tokens, tree, symbols } = program;
    const token = tree.firstTokens[node];
    const kind = kindOfNode(tree, node);
    if (kind === Kind.Constant || kind === Kind.Numeral)
      return target.constant(
        kindOf(tokens, token) === Token.True || tokenText(tokens, token) === '1',
        atToken(token),
      );
    if (kind === Kind.Clause) return target.constant(false, this.extent(node, node));
    const symbol = symbols.ofToken[token];
    if (kind === Kind.NameUse && isVariable(symbols, symbol) && symbols.definitions[symbol] < 0)
      return addVariable(this.compiler, symbol, atToken(token));
    return target.isFlat ? this.useInFlat(node, atToken(token)) : this.operands.at(node)(frame);
  }

  /**
   * A use of a definition in a flat statement. It always gives a node, so it never short-circuits. A definition with an
   * error is taken as a variable, so that hovers still work.
   */
  private useInFlat(node: number, use: Located): NodeOrTruth {
    const { compiler } = this;
    const { program, target } = compiler;
    const symbol = program.symbols.ofToken[use.first];
    const body = this.bodies.get(this.flatDefinitionAt(node));
    if (body !== undefined) return target.add(Op.Use, body, 0, use);
    target.isFlat = false;
    const outcome = compiler.attempt(() => compiler.useDefinition(symbol, [], use));
    target.isFlat = true;
    return outcome === undefined ? target.add(Op.Variable, symbol, 0, use) : target.nodeOf(outcome, use);
  }

  /** Gives a node one more of its operands. Returns what the node comes to, or `GO_ON` if it needs the next. */
  private take(parent: number, operand: number, outcome: NodeOrTruth): NodeOrTruth {
    const { program, target } = this.compiler;
    const { tokens, tree } = program;
    switch (kindOfNode(tree, parent)) {
      case Kind.Negation:
        return target.not(outcome, this.extent(parent, parent));
      case Kind.NameUse:
        this.bodies.set(this.flatDefinitionAt(parent), outcome);
        return target.add(Op.Use, outcome, 0, this.extent(parent, parent));
      case Kind.Counting:
        return this.takeCounted(parent, operand, outcome);
      case Kind.Connective:
      case Kind.Comparison:
        return kindOf(tokens, tree.lastTokens[tree.firstChildren[parent]] + 1) === Token.Implies
          ? this.takeImplied(parent, operand, outcome)
          : this.takeInChain(parent, operand, outcome);
      case Kind.Clause:
        return this.takeListed(Token.Or, parent, operand, outcome);
      case Kind.ClauseSet:
        return this.takeListed(Token.And, parent, operand, outcome);
      case Kind.Sequent:
        return this.takeInSequent(parent, operand, outcome);
      default:
        return outcome;
    }
  }

  /** The chain groups to the left. A condition that decides it keeps the rest from being expanded. */
  private takeInChain(chain: number, operand: number, right: NodeOrTruth): NodeOrTruth {
    const { pending } = this;
    const { program, target } = this.compiler;
    const { tokens, tree } = program;
    const outcome =
      pending.length === this.bases.last
        ? right
        : target.binary(
            meanings[kindOf(tokens, tree.firstTokens[operand] - 1)],
            pending.pop(),
            right,
            this.extent(chain, operand),
          );
    if (tree.nextSiblings[operand] === NONE) return outcome;
    if (outcome < 0 && outcome === decisiveFor(kindOf(tokens, tree.lastTokens[operand] + 1))) return outcome;
    pending.push(outcome);
    return GO_ON;
  }

  /** The chain groups to the right, but is expanded from the left, where a condition can end it. */
  private takeImplied(chain: number, operand: number, outcome: NodeOrTruth): NodeOrTruth {
    const { pending } = this;
    const { program, target } = this.compiler;
    const isPremise = program.tree.nextSiblings[operand] !== NONE;
    if (isPremise && outcome !== FAILS) {
      pending.push(outcome);
      pending.push(operand);
      return GO_ON;
    }
    let conclusion = isPremise ? HOLDS : outcome;
    while (pending.length > this.bases.last) {
      const place = this.extent(pending.pop(), chain);
      conclusion = target.binary(Op.Implies, pending.pop(), conclusion, place);
    }
    return conclusion;
  }

  /** As a chain, in which the commas stand for this connective. */
  private takeListed(connective: Token, list: number, item: number, right: NodeOrTruth): NodeOrTruth {
    const { pending } = this;
    const { program, target } = this.compiler;
    const { firstChildren, nextSiblings } = program.tree;
    const isLast = nextSiblings[item] === NONE;
    const place = isLast ? this.extent(list, list) : this.extent(firstChildren[list], item);
    const outcome =
      pending.length === this.bases.last
        ? right
        : target.binary(meanings[connective], pending.pop(), right, place);
    if (isLast || outcome === decisiveFor(connective)) return outcome;
    pending.push(outcome);
    return GO_ON;
  }

  /** `premise and premise … -> conclusion`. */
  private takeInSequent(sequent: number, operand: number, outcome: NodeOrTruth): NodeOrTruth {
    const { pending } = this;
    const { program, target } = this.compiler;
    if (program.tree.nextSiblings[operand] !== NONE)
      return this.takeListed(Token.And, sequent, operand, outcome) === GO_ON ? GO_ON : HOLDS;
    if (pending.length === this.bases.last) return outcome;
    return target.binary(Op.Implies, pending.pop(), outcome, this.extent(sequent, sequent));
  }

  /** In a flat statement the bound is written, and the items are plain formulas. */
  private takeCounted(counting: number, item: number, outcome: NodeOrTruth): NodeOrTruth {
    const { pending } = this;
    const { program, target } = this.compiler;
    const { tokens, tree } = program;
    pending.push(outcome);
    if (tree.nextSiblings[item] !== NONE) return GO_ON;
    const list = target.builder.addList(pending.view().subarray(this.bases.last));
    pending.length = this.bases.last;
    const bound = Math.min(
      Number(tokenText(tokens, tree.firstTokens[tree.firstChildren[counting]])),
      LARGEST_BOUND,
    );
    return target.add(
      meanings[kindOf(tokens, tree.firstTokens[counting])],
      bound,
      list,
      this.extent(counting, counting),
    );
  }

  private extent(from: number, to: number): Located {
    const { firstTokens, lastTokens } = this.compiler.program.tree;
    return { first: firstTokens[from], last: lastTokens[to] };
  }

  /** The statement that defines the name at a node, if that is flat and closes no cycle. */
  private flatDefinitionAt(node: number): number {
    const { symbols, tree, isFlat, illSorted } = this.compiler.program;
    const index = symbols.definitions[symbols.ofToken[tree.firstTokens[node]]];
    return index >= 0 && isFlat[index] && !illSorted.has(tree.roots[index]) ? index : NONE;
  }

  /** The node of a statement's formula. In post-order, the last child is just before its parent. */
  private formulaOf(statement: number): number {
    return this.compiler.program.tree.roots[statement] - 1;
  }
}

/**
 * The value of a forced variable where it is first written, a tick after a claim that holds, the best value after an
 * objective, DIMACS names, and what a weight below a WCNF header means. All but the tick stand in ‹marks› that
 * neither language has, so that in no theme do they pass for source text.
 */
import type { InlayHintProvider } from 'langium/lsp';
import type { InlayHint } from 'vscode-languageserver';
import { clauseAt } from '../../cnf/clauses.js';
import { type ClauseFile, HARD } from '../../cnf/dimacs/file.js';
import { firstOf } from '../../cnf/domain.js';
import { labelOf } from '../../cnf/variables.js';
import { domainText, scalarText } from '../../formula/terms/domain-text.js';
import { tokensIn } from '../../language/editing/navigate.js';
import { variableAt, type WrittenVariable } from '../../language/editing/written-variables.js';
import type { FormulaFile } from '../../language/formula-file.js';
import { type Node, pathTo } from '../../language/syntax/nodes.js';
import { standingOfClaim } from '../../output/reasons/claims.js';
import { lastAtMost } from '../../text/int-list.js';
import type { Span } from '../../text/source.js';
import { printable } from '../../text/wording.js';
import { Snapshot } from '../documents/snapshot.js';
import { literalsIn, weightsIn } from '../documents/written-literals.js';
import { domainsLeft, isNarrowed } from '../hover/numbers.js';
import { forcedLiterals } from '../knowledge/forced-values.js';
import { hintText, isProven } from '../knowledge/scores.js';
import { settled } from '../knowledge/settling.js';
import { shownBest, shownClaims } from '../knowledge/views.js';

const MOST_HINTS = 5000;
const FORCED_TOOLTIP = 'It has this value in every model. Hover the variable to see why.';
const LEFT_TOOLTIP = 'No model has another value. Hover the variable to see why.';
const TICK_TOOLTIP = 'This claim holds. Hover it to see why.';
const BEST_TOOLTIP = 'Its value in a best model. Hover the keyword to see what each item adds.';
const SO_FAR_TOOLTIP = 'The search ended before it proved a model best. "Solve formula" has more time.';

const TICK = '✓';

interface Hint {
  readonly offset: number;
  readonly text: string;
  readonly tooltip?: string;
}

export const inlayHintProvider: InlayHintProvider = {
  async getInlayHints(document, { range }) {
    const snapshot = await settled(Snapshot.of(document), 'hints');
    const { formulaFile, clauseFile } = snapshot;
    const span = snapshot.spanOf(range);
    const hints = formulaFile
      ? [
          ...formulaHints(snapshot, formulaFile, span),
          ...domainHints(snapshot, formulaFile, span),
          ...ticks(snapshot, span),
          ...bestValues(snapshot, span),
        ]
      : clauseFile
        ? [...clauseHints(snapshot, clauseFile, span), ...weightHints(snapshot, clauseFile, span)]
        : [];
    return hints.map(({ offset, text, tooltip }): InlayHint => ({
      position: snapshot.textDocument.positionAt(offset),
      label: text === TICK ? text : `‹${printable(text)}›`,
      tooltip,
      paddingLeft: true,
    }));
  },
};

/** What is left of a single number or choice, after its name in its declaration. */
function domainHints(snapshot: Snapshot, { variables, tokens }: FormulaFile, { start, end }: Span): Hint[] {
  return (variables.coded ?? [])
    .filter(({ axes, span }) => axes.length === 0 && span.start >= start && span.start <= end)
    .slice(0, MOST_HINTS)
    .flatMap(({ first, span }) => {
      const left = domainsLeft(snapshot).get(first);
      if (!left || !isNarrowed(left)) return [];
      const { values } = left;
      const text =
        values.size === 1 ? `always ${scalarText(firstOf(values))}` : `only ${domainText(values, 4)}`;
      return { offset: tokens.ends[lastAtMost(tokens.starts, span.start)], text, tooltip: LEFT_TOOLTIP };
    });
}

function ticks(snapshot: Snapshot, { start, end }: Span): Hint[] {
  const verdicts = shownClaims(snapshot)?.verdicts;
  if (!verdicts) return [];
  return (snapshot.problem?.claims?.list ?? [])
    .flatMap(({ span }, index) =>
      span && span.end >= start && span.end <= end && standingOfClaim(verdicts.get(index)) === 'holds'
        ? { offset: span.end, text: TICK, tooltip: TICK_TOOLTIP }
        : [],
    )
    .slice(0, MOST_HINTS);
}

function bestValues(snapshot: Snapshot, { start, end }: Span): Hint[] {
  const best = shownBest(snapshot.store.known);
  if (!best) return [];
  return (snapshot.problem?.objectives?.list ?? []).flatMap(({ span, places }, i) => {
    if (!span || span.end < start || span.end > end) return [];
    const tooltip = isProven(best, i) ? BEST_TOOLTIP : SO_FAR_TOOLTIP;
    return { offset: span.end, text: hintText(best, i, places), tooltip };
  });
}

/** Without a TOP, the text itself tells hard from soft. */
function weightHints(snapshot: Snapshot, file: ClauseFile, span: Span): Hint[] {
  if (file.header?.top === undefined) return [];
  return weightsIn(snapshot, file, span, MOST_HINTS).map(({ end, weight }) => ({
    offset: end,
    text: weight === HARD ? 'hard' : 'soft',
  }));
}

function formulaHints(snapshot: Snapshot, file: FormulaFile, span: Span): Hint[] {
  const { tokens } = file;
  const forcedOf = forcedLiterals(snapshot);
  const { first = 0, last = -1 } = tokensIn(file, span) ?? {};
  const above = ({ first, last }: WrittenVariable): Node['$type'][] =>
    pathTo(file, { first, last })
      .map(({ $type }) => $type)
      .slice(0, -1);
  const isBareLiteral = (place: WrittenVariable): boolean =>
    above(place).every((type) => type === 'Constraint' || type === 'Negation' || type === 'Group');
  // After `not rain`, a bare `always false` would seem to be about the negation.
  const subjectOf = (place: WrittenVariable): string =>
    above(place).at(-1) === 'Negation' ? `${labelOf(file.variables, place.variable)}: ` : '';
  return snapshot
    .cached(forcedOf, () => firstPlacesOf(file, forcedOf))
    .filter((place) => place.last >= first && place.last <= last)
    .slice(0, MOST_HINTS)
    .filter((place) => !isBareLiteral(place))
    .map((place) => ({
      offset: tokens.ends[place.last],
      text: `${subjectOf(place)}always ${forcedOf.get(place.variable) === place.variable}`,
      tooltip: FORCED_TOOLTIP,
    }));
}

function firstPlacesOf(file: FormulaFile, variables: ReadonlyMap<number, unknown>): WrittenVariable[] {
  const found = new Map<number, WrittenVariable>();
  for (let token = 0; token < file.tokens.kinds.length && found.size < variables.size; token++) {
    const written = variableAt(file, token);
    if (written && variables.has(written.variable) && !found.has(written.variable))
      found.set(written.variable, written);
  }
  return [...found.values()];
}

function clauseHints(snapshot: Snapshot, file: ClauseFile, span: Span): Hint[] {
  const forcedOf = forcedLiterals(snapshot);
  const names = file.displayNames ?? file.names;
  if (names.size === 0 && forcedOf.size === 0) return [];
  const firstClauses = snapshot.cached(forcedOf, () => firstClausesOf(file, forcedOf));
  const hinted = new Set<number>();
  return literalsIn(snapshot, file, span).flatMap(({ literal, clause, end }) => {
    const variable = Math.abs(literal);
    const isFirst =
      firstClauses.get(variable) === clause &&
      !hinted.has(variable) &&
      (clauseAt(file.clauses, clause).length > 1 || (file.clauseWeights?.[clause] ?? HARD) !== HARD);
    const name = names.get(variable);
    if (!isFirst) return name === undefined ? [] : { offset: end, text: name };
    hinted.add(variable);
    // After `-7`, a bare `always true` would seem to be about the literal.
    const subject = name ?? (literal < 0 ? variable : undefined);
    const value = `always ${forcedOf.get(variable) === variable}`;
    return {
      offset: end,
      text: subject === undefined ? value : `${subject}: ${value}`,
      tooltip: FORCED_TOOLTIP,
    };
  });
}

function firstClausesOf(
  { clauses }: ClauseFile,
  variables: ReadonlyMap<number, unknown>,
): Map<number, number> {
  const found = new Map<number, number>();
  for (let i = 0; i < clauses.literals.length && found.size < variables.size; i++) {
    const variable = Math.abs(clauses.literals[i]);
    if (variables.has(variable) && !found.has(variable)) found.set(variable, lastAtMost(clauses.offsets, i));
  }
  return found;
}

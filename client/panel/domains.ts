/** Numbers and choices. A pin on one is a condition, such as `plan = pro`, with its truth. */
import type { DomainView, Pin, Run } from '../../server/src/protocol.js';

export function domainAt({ domains }: Run, column: number): DomainView | undefined {
  return domains?.list[domains.places[column]];
}

/** As it stands in a condition. */
export function spellingAt({ names, domains }: Run, column: number): string {
  return domains?.spellings[column] ?? names[column];
}

/** The pin that gives a column the value which it has in a model. */
export function pinFor(run: Run, column: number, value: string): Pin {
  return domainAt(run, column)
    ? [`${spellingAt(run, column)} = ${value}`, true]
    : [run.names[column], value === '1'];
}

/** `true`, `false`, a number or a symbol. */
export function valueText(run: Run, column: number, value: string): string {
  return domainAt(run, column) ? value : String(value === '1');
}

const CONDITION = /^((?:"(?:[^"\\]|\\.)*"|[^\s"])+) (=|!=|<=?|>=?|in|not in) (.+)$/;

const columnsBySpelling = new WeakMap<Run, Map<string, number>>();

export interface Condition {
  readonly column: number;
  readonly operator: string;
  readonly value: string;
}

/** Nothing for the name of a Boolean. */
export function conditionIn(run: Run, name: string): Condition | undefined {
  if (!run.domains) return undefined;
  if (!columnsBySpelling.has(run))
    columnsBySpelling.set(run, new Map(run.names.map((_, column) => [spellingAt(run, column), column])));
  const columns = columnsBySpelling.get(run);
  const [, subject, operator, value] = CONDITION.exec(name) ?? [];
  const column = columns?.has(name) ? undefined : columns?.get(subject);
  return column !== undefined && domainAt(run, column) ? { column, operator, value } : undefined;
}

/** The pins that are about a column. */
export function pinsOn(run: Run, pins: readonly Pin[], column: number): Pin[] {
  return pins.filter(
    ([name]) => (conditionIn(run, name)?.column ?? (name === run.names[column] && column)) === column,
  );
}

/** The value that a pin gives a number or a choice, by its column. */
export function pinnedValues(run: Run, pins: readonly Pin[]): Map<number, string> {
  const values = new Map<number, string>();
  for (const [name, truth] of run.domains ? pins : []) {
    const condition = conditionIn(run, name);
    if (truth && condition?.operator === '=') values.set(condition.column, condition.value);
  }
  return values;
}

/** `a`, `not a`, `plan = pro` or `plan != pro`. */
export function pinText(run: Run, [name, truth]: Pin): string {
  const condition = truth ? undefined : conditionIn(run, name);
  if (condition?.operator === '=') return `${spellingAt(run, condition.column)} != ${condition.value}`;
  return truth ? name : `not ${name}`;
}

export function hasValue({ values, intervals }: DomainView, value: string): boolean {
  const number = Number(value);
  return intervals
    ? /^-?\d+$/.test(value) && intervals.some(([from, to]) => from <= number && number <= to)
    : values?.includes(value) === true;
}

/** The pin for what was typed in a number's field: `12`, `>= 10` or `10..20`. Nothing if it is none of those. */
export function typedPin(run: Run, column: number, typed: string): Pin | undefined {
  const name = spellingAt(run, column);
  const [, operator = '=', digits] = /^(=|!=|<=?|>=?)?(-?\d{1,15})$/.exec(typed.replace(/\s/g, '')) ?? [];
  const [, from, to] = /^(-?\d{1,15})\.\.(-?\d{1,15})$/.exec(typed.replace(/\s/g, '')) ?? [];
  const domain = domainAt(run, column);
  if (from) return [`${name} in ${Number(from)}..${Number(to)}`, true];
  const value = String(Number(digits) + 0);
  const isInside = domain && hasValue(domain, value);
  if (!digits || (operator.endsWith('=') && !/[<>]/.test(operator) && !isInside)) return undefined;
  return operator === '!=' ? [`${name} = ${value}`, false] : [`${name} ${operator} ${value}`, true];
}

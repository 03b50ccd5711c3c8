/** From a program to its formula. Values are worked out, and quantifiers unrolled. */
import { widthOf } from '../../cnf/coding.js';
import { sizeOfFamily } from '../../cnf/families.js';
import type { Variables } from '../../cnf/variables.js';
import type { Claims } from '../../formula/claims.js';
import { constraintCountOf, type Formula, type Grouping } from '../../formula/formula.js';
import { InstancesBuilder, type Instances } from '../../formula/instances.js';
import type { Objectives } from '../../formula/objectives.js';
import { chooseCodings, type EncodingChoice } from '../../formula/terms/choosing.js';
import type { Budget } from '../../solvers/budget.js';
import { finding, Findings, type Finding } from '../../text/diagnostic.js';
import { limits } from '../../text/limits.js';
import { quotedText } from '../meaning/errors.js';
import { unknownName } from '../meaning/sort-errors.js';
import { hasRole, Role } from '../meaning/symbols.js';
import { canBeExpanded, modelStatements, statementsInForce, type Program } from '../program.js';
import { statementAt, type NodeOf, type Statement } from '../syntax/nodes.js';
import { tokenSpan } from '../syntax/tokens.js';
import { expandClaims } from './claims.js';
import { compileOffset } from './compile-variables.js';
import { addRootsOf, GroupingBuilder } from './constraints.js';
import { Expander } from './expander.js';
import type { Notes } from './notes.js';
import { Numbering } from './numbering.js';
import { expandObjectives } from './objectives.js';
import { tooMany } from './work.js';

/** Plain data, since the editor has a worker make it for a large model. With errors, it covers the sound statements. */
export interface Expansion {
  readonly formula: Formula;
  readonly variables: Variables;
  readonly projection?: readonly number[];
  readonly instances?: Instances;
  readonly claims?: Claims;
  readonly objectives?: Objectives;
  readonly definitionNames: ReadonlyMap<number, string>;
  /** The variable of each symbol, or 0. */
  readonly variableOf: Int32Array;
  readonly notes: Notes;
  readonly findings: readonly Finding[];
}

/** Throws `Interrupted` if the budget runs out. */
export function expand(program: Program, budget: Budget, encodingOf?: EncodingChoice): Expansion {
  const findings = new Findings();
  const expander = new Expander(program, budget, findings);
  const all = statementsInForce(program).filter((statement) => canBeExpanded(program, statement));
  const ofType = <Type extends Statement['$type']>(type: Type): NodeOf<Type>[] =>
    all.filter((statement): statement is Extract<Statement, NodeOf<Type>> => statement.$type === type);
  // `satisfies` makes TypeScript demand an entry for each kind of statement that the expander does not handle.
  const statements = {
    Let: ofType('Let'),

    Projection: ofType('Projection'),
    Objective: ofType('Objective'),
    Claim: ofType('Claim'),
  } satisfies Record<Exclude<Statement['$type'], 'Constraint' | 'Definition' | 'Declaration'>, unknown>;
  const symbolOf = ({ name }: NodeOf<'Let'>): number => program.symbols.ofToken[name.first];

  for (const statement of statements.Let) expander.attempt(() => expander.namedValue(symbolOf(statement)));
  expander.declareAll();

  const instances = new InstancesBuilder();
  const grouping = addConstraints(expander, instances);
  const formula = { ...expander.target.build(), ...(grouping && { grouping }) };
  const definitionNames = namesOfDefinitions(expander);
  const objectives = expandObjectives(expander, statements.Objective);
  const formulas = objectives ? [formula, objectives.formula] : [formula];
  settleEncodings(expander, formulas, encodingOf);
  const numbering = new Numbering(program, expander.declared, expander.tables.readings, formulas);
  for (const each of formulas) {
    numbering.apply(each, (_, error) => {
      if (error) expander.report(error);
      return 0;
    });
  }
  const shown = statements.Projection.flatMap(({ items }) =>
    items.filter(({ id }) => !program.illSorted.has(id)),
  );
  const projection =
    shown.length > 0 && !expander.isPastLimit ? projectionOn(expander, numbering, shown) : undefined;
  const claims = expandClaims(expander, statements.Claim, numbering, constraintCountOf(formula) > 0);
  for (const found of expander.membershipTests.flatMap((test) => test.typos(program))) expander.warn(found);
  return {
    formula,
    claims,
    objectives,
    variables: numbering.variables,
    variableOf: numbering.variableOf,
    projection,
    instances: grouping && instances.build(),
    definitionNames,
    notes: expander.notes,
    findings: findings.list(),
  };
}

/** Claims have no say in this, so that they change no clause. */
function settleEncodings(
  expander: Expander,
  formulas: readonly Formula[],
  encodingOf?: EncodingChoice,
): void {
  const { readings } = expander.tables;
  const families = [...expander.declared.values()]
    .flatMap((family) => (family?.domain ? family : []))
    .sort((a, b) => a.reading - b.reading);
  let held = 0;
  chooseCodings(
    readings,
    families.map(({ size }) => size),
    formulas,
    encodingOf,
  ).forEach((coding, i) => {
    readings[i] = { coding };
    const isPast = held > limits.variables;
    if ((held += families[i].size * widthOf(coding)) > limits.variables && !isPast)
      expander.report(
        tooMany(
          families[i].place,
          limits.variables,
          'Boolean variables',
          'Make its sets or its domain smaller.',
        ),
      );
  });
}

/** Returns nothing if every constraint and definition is flat. */
function addConstraints(expander: Expander, instances: InstancesBuilder): Grouping | undefined {
  const { program } = expander;
  const { tokens, tree, isFlat } = program;
  const { builder } = expander.target;
  const isGrouped = modelStatements(program).some(
    ({ $type }) => $type === 'Constraint' || $type === 'Definition',
  );
  const grouping = isGrouped ? new GroupingBuilder(expander) : undefined;
  const onEmpty = ({ first, binders }: NodeOf<'Quantifier'>): void => {
    const message = "This 'forall' has no instance, so it says nothing. Check its sets and its 'where'.";
    expander.warn(finding('no-instances', tokenSpan(tokens, first, binders.last), message));
  };
  for (let index = 0; index < tree.roots.length; index++) {
    const statement = statementAt(program, index);
    if (statement.$type !== 'Constraint' || !canBeExpanded(program, statement)) continue;
    grouping?.start(statement, !isFlat[index]);
    if (isFlat[index]) {
      const root = expander.lowering.lower(statement.id - 1, [], true);
      builder.addConstraint(root);
      builder.setSpan(root, tokens.starts[statement.first], tokens.ends[statement.last]);
    } else expander.attempt(() => addRootsOf(expander, statement.formula, { instances, onEmpty }));
  }
  return grouping?.build();
}

function namesOfDefinitions({
  program: { symbols },
  lowering,
  target,
}: Expander): ReadonlyMap<number, string> {
  for (const symbol of symbols.origins.keys()) {
    const node = lowering.bodies.get(symbols.definitions[symbol]) ?? -1;
    if (node >= 0) target.name(node, () => symbols.names[symbol]);
  }
  return target.definitionNames;
}

function projectionOn(
  expander: Expander,
  numbering: Numbering,
  items: readonly NodeOf<'NameUse' | 'Indexed'>[],
): number[] {
  const { program } = expander;
  const { symbols } = program;
  const isShown = new Uint8Array(numbering.variables.count + 1);
  for (const item of items) {
    expander.attempt(() => {
      const symbol = symbols.ofToken[item.first];
      const coded = (numbering.variables.coded ?? []).filter(({ name }) => name === symbols.names[symbol]);
      if (item.$type === 'Indexed') {
        const family = expander.family(symbol);
        const offset = expander.target.asCondition(
          compileOffset(expander, family, item),
          [],
          'var',
        ) as number;
        const first = numbering.ofElement(family.base + offset);
        const width = family.domain ? widthOf(expander.tables.readings[family.reading].coding) : 1;
        return void isShown.fill(1, first, first + width);
      }
      for (const { first, count, coding } of coded) isShown.fill(1, first, first + count * widthOf(coding));
      const variable = numbering.ofSymbol(symbol, item.first);
      if (typeof variable !== 'number') throw variable;
      isShown[variable] = 1;
      const family = numbering.variables.families?.find(({ name }) => name === symbols.names[symbol]);
      if (family) isShown.fill(1, family.first, family.first + sizeOfFamily(family));
      if (variable > 0 || hasRole(symbols, symbol, Role.Family, Role.Coded)) return undefined;
      const advice = "'show' takes variables and families. Use it in a constraint, or declare it with 'var'.";
      throw unknownName(
        program,
        item,
        `${quotedText(program, item)} is no variable of this file`,
        advice,
        Role.Family,
        Role.Declared,
      );
    });
  }
  const projection: number[] = [];
  for (let variable = 1; variable < isShown.length; variable++)
    if (isShown[variable]) projection.push(variable);
  return projection;
}

/** From a program to its formula. Values are worked out, and quantifiers unrolled. */
import { widthOf } from '../../cnf/coding.js';
import type { Variables } from '../../cnf/variables.js';
import type { Claims } from '../../formula/claims.js';
import { constraintCountOf, type Formula, type Grouping } from '../../formula/formula.js';
import { InstancesBuilder, type Instances } from '../../formula/instances.js';
import type { Objectives } from '../../formula/objectives.js';
import type { Shown } from '../../formula/shown.js';
import { chooseCodings, type EncodingChoice } from '../../formula/terms/choosing.js';
import type { Budget } from '../../solvers/budget.js';
import { finding, Findings, type Finding } from '../../text/diagnostic.js';
import { limits } from '../../text/limits.js';
import { canBeExpanded, modelStatements, statementsInForce, type Program } from '../program.js';
import { statementAt, type NodeOf, type Statement } from '../syntax/nodes.js';
import { tokenSpan } from '../syntax/tokens.js';
import { expandClaims } from './claims.js';
import { addRootsOf, GroupingBuilder } from './constraints.js';
import { Expander } from './expander.js';
import type { Notes } from './notes.js';
import { Numbering } from './numbering.js';
import { expandObjectives } from './objectives.js';
import { expandShown } from './show.js';
import { checkSpellings } from './two-spellings.js';
import { tooMany } from './work.js';

/** Plain data, since the editor has a worker make it for a large problem. With errors, it covers the sound statements. */
export interface Expansion {
  readonly formula: Formula;
  readonly variables: Variables;
  readonly projection?: readonly number[];
  readonly shown?: Shown;
  readonly instances?: Instances;
  readonly claims?: Claims;
  readonly objectives?: Objectives;
  readonly definitionNames: ReadonlyMap<number, string>;
  /** The variable of each symbol, or 0. */
  readonly variableOf: Int32Array;
  readonly notes: Notes;
  readonly findings: readonly Finding[];
}

interface ExpandOptions {
  readonly encodingOf?: EncodingChoice;
  /** The constraints before this offset are left out. */
  readonly from?: number;
}

/** Throws `Interrupted` if the budget runs out. */
export function expand(
  program: Program,
  budget: Budget,
  { encodingOf, from = 0 }: ExpandOptions = {},
): Expansion {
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
  } satisfies Record<
    Exclude<Statement['$type'], 'Constraint' | 'Definition' | 'Declaration' | 'Import'>,
    unknown
  >;
  const symbolOf = ({ name }: NodeOf<'Let'>): number => program.symbols.ofToken[name.first];

  for (const statement of statements.Let) expander.attempt(() => expander.namedValue(symbolOf(statement)));
  expander.declareAll();

  const instances = new InstancesBuilder();
  const grouping = addConstraints(expander, instances, from);
  const formula = { ...expander.target.build(), ...(grouping && { grouping }) };
  const definitionNames = expander.definitionNames();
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
  const items = statements.Projection.flatMap(({ items }) =>
    items.filter(({ id }) => !program.illSorted.has(id)),
  );
  const { projection, shown } =
    items.length > 0 && !expander.isPastLimit ? expandShown(expander, numbering, items) : {};
  const claims = expandClaims(expander, statements.Claim, numbering, constraintCountOf(formula) > 0);
  const spellings = checkSpellings(program, expander.tablesRead, budget);
  for (const found of spellings) findings.add(found);
  for (const found of expander.membershipTests.flatMap((test) => test.typos(program)))
    if (!spellings.some(({ start }) => start === found.start)) expander.warn(found);
  return {
    formula,
    claims,
    objectives,
    variables: numbering.variables,
    variableOf: numbering.variableOf,
    projection,
    shown,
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
    (i) => encodingOf?.(i, families[i].name),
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
function addConstraints(expander: Expander, instances: InstancesBuilder, from: number): Grouping | undefined {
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
    if (tokens.starts[statement.first] < from) continue;
    grouping?.start(statement, !isFlat[index]);
    if (isFlat[index]) {
      const root = expander.lowering.lower(statement.id - 1, [], true);
      builder.addConstraint(root);
      builder.setSpan(root, tokens.starts[statement.first], tokens.ends[statement.last]);
    } else expander.attempt(() => addRootsOf(expander, statement.formula, { instances, onEmpty }));
  }
  return grouping?.build();
}

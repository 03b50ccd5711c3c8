/** What can be wrong with names and definitions. */
import { isHelperName, spelled } from '../../formula/spelling.js';
import { finding, type Edit, type Findings } from '../../text/diagnostic.js';
import { fileAt } from '../../text/source-map.js';
import { removal, replaceOperand } from '../editing/statement-edits.js';
import type { Program } from '../program.js';
import { isWellFormed, nodesOfType, spanOf, statementAround, type NodeOf } from '../syntax/nodes.js';
import { builtInNameMessage } from '../syntax/rejections.js';
import { modellingWords, tokenSpan, tokenText } from '../syntax/tokens.js';
import { WILDCARD } from './scopes.js';
import {
  definitionOf,
  globalNamed,
  hasRole,
  occurrencesOf,
  Role,
  unusedName,
  type Names,
  type Symbols,
} from './symbols.js';

export function reservedNameMessage(name: string, instead: string): string {
  return `'${name}' is reserved for the helper variables of the Tseitin transformation. Rename it, for example to '${instead}'.`;
}

function renameEdits({ tokens, symbols }: Names, symbol: number, newName: string): Edit[] {
  return occurrencesOf(symbols, symbol).map((token) =>
    replaceOperand(tokens.text, tokenSpan(tokens, token), spelled(newName)),
  );
}

export function checkReservedNames(syntax: Names, findings: Findings): void {
  const { symbols } = syntax;
  const isReserved = symbols.names.map(isHelperName);
  if (!isReserved.includes(true)) return;
  symbols.ofToken.forEach((symbol, token) => {
    if (!isReserved[symbol]) return;
    findings.addLazily('reserved-name', () => {
      const name = symbols.names[symbol];
      const instead = unusedName(symbols, name.replace('phi', 'phi_'));
      const fixes = [
        { title: `Rename '${name}' to '${instead}'`, edits: renameEdits(syntax, symbol, instead) },
      ];
      return finding('reserved-name', tokenSpan(syntax.tokens, token), reservedNameMessage(name, instead), {
        fixes,
      });
    });
  });
}

export function checkDefinitions(program: Program, findings: Findings): void {
  const { tokens, symbols } = program;
  const declared = new Map<string, number>();
  const reportDuplicate = (token: number, original: number, verb: string): void => {
    const name = symbols.names[symbols.ofToken[token]];
    const related = [{ ...tokenSpan(tokens, original), message: `It is first ${verb} here.` }];
    const where =
      fileOf(token) === fileOf(original) ? '' : ` in ${program.files.files[fileOf(original)].name}`;
    const message = `'${name}' is already ${verb}${where}. Rename or remove one of the two.`;
    findings.add(finding('duplicate-definition', tokenSpan(tokens, token), message, { related }));
  };
  const fileOf = (token: number): number => fileAt(program.files, tokens.starts[token]);
  /** Each of two files may declare the same Boolean variable. */
  const isSharedBoolean = (type: string, a: number, b: number): boolean =>
    type === 'NameUse' && !hasRole(symbols, symbols.ofToken[a], Role.Coded) && fileOf(a) !== fileOf(b);
  for (const { $type, first } of nodesOfType(program, 'Declaration').flatMap(({ items }) => items)) {
    const symbol = symbols.ofToken[first];
    // A family and a variable can share a name.
    const key = `${symbol} ${$type}`;
    const earlier = declared.get(key);
    const definition = definitionOf(program, symbol);
    if (definition) reportDuplicate(first, definition.name.first, 'defined');
    else if (earlier === undefined) declared.set(key, first);
    else if (!isSharedBoolean($type, earlier, first)) reportDuplicate(first, earlier, 'declared');
  }
  for (const statement of nodesOfType(program, 'Let', 'Definition')) {
    const { first } = statement.name;
    const symbol = symbols.ofToken[first];
    if (symbols.overridden.has(statement.index)) continue;
    if (symbols.definitions[symbol] !== statement.index)
      reportDuplicate(first, definitionOf(program, symbol)?.name.first ?? first, 'defined');
    else if (statement.$type === 'Definition') checkDefinition(program, statement, findings);
  }
}

function checkDefinition(program: Program, definition: NodeOf<'Definition'>, findings: Findings): void {
  const { tokens, symbols } = program;
  const { name, parameters, index } = definition;
  const symbol = symbols.ofToken[name.first];
  const written = tokenText(tokens, name.first);
  if (parameters.length > 0 && modellingWords.has(written.toLowerCase()))
    findings.add(finding('name-clash', spanOf(program, name), builtInNameMessage(written)));
  else if (symbols.counts[symbol] === 1 && !program.isFaulty[index]) {
    const fixes = [
      { title: 'Remove the definition', edits: [removal(tokens.text, spanOf(program, definition))] },
    ];
    const message = `'${symbols.names[symbol]}' is never used, so it constrains nothing.`;
    findings.add(finding('unused-definition', spanOf(program, name), message, { fixes }));
  }
}

const roleNouns: readonly [Role, string][] = [
  [Role.Value, 'a value'],
  [Role.Definition, 'a definition'],
  [Role.Listed, 'a symbol'],
  [Role.Family, 'a family of variables'],
  [Role.Coded, 'a number or a choice'],
];

export function roleNoun(symbols: Symbols, symbol: number): string {
  return roleNouns.find(([role]) => hasRole(symbols, symbol, role))?.[1] ?? 'a variable';
}

/**
 * A binder must not reuse a name that is in use, but a parameter may hide a variable. The names in `explained` already
 * have an error, and are skipped.
 */
export function checkLocals(names: Names, explained: ReadonlySet<number>, findings: Findings): void {
  const { tokens, symbols } = names;
  for (const { token, hides, isParameter } of symbols.locals) {
    const symbol = symbols.ofToken[token];
    const name = symbols.names[symbol];
    const global = name === WILDCARD ? undefined : globalNamed(symbols, name);
    if (!hides && (global === undefined || explained.has(global))) continue;
    const isHidable =
      global !== undefined &&
      isParameter &&
      !hasRole(symbols, global, Role.Value, Role.Definition, Role.Listed);
    // In a statement that does not parse, the binders are only guessed, so no clash is reported.
    const statement = statementAround(names, token);
    if ((!hides && isHidable) || !statement || !isWellFormed(names, statement)) continue;
    const other = hides?.token ?? symbols.origins.get(global ?? -1) ?? symbols.firstTokens[global ?? -1];
    findings.addLazily('name-clash', () => {
      const what = hides
        ? 'is already bound here'
        : `is already the name of ${roleNoun(symbols, global ?? -1)}`;
      const message = `'${name}' ${what}. Choose another name, such as '${unusedName(symbols, name)}'.`;
      const related = [{ ...tokenSpan(tokens, other), message: `The other '${name}'.` }];
      return finding('name-clash', tokenSpan(tokens, token), message, { related });
    });
  }
}

/** What can be wrong with names and definitions. */
import { isHelperName, spelled } from '../../formula/spelling.js';
import { finding, type Edit, type Findings } from '../../text/diagnostic.js';
import { removal, replaceOperand } from '../editing/statement-edits.js';
import { listed } from '../../text/wording.js';
import { builtInNameMessage } from '../syntax/rejections.js';
import { statementOf, type Statement } from '../syntax/statements.js';
import { kindOf, modellingWords, Token, tokenSpan, tokenText } from '../syntax/tokens.js';
import type { Syntax } from '../syntax/tree.js';
import { WILDCARD } from './scopes.js';
import {
  declaredTokens,
  definedToken,
  globalNamed,
  hasRole,
  occurrencesOf,
  Role,
  unusedName,
  type Symbols,
} from './symbols.js';

export function reservedNameMessage(name: string, instead: string): string {
  return `'${name}' is reserved for the helper variables of the Tseitin transformation. Rename it, for example to '${instead}'.`;
}

function renameEdits({ tokens }: Syntax, symbols: Symbols, symbol: number, newName: string): Edit[] {
  return occurrencesOf(symbols, symbol).map((token) =>
    replaceOperand(tokens.text, tokenSpan(tokens, token), spelled(newName)),
  );
}

export function checkReservedNames(syntax: Syntax, symbols: Symbols, findings: Findings): void {
  const isReserved = symbols.names.map(isHelperName);
  if (!isReserved.includes(true)) return;
  symbols.ofToken.forEach((symbol, token) => {
    if (!isReserved[symbol]) return;
    findings.addLazily('reserved-name', () => {
      const name = symbols.names[symbol];
      const instead = unusedName(symbols, name.replace('phi', 'phi_'));
      const fixes = [
        { title: `Rename '${name}' to '${instead}'`, edits: renameEdits(syntax, symbols, symbol, instead) },
      ];
      return finding('reserved-name', tokenSpan(syntax.tokens, token), reservedNameMessage(name, instead), {
        fixes,
      });
    });
  });
}

/** Returns the symbols that close a cycle. */
export function checkDefinitions(syntax: Syntax, symbols: Symbols, findings: Findings): ReadonlySet<number> {
  const { tokens, statements } = syntax;
  const declared = new Map<string, number>();
  const report = (token: number, original: number, verb: string): void => {
    const name = symbols.names[symbols.ofToken[token]];
    const related = [{ ...tokenSpan(tokens, original), message: `It is first ${verb} here.` }];
    const message = `'${name}' is already ${verb}. Rename or remove one of the two.`;
    findings.add(finding('duplicate-definition', tokenSpan(tokens, token), message, { related }));
  };
  statements.forEach((statement, index) => {
    for (const token of kindOf(tokens, statement.first) === Token.Var
      ? declaredTokens(tokens, statement)
      : []) {
      const symbol = symbols.ofToken[token];
      // A family and a variable can share a name.
      const key = `${symbol}${kindOf(tokens, token + 1) === Token.OpenBracket ? '[' : ''}`;
      const [earlier, definition] = [
        declared.get(key),
        statements[symbols.definitions[symbol]] as Statement | undefined,
      ];
      if (definition) report(token, definedToken(tokens, definition) ?? token, 'defined');
      else if (earlier !== undefined) report(token, earlier, 'declared');
      else declared.set(key, token);
    }
    const token = definedToken(tokens, statement);
    if (token === undefined || symbols.overridden.has(index)) return;
    const symbol = symbols.ofToken[token];
    const original = symbols.definitions[symbol];
    const isSound = syntax.tree.roots[index] >= 0 || syntax.parsed.has(index);
    if (original !== index) report(token, definedToken(tokens, statements[original]) ?? token, 'defined');
    else if (statement.body > token + 2 && modellingWords.has(tokenText(tokens, token).toLowerCase()))
      findings.add(
        finding('name-clash', tokenSpan(tokens, token), builtInNameMessage(tokenText(tokens, token))),
      );
    else if (symbols.counts[symbol] === 1 && isSound && statement.isDefinition) {
      const edits = [removal(tokens.text, tokenSpan(tokens, token, statement.end - 1))];
      const message = `'${symbols.names[symbol]}' is never used, so it constrains nothing.`;
      findings.add(
        finding('unused-definition', tokenSpan(tokens, token), message, {
          fixes: [{ title: 'Remove the definition', edits }],
        }),
      );
    }
  });
  return findCycles(syntax, symbols, findings);
}

const roleNouns: readonly [Role, string][] = [
  [Role.Value, 'a value'],
  [Role.Definition, 'a definition'],
  [Role.Listed, 'a symbol'],
  [Role.Family, 'a family of variables'],
];

export function roleNoun(symbols: Symbols, symbol: number): string {
  return roleNouns.find(([role]) => hasRole(symbols, symbol, role))?.[1] ?? 'a variable';
}

/** A binder takes no name that is in use. A parameter may hide a variable. */
export function checkLocals(
  { tokens, parsed, statements }: Syntax,
  symbols: Symbols,
  findings: Findings,
): void {
  for (const { token, hides, isParameter } of symbols.locals) {
    const symbol = symbols.ofToken[token];
    const name = symbols.names[symbol];
    const global = name === WILDCARD ? undefined : globalNamed(symbols, name);
    if (!hides && global === undefined) continue;
    const isHidable =
      global !== undefined &&
      isParameter &&
      !hasRole(symbols, global, Role.Value, Role.Definition, Role.Listed);
    // What a half-typed statement binds is a guess.
    if ((!hides && isHidable) || !parsed.has(statementOf({ statements }, token))) continue;
    const other = hides?.token ?? symbols.origins.get(global ?? -1) ?? symbols.firstTokens[global ?? -1];
    const instead = unusedName(symbols, name);
    const what = hides
      ? 'is already bound here'
      : `is already the name of ${roleNoun(symbols, global ?? -1)}`;
    findings.add(
      finding(
        'name-clash',
        tokenSpan(tokens, token),
        `'${name}' ${what}. Choose another name, such as '${instead}'.`,
        {
          related: [{ ...tokenSpan(tokens, other), message: `The other '${name}'.` }],
        },
      ),
    );
  }
}

enum Visit {
  NotYet,
  OnPath,
  Done,
}

/** A depth-first search over definitions. Each use that leads back to the path is reported, and its symbol returned. */
function findCycles({ tokens, statements }: Syntax, symbols: Symbols, findings: Findings): Set<number> {
  const cyclic = new Set<number>();
  const visits = new Array<Visit>(symbols.names.length).fill(Visit.NotYet);
  const path: { symbol: number; token: number; end: number }[] = [];
  const enter = (symbol: number): void => {
    if (symbols.definitions[symbol] < 0 || visits[symbol] !== Visit.NotYet) return;
    const statement = statements[symbols.definitions[symbol]];
    visits[symbol] = Visit.OnPath;
    path.push({
      symbol,
      token: statement.isDefinition ? statement.body : statement.first + 2,
      end: statement.end,
    });
  };
  const report = (symbol: number, token: number): void =>
    findings.addLazily('definition-cycle', () => {
      const [name, ...others] = path
        .slice(path.findIndex((step) => step.symbol === symbol))
        .map((step) => `'${symbols.names[step.symbol]}'`);
      const route = others.length > 0 ? `, through ${listed(others)}` : '';
      const advice = hasRole(symbols, symbol, Role.Value)
        ? 'A value never changes, so give the new one another name.'
        : "To state an equivalence, write '<->' in place of ':='.";
      const message = `${name} is defined in terms of itself${route}. ${advice}`;
      return finding('definition-cycle', tokenSpan(tokens, token), message);
    });

  for (let start = 0; start < visits.length; start++) {
    for (enter(start); path.length > 0;) {
      const step = path[path.length - 1];
      if (step.token >= step.end) {
        visits[step.symbol] = Visit.Done;
        path.pop();
        continue;
      }
      const used = symbols.ofToken[step.token++];
      // In a value's place, a quoted name is a symbol.
      const isSymbol =
        kindOf(tokens, step.token - 1) === Token.QuotedName && hasRole(symbols, used, Role.Value);
      if (used < 0 || isSymbol) continue;
      if (visits[used] !== Visit.OnPath) enter(used);
      else {
        cyclic.add(used);
        report(used, step.token - 1);
      }
    }
  }
  return cyclic;
}

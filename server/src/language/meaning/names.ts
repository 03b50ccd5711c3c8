/** What can be wrong with names and definitions. */
import { isHelperName, spelled } from '../../formula/spelling.js';
import { finding, type Edit, type Findings } from '../../text/diagnostic.js';
import { removal, replaceOperand } from '../statement-edits.js';
import { listed } from '../../text/wording.js';
import { bodyOf } from '../syntax/statements.js';
import { tokenSpan } from '../syntax/tokens.js';
import type { Syntax } from '../syntax/tree.js';
import { occurrencesOf, unusedName, type Symbols } from './symbols.js';

export function reservedNameMessage(name: string, instead: string): string {
  return `'${name}' is reserved for the helper variables of the Tseitin transformation. Rename it, for example to '${instead}'.`;
}

export function renameEdits({ tokens }: Syntax, symbols: Symbols, symbol: number, newName: string): Edit[] {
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

export function checkDefinitions(syntax: Syntax, symbols: Symbols, findings: Findings): void {
  const { tokens, statements } = syntax;
  statements.forEach(({ isDefinition, first, end }, index) => {
    if (!isDefinition) return;
    const symbol = symbols.ofToken[first];
    const name = symbols.names[symbol];
    const span = tokenSpan(tokens, first);
    const original = symbols.definitions[symbol];
    if (original !== index) {
      const related = [
        { ...tokenSpan(tokens, statements[original].first), message: 'The first definition.' },
      ];
      findings.add(
        finding(
          'duplicate-definition',
          span,
          `'${name}' is already defined. Rename or remove one of the definitions.`,
          { related },
        ),
      );
    } else if (symbols.counts[symbol] === 1 && syntax.tree.roots[index] >= 0) {
      const fixes = [
        { title: 'Remove the definition', edits: [removal(tokens.text, tokenSpan(tokens, first, end - 1))] },
      ];
      findings.add(
        finding('unused-definition', span, `'${name}' is never used, so it constrains nothing.`, { fixes }),
      );
    }
  });
  findCycles(syntax, symbols, findings);
}

enum Visit {
  NotYet,
  OnPath,
  Done,
}

/** A depth-first search over definitions. Each use that leads back to the path is reported. */
function findCycles({ tokens, statements }: Syntax, symbols: Symbols, findings: Findings): void {
  const visits = new Array<Visit>(symbols.names.length).fill(Visit.NotYet);
  const path: { symbol: number; token: number; end: number }[] = [];
  const enter = (symbol: number): void => {
    if (symbols.definitions[symbol] < 0 || visits[symbol] !== Visit.NotYet) return;
    const statement = statements[symbols.definitions[symbol]];
    visits[symbol] = Visit.OnPath;
    path.push({ symbol, token: bodyOf(statement), end: statement.end });
  };
  const report = (symbol: number, token: number): void =>
    findings.addLazily('definition-cycle', () => {
      const [name, ...others] = path
        .slice(path.findIndex((step) => step.symbol === symbol))
        .map((step) => `'${symbols.names[step.symbol]}'`);
      const route = others.length > 0 ? `, through ${listed(others)}` : '';
      const message = `${name} is defined in terms of itself${route}. To state an equivalence, write '<->' in place of ':='.`;
      return finding('definition-cycle', tokenSpan(tokens, token), message);
    });

  for (let start = 0; start < visits.length; start++) {
    for (enter(start); path.length > 0;) {
      const step = path[path.length - 1];
      if (step.token === step.end) {
        visits[step.symbol] = Visit.Done;
        path.pop();
        continue;
      }
      const used = symbols.ofToken[step.token++];
      if (used >= 0 && visits[used] === Visit.OnPath) report(used, step.token - 1);
      else if (used >= 0) enter(used);
    }
  }
}

/** The inputs of the benchmarks: made from a seed, or found in the user's folder. */
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '../server/src/cnf/random.js';
import { satlensOutput } from './processes.js';

export class Inputs {
  constructor(
    private readonly scratch: string,
    private readonly corpus?: string,
  ) {}

  path(name: string): string {
    return join(this.scratch, name);
  }

  write(name: string, text: string): string {
    writeFileSync(this.path(name), text);
    return this.path(name);
  }

  /** A file from `satlens generate`. */
  generate(family: string, options: Record<string, number>): string {
    const flags = Object.entries(options).map(([flag, value]) => `--${flag}=${value}`);
    const path = this.path(`${family}-${Object.values(options).join('-')}.cnf`);
    satlensOutput('generate', family, ...flags, '-o', path);
    return path;
  }

  /** The real files in a subfolder of the user's folder. If there are none, it says so. */
  real(subfolder: string, pattern = /./): string[] {
    const folder = join(this.corpus ?? '', subfolder);
    const names =
      this.corpus && existsSync(folder) ? readdirSync(folder).filter((name) => pattern.test(name)) : [];
    if (names.length === 0) console.log(`Skipped: name a folder that has such files in ${subfolder}/.`);
    return names.map((name) => join(folder, name));
  }
}

export function dnfText(variables: number, terms: number): string {
  const random = new Random();
  const literal = (): number => (1 + random.below(variables)) * (random.coin() ? 1 : -1);
  const lines = Array.from({ length: terms }, () => `${literal()} ${literal()} ${literal()} 0\n`);
  return `p dnf ${variables} ${terms}\n${lines.join('')}`;
}

/** Rules in several shapes, over a quarter as many variables. All hold if every variable is true. */
export function rules(count: number): string[] {
  const random = new Random();
  const name = (): string => `x${random.below(count / 4)}`;
  const shapes = [
    () => `(${name()} and not ${name()} or ${name()})`,
    () => `(${name()} && ${name()} -> ${name()})`,
    () => `(${name()} or (${name()} xor ${name()}))`,
    () => `(!(${name()} && !${name()}) || ${name()})`,
  ];
  return Array.from({ length: count }, () => shapes[random.below(shapes.length)]());
}

/** A formula of about this size, with a rule on each line or all on one. */
export function formulaText(megabytes: number, separator: '\n' | ' & '): string {
  const text = rules(megabytes * 40_000).join(separator);
  return text.slice(0, text.lastIndexOf(separator + '(', 1e6 * megabytes));
}

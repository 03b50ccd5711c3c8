/** The forms that an exercise can ask for. */
import type { NormalForm } from './shape.js';

interface Demands {
  readonly shape: NormalForm;
  readonly isMinimal?: boolean;
  /** Whether the variables that the key lacks are helpers, which are forgotten. */
  readonly hasHelpers?: boolean;
}

const demands = {
  nnf: { shape: 'nnf' },
  cnf: { shape: 'cnf' },
  dnf: { shape: 'dnf' },
  'minimal-cnf': { shape: 'cnf', isMinimal: true },
  'minimal-dnf': { shape: 'dnf', isMinimal: true },
  tseitin: { shape: 'cnf', hasHelpers: true },
} as const satisfies Record<string, Demands>;

export type Form = keyof typeof demands;
export const forms = Object.keys(demands) as Form[];

/** Without a form, any equivalent answer is right. */
export function demandsOf(form: Form | undefined): Partial<Demands> {
  return form ? demands[form] : {};
}

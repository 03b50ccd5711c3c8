/** Where the names of features are written. */
import { IntList } from '../../text/int-list.js';
import type { Span } from '../../text/source.js';
import type { UvlIndex } from './file.js';

export class Mentions {
  private readonly starts = new IntList();
  private readonly ends = new IntList();
  private readonly variables = new IntList();

  /** `segments` are those of a path up to the feature's own name, and `start` is where they start. */
  add(segments: readonly string[], start: number, variable: number): void {
    const end = start + segments.join('.').length;
    this.starts.push(end - segments[segments.length - 1].length);
    this.ends.push(end);
    this.variables.push(variable);
  }

  build(): UvlIndex['mentions'] {
    return { starts: this.starts.view(), ends: this.ends.view(), variables: this.variables.view() };
  }
}

export interface FeatureMention extends Span {
  readonly variable: number;
}

export function featureAt({ mentions }: UvlIndex, offset: number): FeatureMention | undefined {
  const { starts, ends, variables } = mentions;
  const at = starts.findIndex((start, i) => start <= offset && offset <= ends[i]);
  return at < 0 ? undefined : { start: starts[at], end: ends[at], variable: variables[at] };
}

/** Of the feature that is declared at an offset, in the order of the text. A file that is imported twice declares two. */
export function mentionsOfDeclared({ mentions, features }: UvlIndex, declaration: number): FeatureMention[] {
  const { starts, ends, variables } = mentions;
  const byStart = new Map<number, FeatureMention>();
  variables.forEach((variable, i) => {
    if (features[variable - 1].declaration.start === declaration)
      byStart.set(starts[i], { start: starts[i], end: ends[i], variable });
  });
  return [...byStart.values()].sort((a, b) => a.start - b.start);
}

/** What a name in a constraint stands for: a feature, or an attribute of one. */
import { finding } from '../../text/diagnostic.js';
import { limits } from '../../text/limits.js';
import type { Span } from '../../text/source.js';
import { grouped } from '../../text/wording.js';
import type { Features } from './features.js';
import { likelyMeant, MOST_SUGGESTIONS, nameOf, segmentsOf } from './names.js';
import type { Scope } from './scope.js';
import { fixWriting } from './uvl-error.js';

export interface Reference {
  readonly variable: number;
  readonly attribute?: string;
}

export class References {
  private unknown = 0;

  constructor(readonly features: Features) {}

  /** Nothing if there is no such feature, which it reports. */
  resolve(written: string, span: Span, scope: Scope): Reference | undefined {
    const { list, variableOf, mentions } = this.features;
    const segments = segmentsOf(written);
    if (segments.length > limits.uvlNameParts) {
      const message = `This name has more than ${grouped(limits.uvlNameParts)} parts, the limit for UVL. Shorten it.`;
      return void this.features.report(finding('limit-exceeded', span, message));
    }
    for (let length = segments.length; length > 0; length--) {
      const own = segments.slice(0, length);
      const variable = variableOf.get(scope.prefix + nameOf(own.join('.')));
      if (!variable) continue;
      const attribute = length < segments.length ? nameOf(segments.slice(length).join('.')) : undefined;
      // An import can have the name of a feature. Then a mistyped `camera.Lens` is no attribute of `camera`.
      if (attribute && scope.whyNotImported(nameOf(written)) !== undefined) break;
      if (attribute && !list[variable - 1].attributes.has(attribute)) {
        const below = [...own.slice(0, -1), segments[segments.length - 1]].join('.');
        const found = variableOf.get(scope.prefix + nameOf(below)) ?? 0;
        if (found > variable && found <= list[variable - 1].last)
          return this.reportPath(written, below, span);
        const known = [...list[variable - 1].attributes.keys()];
        if (scope.hasImport(nameOf(own.join('.'))) && !likelyMeant(attribute, known)) break;
      }
      mentions.add(own, span.start, variable);
      return { variable, attribute };
    }
    this.reportUnknown(nameOf(written), span, scope);
    return undefined;
  }

  private reportPath(written: string, meant: string, span: Span): undefined {
    const message = `There is no feature '${nameOf(written)}'. A feature is named without those above it. Write '${meant}'.`;
    this.features.report(finding('unknown-name', span, message, fixWriting(span, meant)));
  }

  private reportConstant(name: string, span: Span, scope: Scope): void {
    const root = this.features.list[scope.root - 1].spelling.slice(scope.spelledPrefix.length);
    const meant = /^true$/i.test(name) ? root : `!${root}`;
    const message = `UVL has no constant '${name}'. Leave it out, or write '${meant}', since the root is always on.`;
    this.features.report(finding('unknown-name', span, message, fixWriting(span, meant)));
  }

  private reportUnknown(name: string, span: Span, scope: Scope): void {
    const { files, list, report } = this.features;
    const cause = scope.whyNotImported(name);
    if (cause === '' || files.mayHaveLost(name)) return;
    const names = this.unknown++ < MOST_SUGGESTIONS ? list.slice(scope.root - 1, scope.last) : [];
    const known = names.map((feature) => feature.name.slice(scope.prefix.length));
    if (/^(true|false)$/i.test(name) && !known.some((each) => each.toLowerCase() === name.toLowerCase()))
      return this.reportConstant(name, span, scope);
    const owner = name.slice(0, Math.max(name.lastIndexOf('.'), 0));
    const ofAttribute = owner && likelyMeant(owner, known);
    const meant =
      likelyMeant(name, known) ??
      known.find((each) => each.endsWith(`.${name}`)) ??
      (ofAttribute && ofAttribute + name.slice(owner.length));
    const advice = cause ?? (meant ? `Did you mean '${meant}'?` : "Declare it in the tree under 'features'.");
    const spelling = cause
      ? undefined
      : names[known.indexOf(meant ?? '')]?.spelling.slice(scope.spelledPrefix.length);
    report(
      finding('unknown-name', span, `There is no feature '${name}'. ${advice}`, fixWriting(span, spelling)),
    );
  }
}

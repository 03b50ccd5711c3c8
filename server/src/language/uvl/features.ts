/** Numbers the features of a model and of those that it imports, and collects their groups and constraints. */
import type { FeatureGroup } from '../../formula/feature-tree.js';
import { finding, type DiagnosticCode, type Finding } from '../../text/diagnostic.js';
import { limits } from '../../text/limits.js';
import { lineText, placeOf } from '../../text/places.js';
import type { Span } from '../../text/source.js';
import { grouped, plural } from '../../text/wording.js';
import type { UvlFeature, UvlFormula, UvlGroup } from '../generated/ast.js';
import { microsecondsFor, type BeforeWork } from '../reading-work.js';
import { attributesIn, constraintsIn, type Attributes } from './attributes.js';
import type { FeatureEntry } from './file.js';
import type { ModelFiles } from './files.js';
import { unsupported } from './levels.js';
import type { Mentions } from './mentions.js';
import { nameOf, segmentsOf, spelledInUvl } from './names.js';
import { Scope } from './scope.js';
import { QUOTE_IT } from './site.js';
import { spanOfAst } from './spans.js';
import { UvlError } from './uvl-error.js';

/** Its span is that of its keyword or its cardinality. */
export type WrittenGroup = FeatureGroup & { readonly span: Span };

export interface Feature extends FeatureEntry {
  /** With the imports that lead to it, such as `camera.Lens`. */
  readonly name: string;
  readonly span: Span;
  readonly attributes: Attributes;
  /** The last variable that is below it, or its own. */
  last: number;
}

const TOO_LONG = `longer than ${grouped(limits.uvlTextBytes)} characters`;

/** It may recurse, since the depth of the tree is limited. */
export class Features {
  /** At `v - 1`, the feature that is variable `v`. */
  readonly list: Feature[] = [];
  readonly variableOf = new Map<string, number>();
  readonly groups: WrittenGroup[] = [];
  /** One for each place where a model hangs, the main one first. */
  readonly scopes: Scope[] = [];
  private depth = 0;
  private importedLength = 0;
  private prefixLength = 0;
  private summands = 0;

  /** Throws a `UvlError` if the imports make the model too large. */
  constructor(
    readonly files: ModelFiles,
    readonly mentions: Mentions,
    readonly report: (found: Finding) => void,
    private readonly beforeWork?: BeforeWork,
  ) {
    const main = Scope.ofMain(files, report);
    if (main) this.addFeature(main.model.root, this.opened(main));
  }

  private opened(scope: Scope): Scope {
    scope.root = this.list.length + 1;
    this.scopes.push(scope);
    return scope;
  }

  /** Nothing if it names an import that cannot be had. */
  private addFeature(line: UvlFeature, scope: Scope): number | undefined {
    const span = spanOfAst(line, 'name');
    // The line that names an imported root, and then that root's own line.
    const lines: [UvlFeature, Scope][] = [[line, scope]];
    for (
      let [last, own] = lines[0];
      segmentsOf(last.name).length > 1;
      [last, own] = lines[lines.length - 1]
    ) {
      const imported = own.hang(last);
      if (!imported) return undefined;
      this.checkSize(imported, span);
      lines.push([imported.model.root, this.opened(imported)]);
    }
    lines.reverse();
    const [[declaring, home]] = lines;
    const declaration = spanOfAst(declaring, 'name');
    const name = home.prefix + nameOf(declaring.name);
    this.checkPrefix(home, span);
    const feature: Feature = {
      name,
      span,
      declaration,
      spelling: home.spelledPrefix + spelledInUvl(nameOf(declaring.name)),
      extent: spanOfAst(line),
      attributes: new Map(lines.flatMap(([{ attributes }]) => [...attributesIn(attributes)])),
      last: 0,
    };
    this.checkName(name, declaration, nameOf(declaring.name));
    const variable = this.list.push(feature);
    if (!this.variableOf.has(name)) this.variableOf.set(name, variable);
    if (++this.depth > limits.uvlNesting + 1)
      throw tooLarge(span, `nested more than ${limits.uvlNesting} deep`);
    for (const [each, own] of lines) {
      this.checkLevel(each);
      this.mentions.add(segmentsOf(each.name), spanOfAst(each, 'name').start, variable);
      for (const constraint of constraintsIn(each.attributes)) own.inAttributes.push(constraint);
      for (const group of each.groups) this.addGroup(group, variable, own);
      if (own.root === variable) own.last = this.list.length;
    }
    this.depth--;
    feature.last = this.list.length;
    return variable;
  }

  private addGroup(group: UvlGroup, parent: number, scope: Scope): void {
    const { kind = 'cardinality', cardinality } = group;
    const span = cardinality ? spanOfAst(cardinality) : spanOfAst(group, 'kind');
    const children: number[] = [];
    const [fewest, most] = this.boundsOf(group, span);
    this.groups.push({ kind, parent, children, fewest, most, span });
    for (const child of group.children) {
      const variable = this.addFeature(child, scope);
      if (variable) children.push(variable);
    }
  }

  private boundsOf({ kind, cardinality, children: { length } }: UvlGroup, span: Span): number[] {
    if (!cardinality) {
      const bounds = {
        mandatory: [length, length],
        optional: [0, length],
        or: [1, length],
        alternative: [1, 1],
      };
      return bounds[kind ?? 'optional'];
    }
    const { fewest: lower, most: upper = lower } = cardinality;
    const fewest = Number(lower);
    const most = upper === '*' ? Math.max(fewest, length) : Number(upper);
    if (!/^\d{1,9} (\d{1,9}|\*)$/.test(`${lower} ${upper}`))
      this.complain(
        'invalid-value',
        span,
        'A cardinality takes whole numbers from 0 up, of at most 9 digits.',
      );
    else if (fewest > most)
      this.complain('invalid-value', span, `The smaller number comes first. Write '[${most}..${fewest}]'.`);
    else if (fewest > length) {
      const message = `The group has only ${plural(length, 'feature')}, so its parent can never be true. Lower the number, or add features.`;
      this.complain('always-false', span, message);
    }
    return [fewest, most];
  }

  /** A few files that each import the next one twice stand for a model of any size. */
  private checkSize(scope: Scope, span: Span): void {
    const { length } = scope.file.text;
    this.beforeWork?.(length * microsecondsFor.submodelCharacter);
    this.importedLength += length;
    if (this.importedLength > limits.uvlTextBytes) throw tooLarge(span, TOO_LONG);
    this.checkPrefix(scope, span);
  }

  /** An alias is written once, and is part of every name below it. */
  private checkPrefix({ prefix }: Scope, span: Span): void {
    this.prefixLength += prefix.length;
    if (this.prefixLength > limits.linkedBytes) throw tooLarge(span, TOO_LONG);
  }

  /** A short `sum` stands for as many terms as there are features. Throws a `UvlError` if they get too many. */
  beforeSumOver(features: number, span: Span): void {
    this.beforeWork?.(features * microsecondsFor.summand);
    this.summands += features;
    if (this.summands <= limits.uvlSummands) return;
    const message = `The sums and averages go through more than ${grouped(limits.uvlSummands)} features in all, the limit for UVL. Name a subtree, as in 'sum(Camera, price)'.`;
    throw new UvlError('limit-exceeded', span, message);
  }

  private checkLevel(feature: UvlFeature): void {
    const { type = 'Boolean', name, cardinality } = feature;
    if (['Integer', 'Real', 'String'].includes(type))
      this.report(unsupported('type', type, spanOfAst(feature, 'type')));
    else if (type !== 'Boolean') {
      const span = { ...spanOfAst(feature, 'name'), start: spanOfAst(feature).start };
      this.complain('syntax-error', span, `Each feature has a line of its own. ${QUOTE_IT}`);
    }
    if (cardinality) this.report(unsupported('cardinality', name, spanOfAst(cardinality)));
  }

  private checkName(name: string, span: Span, own: string): void {
    const earlier = this.variableOf.get(name);
    if (own === '')
      this.complain('syntax-error', span, 'A name cannot be empty. Write one between the quotes.');
    else if (earlier && !this.files.isMended(this.list[earlier - 1].declaration)) {
      const place = placeOf(this.files.source, this.list[earlier - 1].declaration.start);
      const message = `The feature '${name}' is already declared on ${lineText(place)}. Rename one of the two.`;
      this.complain('duplicate-definition', span, message);
    }
  }

  private complain(code: DiagnosticCode, span: Span, message: string): void {
    this.report(finding(code, span, message));
  }

  /** All that is written, each with the model that it is in. */
  *constraints(): Generator<[UvlFormula, Scope]> {
    for (const scope of this.scopes)
      for (const constraint of [...scope.inAttributes, ...scope.model.constraints]) yield [constraint, scope];
  }
}

function tooLarge(span: Span, how: string): UvlError {
  const message = `With its imports written out, the feature model is ${how} here, the limit for UVL. Import less.`;
  return new UvlError('limit-exceeded', span, message);
}

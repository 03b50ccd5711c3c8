/** Numbers a model's features, and collects its groups and the constraints among its attributes. */
import type { FeatureGroup } from '../../formula/feature-tree.js';
import { finding, type DiagnosticCode, type Findings } from '../../text/diagnostic.js';
import { placeOf } from '../../text/places.js';
import type { Source, Span } from '../../text/source.js';
import { plural } from '../../text/wording.js';
import type { UvlAttributes, UvlFeature, UvlFormula, UvlGroup, UvlVector } from '../generated/ast.js';
import { beyondBoolean } from './levels.js';
import { isPath, nameOf } from './names.js';
import { QUOTE_IT } from './site.js';
import { spanOfAst } from './spans.js';

/** Its span is that of its keyword or its cardinality. */
export type WrittenGroup = FeatureGroup & { readonly span: Span };

/** It may recurse, since layout.ts limits the depth of the tree and of the attributes. */
export class Features {
  /** At `v - 1`, the feature that is variable `v`. */
  readonly list: { readonly name: string; readonly span: Span }[] = [];
  readonly variableOf = new Map<string, number>();
  readonly groups: WrittenGroup[] = [];
  readonly constraints: UvlFormula[] = [];

  constructor(
    root: UvlFeature,
    private readonly source: Source,
    private readonly findings: Findings,
  ) {
    this.addFeature(root);
  }

  private addFeature(feature: UvlFeature): number {
    const name = nameOf(feature.name);
    const span = spanOfAst(feature, 'name');
    this.checkLevel(feature);
    this.checkName(name, span);
    const variable = this.list.push({ name, span });
    if (!this.variableOf.has(name)) this.variableOf.set(name, variable);
    this.addConstraintsIn(feature.attributes);
    for (const group of feature.groups) this.addGroup(group, variable);
    return variable;
  }

  private addGroup(group: UvlGroup, parent: number): void {
    const { kind = 'cardinality', cardinality } = group;
    const span = cardinality ? spanOfAst(cardinality) : spanOfAst(group, 'kind');
    const children: number[] = [];
    const [fewest, most] = this.boundsOf(group, span);
    this.groups.push({ kind, parent, children, fewest, most, span });
    for (const child of group.children) children.push(this.addFeature(child));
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
      this.report('invalid-value', span, 'A cardinality takes whole numbers from 0 up, of at most 9 digits.');
    else if (fewest > most)
      this.report('invalid-value', span, `The smaller number comes first. Write '[${most}..${fewest}]'.`);
    else if (fewest > length) {
      const message = `The group has only ${plural(length, 'feature')}, so its parent can never be true. Lower the number, or add features.`;
      this.findings.add(finding('always-false', span, message));
    }
    return [fewest, most];
  }

  private addConstraintsIn(attributes: UvlAttributes | UvlVector | undefined): void {
    for (const item of attributes?.items ?? []) {
      if (item.$type === 'UvlAttribute')
        for (const constraint of item.constraints) this.constraints.push(constraint);
      this.addConstraintsIn(item.$type === 'UvlAttribute' ? item.nested : item);
    }
  }

  private checkLevel(feature: UvlFeature): void {
    const { type = 'Boolean', name, cardinality } = feature;
    if (['Integer', 'Real', 'String'].includes(type))
      this.findings.add(beyondBoolean('type', type, spanOfAst(feature, 'type')));
    else if (type !== 'Boolean') {
      const span = { ...spanOfAst(feature, 'name'), start: spanOfAst(feature).start };
      this.report('syntax-error', span, `Each feature has a line of its own. ${QUOTE_IT}`);
    }
    if (isPath(name)) this.findings.add(beyondBoolean('importedFeature', name, spanOfAst(feature, 'name')));
    if (cardinality) this.findings.add(beyondBoolean('cardinality', name, spanOfAst(cardinality)));
  }

  private checkName(name: string, span: Span): void {
    const earlier = this.variableOf.get(name);
    if (name === '')
      this.report('syntax-error', span, 'A name cannot be empty. Write one between the quotes.');
    else if (earlier) {
      const { line } = placeOf(this.source, this.list[earlier - 1].span.start);
      const message = `The feature '${name}' is already declared on line ${line}. Rename one of the two.`;
      this.report('duplicate-definition', span, message);
    }
  }

  private report(code: DiagnosticCode, span: Span, message: string): void {
    this.findings.add(finding(code, span, message));
  }
}

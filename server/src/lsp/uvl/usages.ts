/** A feature in all the files that name it: its own, the models that import that, and the formulas that import those. */
import { mentionAt, mentionsLike } from '../../language/editing/mentions.js';
import { globalNamed } from '../../language/meaning/symbols.js';
import type { UvlFile } from '../../language/uvl/file.js';
import { featureAt, mentionsOfDeclared } from '../../language/uvl/mentions.js';
import { factsAt, fileAt } from '../../text/source-map.js';
import type { Span } from '../../text/source.js';
import { importersBeside, snapshotAt } from '../documents/importers.js';
import type { Snapshot } from '../documents/snapshot.js';
import { parseUri } from '../documents/uris.js';

export interface FeatureUsage {
  readonly snapshot: Snapshot;
  /** What the feature is called there. A model that is imported twice gives it two names. */
  readonly names: readonly string[];
  /** In a formula each has the whole of a name, and in a model only its last part. */
  readonly places: readonly (Span & { readonly name: string; readonly isDefinition: boolean })[];
}

function usageIn(snapshot: Snapshot, { index, variables }: UvlFile, declaration: number): FeatureUsage {
  const nameOf = (variable: number): string => variables.names.get(variable) ?? '';
  return {
    snapshot,
    names: index.features.flatMap((feature, i) =>
      feature.declaration.start === declaration ? nameOf(i + 1) : [],
    ),
    places: mentionsOfDeclared(index, declaration).map(({ start, end, variable }) => ({
      start,
      end,
      name: nameOf(variable),
      isDefinition: start === declaration,
    })),
  };
}

/** Of the feature at an offset, in the document and in all that it imports. */
export function ownUsage(snapshot: Snapshot, file: UvlFile, offset: number): FeatureUsage | undefined {
  const mention = featureAt(file.index, offset);
  return mention && usageIn(snapshot, file, file.index.features[mention.variable - 1].declaration.start);
}

/** For each file of a document's problem: where it is, and where it starts in the joint text. */
function filesOf({ jointSource: { map }, uri }: Snapshot): Map<string, number> {
  return new Map(
    map?.files.map(({ location = '' }, i) => [location, map.starts[i]]) ?? [[uri.toString(), 0]],
  );
}

export async function allUsages(own: FeatureUsage): Promise<FeatureUsage[]> {
  const { map } = own.snapshot.jointSource;
  const { start = 0 } = own.places.find(({ isDefinition }) => isDefinition) ?? {};
  const [home, homeStart] = [...filesOf(own.snapshot)][map ? fileAt(map, start) : 0];
  const others = await importersBeside(own.snapshot, /\.(bool|uvl)$/);
  const homeAlone = [own.snapshot, ...others].some(({ uri }) => uri.toString() === home)
    ? undefined
    : await snapshotAt(own.snapshot.workspace, parseUri(home));
  const inModels = [...others, ...(homeAlone ? [homeAlone] : [])].flatMap((snapshot) => {
    const fileStart = filesOf(snapshot).get(home);
    const { uvlFile } = snapshot;
    return uvlFile && fileStart !== undefined
      ? usageIn(snapshot, uvlFile, fileStart + start - homeStart)
      : [];
  });
  const models = [own, ...inModels];
  return [...models, ...others.flatMap((snapshot) => usageInFormula(snapshot, models) ?? [])];
}

function usageInFormula(snapshot: Snapshot, models: readonly FeatureUsage[]): FeatureUsage | undefined {
  const file = snapshot.formulaFile;
  if (!file) return undefined;
  const imported = filesOf(snapshot);
  const names = [
    ...new Set(models.flatMap((model) => (imported.has(model.snapshot.uri.toString()) ? model.names : []))),
  ];
  const places = names.flatMap((name) => {
    const symbol = globalNamed(file.symbols, name);
    const first =
      symbol === undefined
        ? undefined
        : mentionAt(file, file.tokens.starts[file.symbols.firstTokens[symbol]]);
    return (first ? mentionsLike(file, first) : [])
      .filter(({ start }) => !factsAt(file.files, start).origins)
      .map(({ start, end }) => ({ start, end, name, isDefinition: false }));
  });
  return names.length > 0 ? { snapshot, names, places } : undefined;
}

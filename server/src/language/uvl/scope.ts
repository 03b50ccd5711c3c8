/** A model at one place where it hangs. A file that is imported under two aliases has two. */
import { finding, type Finding } from '../../text/diagnostic.js';
import type { UvlFeature, UvlFormula, UvlImport, UvlModel } from '../generated/ast.js';
import type { ImportEntry } from './file.js';
import type { ModelFile, ModelFiles } from './files.js';
import { checkLevel } from './levels.js';
import { likelyMeant, MOST_SUGGESTIONS, nameOf, segmentsOf } from './names.js';
import { spanOfAst } from './spans.js';

interface Import {
  readonly written: UvlImport;
  /** Its alias or else its path, as it is written. */
  readonly qualifier: string;
  /** It is absent if the import has an error. */
  readonly file?: ModelFile;
  isHung: boolean;
}

export class Scope {
  /** Its features are the variables from `root` to `last`. */
  root = 0;
  last = 0;
  readonly inAttributes: UvlFormula[] = [];
  /** What stands before the names of its features, such as `camera.`. */
  readonly prefix: string;
  private readonly imports = new Map<string, Import>();
  private unknown = 0;

  private constructor(
    private readonly files: ModelFiles,
    private readonly report: (found: Finding) => void,
    readonly file: ModelFile,
    readonly model: UvlModel,
    readonly spelledPrefix = '',
    readonly importer?: Scope,
  ) {
    this.prefix = nameOf(spelledPrefix);
    for (const level of model.levels) {
      const unknown = checkLevel(level.name, spanOfAst(level));
      if (unknown) report(unknown);
    }
    for (const written of model.imports) this.addImport(written);
  }

  static ofMain(files: ModelFiles, report: (found: Finding) => void): Scope | undefined {
    const [main] = files.list;
    return main.model && new Scope(files, report, main, main.model);
  }

  private addImport(written: UvlImport): void {
    const { path, as = 'as', alias: qualifier = path } = written;
    const span = spanOfAst(written);
    const found = this.files.importedBy(this.file, written);
    let error = 'code' in found ? found : undefined;
    if (as !== 'as') error = finding('syntax-error', span, "An import looks like 'parts.camera as camera'.");
    else if (this.imports.has(nameOf(qualifier)))
      return this.report(
        finding(
          'duplicate-definition',
          span,
          `Two imports are called '${qualifier}'. Give one another name, with 'as'.`,
        ),
      );
    else if ('text' in found && this.isWithin(found)) {
      const message = `'${found.name}' would be a part of itself, through this import. Remove it.`;
      error = finding('definition-cycle', span, message);
    }
    if (error) this.report(error);
    const file = 'text' in found && !error ? found : undefined;
    this.imports.set(nameOf(qualifier), { written, qualifier, file, isHung: false });
  }

  private isWithin(file: ModelFile): boolean {
    return this.file === file || (this.importer?.isWithin(file) ?? false);
  }

  /** The model whose root a line of the tree names. Nothing if there is an error. */
  hang(line: UvlFeature): Scope | undefined {
    const segments = segmentsOf(line.name).map(nameOf);
    const qualifier = segments.slice(0, -1).join('.');
    const imported = this.importBefore(nameOf(line.name));
    const refuse = (code: Finding['code'], message: string): undefined =>
      void this.report(finding(code, spanOfAst(line, 'name'), message));
    if (!imported) {
      if (this.files.mayHaveLost(qualifier)) return undefined;
      const meant = this.unknown++ < MOST_SUGGESTIONS && likelyMeant(qualifier, [...this.imports.keys()]);
      const advice = meant
        ? `Did you mean '${meant}'?`
        : "List it under 'imports'. If the dot is part of the name, put the name in double quotes.";
      return refuse('unknown-name', `There is no import '${qualifier}'. ${advice}`);
    }
    const { file, isHung } = imported;
    const root = rootOf(imported);
    if (!file?.model || !root) return undefined;
    if (nameOf(root) !== nameOf(line.name))
      return refuse('unknown-name', `Only the root of an import can stand in the tree. Write '${root}'.`);
    if (isHung)
      return refuse(
        'duplicate-definition',
        `'${line.name}' is in the tree already. To have it twice, import it again under another name.`,
      );
    imported.isHung = true;
    const spelledPrefix = `${this.spelledPrefix}${imported.qualifier}.`;
    return new Scope(this.files, this.report, file, file.model, spelledPrefix, this);
  }

  hasImport(qualifier: string): boolean {
    return this.imports.has(qualifier);
  }

  /** The one with the longest name, since `parts` and `parts.camera` can both be imported. */
  private importBefore(name: string): Import | undefined {
    for (let dot = name.lastIndexOf('.'); dot > 0; dot = name.lastIndexOf('.', dot - 1)) {
      const imported = this.imports.get(name.slice(0, dot));
      if (imported) return imported;
    }
    return undefined;
  }

  /** If a name belongs to an import that has no features here: why, or '' if an error says that already. */
  whyNotImported(name: string): string | undefined {
    const imported = this.importBefore(name);
    if (!imported || imported.isHung) return undefined;
    const root = rootOf(imported);
    return root
      ? `The import '${imported.qualifier}' is not in the tree. Write '${root}' under a group.`
      : '';
  }

  /** To be called once the tree is whole. */
  reportUnused(): void {
    for (const imported of this.imports.values()) {
      const root = imported.isHung ? undefined : rootOf(imported);
      const message = `This import adds nothing, since '${root}' is not in the tree.`;
      if (root) this.report(finding('unused-definition', spanOfAst(imported.written), message));
    }
  }

  get importEntries(): ImportEntry[] {
    return Array.from(this.imports.values(), (imported) => ({
      ...spanOfAst(imported.written, 'path'),
      location: imported.file?.location,
      root: rootOf(imported),
    }));
  }
}

function rootOf({ qualifier, file }: Import): string | undefined {
  return file?.model && `${qualifier}.${file.model.root.name}`;
}

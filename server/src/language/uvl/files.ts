/** The files of a model, each parsed once, with their places in one joint text. */
import { linkKey, type LinkedFiles } from '../../data/linked-files.js';
import { finding, type Finding } from '../../text/diagnostic.js';
import { sourceMapOf, type SourceFile } from '../../text/source-map.js';
import { textOf, type Source, type Span } from '../../text/source.js';
import type { UvlImport, UvlModel } from '../generated/ast.js';
import { filesOf, withImports } from '../linking/joint-source.js';
import { NO_FILES } from '../meaning/links.js';
import type { BeforeWork } from '../reading-work.js';
import { parseRecovering } from './recovery.js';
import { placeAt, spanOfAst } from './spans.js';
import { pathOfImport } from './submodels.js';

export interface ModelFile extends SourceFile {
  /** It is absent if the text is too broken to have a tree. */
  readonly model?: UvlModel;
}

export class ModelFiles {
  /** The main one first. */
  readonly list: readonly ModelFile[];
  readonly source: Source;
  readonly errors: Finding[] = [];
  private readonly mended: Span[] = [];

  constructor(
    main: Source,
    private readonly linked?: LinkedFiles,
    beforeWork?: BeforeWork,
  ) {
    const files = filesOf(main, linked);
    const map = sourceMapOf(files);
    this.source = withImports(main, linked);
    this.list = files.map((file, i) => {
      const { model, errors, mended } = parseRecovering(file.text, beforeWork);
      const moved = <Placed extends Span>(span: Placed): Placed => ({
        ...span,
        start: span.start + map.starts[i],
        end: span.end + map.starts[i],
      });
      // Only the main file is ever edited.
      this.errors.push(...errors.map((error) => (i === 0 ? error : moved({ ...error, fixes: undefined }))));
      this.mended.push(...mended.map(moved));
      if (model) placeAt(model, map.starts[i]);
      return { ...file, model };
    });
  }

  /** The file that an import leads to, or why there is none. */
  importedBy(from: ModelFile, written: UvlImport): ModelFile | Finding {
    const path = pathOfImport(written.path);
    const target = this.linked?.targets.get(linkKey('submodel', path, from.location));
    const { code, message } = target?.content.kind === 'fault' ? target.content.fault : NO_FILES;
    // A file that is reached on two ways is listed once. The main one is not among the imports.
    const file =
      target?.content.kind === 'model' &&
      (this.list.find(
        ({ identity, location }) => (identity ?? location) === (target.identity ?? target.location),
      ) ??
        this.list[0]);
    return (
      file ||
      finding(code, spanOfAst(written, 'path'), `'${target?.name ?? path}' cannot be used. ${message}`)
    );
  }

  /** Whether a line was changed to get past a mistake. What else is found there would only repeat that. */
  isMended({ start }: Span): boolean {
    return this.mended.some((span) => span.start <= start && start <= span.end);
  }

  /** Whether a name may be declared in a line that could not be read. */
  mayHaveLost(name: string): boolean {
    const last = name.slice(name.lastIndexOf('.') + 1);
    return this.mended.some(({ start, end }) => {
      const text = textOf(this.source, start, end);
      return text.includes(last) || text.includes(name.split('.')[0]);
    });
  }
}

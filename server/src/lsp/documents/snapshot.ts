import { TextDocument, type AstNode, type LangiumDocument, type URI } from 'langium';
import {
  LSPErrorCodes,
  ResponseError,
  type Diagnostic,
  type Location,
  type Position,
  type Range,
  type TextEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver';
import type { ClauseFile } from '../../cnf/dimacs/file.js';
import type { LinkedFiles } from '../../data/linked-files.js';
import { clauseExtensions } from '../../formula/formats.js';
import type { Problem } from '../../formula/problem.js';
import type { FormulaFile } from '../../language/formula-file.js';
import type { DimacsParser } from '../../language/grammars/dimacs-parser.js';
import { mayHavePaths } from '../../language/linking/link.js';
import {
  extensionOf,
  findingsWithHints,
  hasErrors,
  isClauseFile,
  isExpanded,
  problemOf,
  sourceOfFindings,
  type InputFile,
} from '../../language/read.js';
import type { UvlFile } from '../../language/uvl/file.js';
import { rangeOf } from '../../output/reasons/quotes.js';
import { explainReason } from '../../output/verdicts.js';
import type { Limits } from '../../questions/asking.js';
import { Interrupted } from '../../solvers/budget.js';
import { type Edit, finding, type Finding, NOWHERE } from '../../text/diagnostic.js';
import { type Source, sourceFromText, type Span } from '../../text/source.js';
import type { Client, ClientProfile } from '../client-profile.js';
import type { Files } from '../files/files.js';
import type { Linker } from '../files/linker.js';
import { Store } from '../knowledge/store.js';
import { expanded, read } from './reading.js';
import { sleep } from './sleep.js';
import { isUnstarted } from './unstarted.js';
import { linkedUris, parseUri } from './uris.js';

/** What the server's own Langium services parse. */
export interface Grammars {
  readonly parseDimacs: DimacsParser;
}

/** Past this, features that cover the whole file are off, and the lens says so. */
const LARGE_LENGTH = 1_000_000;
export const PAUSE_MILLISECONDS = 200;
/** A longer text is not read on every keystroke, but after the pause. Nor is one that took longer to read. */
const QUICK_LENGTH = 100_000;
const QUICK_MILLISECONDS = 100;

/** What a Langium document's `parseResult` holds. The tree is flat arrays, so Langium sees this one node. */
export interface Reading extends AstNode {
  readonly $type: 'Reading';
  readonly file: InputFile;
  readonly snapshot: Snapshot;
}

/** What a snapshot needs of the server. */
export interface Workspace {
  readonly grammars: Grammars;
  readonly client: Client;
  readonly files: Files;
  readonly linker: Linker;
  /** The current version of a document, if it is open. */
  at(uri: URI): Snapshot | undefined;
  /** Has Langium's builder take in the snapshot's text as it is read now. Resolves once that is validated. */
  build(snapshot: Snapshot): Promise<void>;
}

/**
 * One version of a document. An edit makes a new snapshot and aborts the old one's signal, so nothing that is worked
 * out from one text can be shown for another.
 */
export class Snapshot {
  /** For Langium. The client gets `textDocument.uri`, which is as it wrote it. */
  readonly uri: URI;
  readonly version: number;
  readonly text: string;
  /** Resolves once the text is read and validated. All that follows from `file` needs that first. */
  readonly ready: Promise<void>;
  /** The findings of reading, from Langium's validator. */
  diagnostics: readonly Diagnostic[] = [];
  readonly store = new Store();
  /** Resolves when a worker's expansion has been taken in, whoever asked for it. */
  readonly lateExpansion: Promise<void> = new Promise((resolve) => (this.announceExpansion = resolve));
  declare private announceExpansion: () => void;
  /** The URIs of what it imports and reads. Until they are known, they are those of the text before. */
  dependencies: ReadonlySet<string>;
  /** As the linker has them. Those of `file` may be copies from a worker. */
  linked?: LinkedFiles;
  private isLinking = false;
  /** How long reading took, for this text or else for the one before. */
  private readingTime: number;
  private current?: InputFile;
  private readonly lifetime = new AbortController();
  private readonly cache = new Map<unknown, unknown>();

  constructor(
    readonly textDocument: TextDocument,
    readonly workspace: Workspace,
    before?: Snapshot,
  ) {
    this.dependencies = before?.dependencies ?? new Set();
    this.readingTime = before?.readingTime ?? 0;
    this.uri = parseUri(textDocument.uri);
    this.version = textDocument.version;
    this.text = textDocument.getText();
    this.ready = this.readAfter(before && !this.isQuickToRead ? PAUSE_MILLISECONDS : 0);
    // Whoever waits for it hears that it was overtaken.
    this.ready.catch(() => {});
  }

  static of(document: LangiumDocument): Snapshot {
    return (document.parseResult.value as Reading).snapshot;
  }

  get grammars(): Grammars {
    return this.workspace.grammars;
  }

  get client(): ClientProfile {
    return this.workspace.client.profile;
  }

  /** Aborts when the document is edited or closed. */
  get signal(): AbortSignal {
    return this.lifetime.signal;
  }

  retire(): void {
    this.lifetime.abort();
  }

  /** That of the file's name, unless the language that is chosen for it says otherwise. */
  get extension(): string {
    const { languageId } = this.textDocument;
    const named = extensionOf(this.uri.path);
    if (languageId === 'bool' || languageId === 'uvl') return languageId;
    return languageId === 'dimacs' && !clauseExtensions.includes(named) ? 'cnf' : named;
  }

  private async readAfter(milliseconds: number): Promise<void> {
    const { signal, extension } = this;
    try {
      await sleep(milliseconds, signal);
      const linked = mayHavePaths(this.source, { extension }) ? await this.link() : undefined;
      this.dependencies = linkedUris(linked);
      const started = performance.now();
      this.current = await read(this.source, { extension, linked }, { signal }).catch(refusalFor);
      this.readingTime = performance.now() - started;
      await this.workspace.build(this);
    } finally {
      this.ifCurrent();
    }
  }

  private async link(): Promise<LinkedFiles | undefined> {
    this.isLinking = true;
    this.linked = await this.workspace.linker.link(this.uri, this.source, { extension: this.extension });
    this.isLinking = false;
    return this.linked;
  }

  mayDependOn(location: string): boolean {
    return location !== this.uri.toString() && (this.isLinking || this.dependencies.has(location));
  }

  /** If the text has changed, the client is told to ask again. */
  ifCurrent(): this {
    if (this.signal.aborted) throw new ResponseError(LSPErrorCodes.ContentModified, 'The text has changed.');
    return this;
  }

  /** Works something out once for this text. `key` must be the same on every call. */
  cached<T>(key: unknown, compute: () => T): T {
    if (!this.cache.has(key)) this.cache.set(key, compute());
    return this.cache.get(key) as T;
  }

  /** The same for what also depends on `inputs`. Only the result for the last of them is kept. */
  latest<T>(key: unknown, inputs: readonly unknown[], compute: () => T): T {
    const kept = this.cache.get(key) as { inputs: readonly unknown[]; result: T } | undefined;
    if (kept?.inputs.every((input, i) => input === inputs[i])) return kept.result;
    const result = compute();
    this.cache.set(key, { inputs, result });
    return result;
  }

  get isLarge(): boolean {
    return this.text.length > LARGE_LENGTH;
  }

  private get isQuickToRead(): boolean {
    return this.text.length <= QUICK_LENGTH && this.readingTime <= QUICK_MILLISECONDS;
  }

  get source(): Source {
    return this.cached('source', () => sourceFromText(this.text, this.uri.path.split('/').pop() ?? ''));
  }

  /** A large problem is without its expansion, until `expand` is done. */
  get file(): InputFile {
    if (!this.current) throw new Error('The text is not read yet.');
    return this.current;
  }

  get isRead(): boolean {
    return this.current !== undefined;
  }

  get isExpanded(): boolean {
    return isExpanded(this.file);
  }

  /** Throws `Interrupted` if the limits do not allow it. */
  async expand(limits: Limits): Promise<void> {
    if (this.isExpanded) return;
    const file = await expanded(this.file, limits);
    if (this.isExpanded) return this.lateExpansion;
    this.cache.clear();
    this.current = file;
    await this.workspace.build(this);
    this.announceExpansion();
  }

  get formulaFile(): FormulaFile | undefined {
    return this.file.format === 'bool' ? this.file : undefined;
  }

  get clauseFile(): ClauseFile | undefined {
    return isClauseFile(this.file) ? this.file : undefined;
  }

  get uvlFile(): UvlFile | undefined {
    return this.file.format === 'uvl' ? this.file : undefined;
  }

  /** A configuration file that happens to be named `.cnf` is none of satlens's business. */
  get isForeign(): boolean {
    return this.file.findings[0]?.code === 'not-a-problem';
  }

  /** Whether this is a DIMACS file with no clause yet, and no whole header. */
  get isUnstarted(): boolean {
    return this.cached(
      isUnstarted,
      () => clauseExtensions.includes(this.extension) && isUnstarted(this.source, isClauseFile(this.file)),
    );
  }

  /** What reading the text found. */
  get findings(): readonly Finding[] {
    return this.cached('findings', () =>
      this.isForeign || this.isUnstarted ? [] : findingsWithHints(this.source, this.file),
    );
  }

  /** Absent if the text has errors, or is not expanded yet. */
  get problem(): Problem | undefined {
    return this.cached('problem', () =>
      hasErrors(this.file) || !this.isExpanded ? undefined : problemOf(this.source, this.file),
    );
  }

  /** Throws a `SatlensError` if the text has errors, and `Interrupted` if the limits do not allow its expansion. */
  async wholeProblem(limits: Limits): Promise<Problem> {
    if (!hasErrors(this.file)) await this.expand(limits);
    return this.problem ?? problemOf(this.source, this.file);
  }

  offsetAt(position: Position): number {
    return this.textDocument.offsetAt(position);
  }

  spanOf({ start, end }: Range): Span {
    return { start: this.offsetAt(start), end: this.offsetAt(end) };
  }

  rangeOf({ start, end }: Span): Range {
    return { start: this.textDocument.positionAt(start), end: this.textDocument.positionAt(end) };
  }

  /** The text that the offsets of `file` are in, with all that it imports. */
  get jointSource(): Source {
    return this.cached('jointSource', () => sourceOfFindings(this.source, this.file));
  }

  /** Whether an offset is in this document, and not in one that it imports. */
  has(offset: number): boolean {
    return offset <= this.text.length;
  }

  /** For a span in any of the files. */
  locationOf(span: Span): Location {
    if (this.has(span.start)) return { uri: this.textDocument.uri, range: this.rangeOf(span) };
    const { file, ...range } = rangeOf(this.jointSource, span);
    return { uri: file?.location ?? this.textDocument.uri, range };
  }

  workspaceEdit(edits: readonly Edit[]): WorkspaceEdit {
    const changes: Record<string, TextEdit[]> = {};
    for (const edit of edits) {
      const { uri, range } = this.locationOf(edit);
      (changes[uri] ??= []).push({ range, newText: edit.text });
    }
    return { changes };
  }

  textEdits(edits: readonly Edit[]): TextEdit[] {
    return edits.map((edit) => ({ range: this.rangeOf(edit), newText: edit.text }));
  }
}

/** A worker that ran out of memory or crashed leaves the text unread, and the user is told so in its first line. */
function refusalFor(error: unknown): InputFile {
  if (!(error instanceof Interrupted)) throw error;
  const message = `The text could not be read. ${explainReason(error.reason)}`;
  return { format: 'refused', findings: [finding('limit-exceeded', NOWHERE, message)] };
}

/** A text that is not open. Langium's builder does not get it. */
export function detachedSnapshot(
  { grammars, client, files, linker }: Workspace,
  uri: URI,
  text: string,
): Snapshot {
  const workspace = { grammars, client, files, linker, at: () => undefined, build: () => Promise.resolve() };
  return new Snapshot(TextDocument.create(uri.toString(), '', 0, text), workspace);
}

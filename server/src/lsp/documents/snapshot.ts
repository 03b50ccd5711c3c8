import { DocumentState, type LangiumDocument, type TextDocument, type URI } from 'langium';
import {
  LSPErrorCodes,
  ResponseError,
  type Position,
  type Range,
  type TextEdit,
} from 'vscode-languageserver';
import type { ClauseFile } from '../../cnf/dimacs/file.js';
import { clauseExtensions } from '../../formula/formats.js';
import type { Problem } from '../../formula/problem.js';
import type { ClaimsKnown } from '../../jobs/claims.js';
import type { Limits } from '../../jobs/pool.js';
import type { Knowledge } from '../../jobs/questions.js';
import type { FormulaFile } from '../../language/formula-file.js';
import type { DimacsParser } from '../../language/grammars/dimacs-parser.js';
import {
  extensionOf,
  findingsWithHints,
  hasErrors,
  isClauseFile,
  problemOf,
  type InputFile,
} from '../../language/read.js';
import type { Edit, Finding } from '../../text/diagnostic.js';
import { sourceFromText, type Source, type Span } from '../../text/source.js';
import type { Best } from '../verdicts/best-known.js';
import { expanded, isExpanded, readBriefly } from './expansion.js';
import { sleep } from './sleep.js';
import { parseUri } from './uris.js';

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

/**
 * One version of an open document, which is read only when something asks for it. An edit makes a new snapshot
 * and aborts the old one's signal, so nothing that is worked out from one text can be shown for another.
 */
export class Snapshot implements LangiumDocument {
  // Langium's document builder links and indexes across files, which independent files do not need. So that no
  // request waits for it, a snapshot starts in the builder's last state, and has its own tree in `file`.
  state = DocumentState.Validated;
  readonly parseResult = { value: { $type: 'Snapshot' }, lexerErrors: [], parserErrors: [] };
  readonly references = [];

  /** For Langium. The client gets `textDocument.uri`, which is as it wrote it. */
  readonly uri: URI;
  readonly version: number;
  readonly text: string;
  /** What the analyses have found so far, if they run. */
  known?: Knowledge;
  claims?: ClaimsKnown;
  best?: Best;
  marks: readonly Finding[] = [];
  /** The text of the lens. */
  verdict = '';
  /** Resolves when the analyses are done, or have taken long enough that what is known should be shown. */
  settled: Promise<void> = Promise.resolve();
  /** The same for the search for a best model, which only the hints wait for. */
  optimised: Promise<void> = Promise.resolve();
  /** Resolves when a worker's expansion has been taken in, whoever asked for it. */
  readonly lateExpansion: Promise<void> = new Promise((resolve) => (this.announceExpansion = resolve));
  declare private announceExpansion: () => void;
  /** How long reading took, for this text or else for the one before. */
  private readingTime: number;
  private readonly pauseEnds: number;
  private readonly lifetime = new AbortController();
  private readonly cache = new Map<unknown, unknown>();

  constructor(
    readonly textDocument: TextDocument,
    readonly grammars: Grammars,
    before?: Snapshot,
  ) {
    this.readingTime = before?.readingTime ?? 0;
    this.pauseEnds = Date.now() + (before ? PAUSE_MILLISECONDS : 0);
    this.uri = parseUri(textDocument.uri);
    this.version = textDocument.version;
    this.text = textDocument.getText();
  }

  static of(document: LangiumDocument): Snapshot {
    return document as Snapshot;
  }

  /** Aborts when the document is edited or closed. */
  get signal(): AbortSignal {
    return this.lifetime.signal;
  }

  retire(): void {
    this.lifetime.abort();
  }

  /** For features that show analyses. If the text changes meanwhile, the client is told to ask again. */
  async whenSettled(): Promise<this> {
    await this.settled;
    return this.ifCurrent();
  }

  /** For features that an editor asks for on each key. A text that is slow to read waits for the pause in typing. */
  async whenReadable(): Promise<this> {
    if (this.isQuickToRead || this.cache.has('file')) return this;
    await sleep(Math.max(0, this.pauseEnds - Date.now()));
    return this.ifCurrent();
  }

  private ifCurrent(): this {
    if (this.signal.aborted) throw new ResponseError(LSPErrorCodes.ContentModified, 'The text has changed.');
    return this;
  }

  /** Works something out once for this text. `key` must be the same on every call. */
  cached<T>(key: unknown, compute: () => T): T {
    if (!this.cache.has(key)) this.cache.set(key, compute());
    return this.cache.get(key) as T;
  }

  get isLarge(): boolean {
    return this.text.length > LARGE_LENGTH;
  }

  get isQuickToRead(): boolean {
    return this.text.length <= QUICK_LENGTH && this.readingTime <= QUICK_MILLISECONDS;
  }

  get source(): Source {
    return this.cached('source', () => sourceFromText(this.text, this.uri.path.split('/').pop() ?? ''));
  }

  /** A large model is without its expansion, until `expand` is done. */
  get file(): InputFile {
    return this.cached('file', () => {
      const { languageId } = this.textDocument;
      const named = extensionOf(this.uri.path);
      const extension =
        languageId === 'bool'
          ? 'bool'
          : languageId === 'dimacs' && !clauseExtensions.includes(named)
            ? 'cnf'
            : named;
      const started = performance.now();
      const file = readBriefly(this.source, { extension });
      this.readingTime = performance.now() - started;
      return file;
    });
  }

  get isExpanded(): boolean {
    return isExpanded(this.file);
  }

  /** Throws `Interrupted` if the limits do not allow it. */
  async expand(limits: Limits): Promise<void> {
    const file = await expanded(this.file, limits);
    if (this.isExpanded) return;
    this.cache.clear();
    this.cache.set('file', file);
    this.announceExpansion();
  }

  get formulaFile(): FormulaFile | undefined {
    return this.file.format === 'bool' ? this.file : undefined;
  }

  get clauseFile(): ClauseFile | undefined {
    return isClauseFile(this.file) ? this.file : undefined;
  }

  /** A configuration file that happens to be named `.cnf` is none of satlens's business. */
  get isForeign(): boolean {
    return this.file.findings[0]?.code === 'not-a-problem';
  }

  /** What reading the text found. */
  get findings(): readonly Finding[] {
    return this.cached('findings', () => (this.isForeign ? [] : findingsWithHints(this.source, this.file)));
  }

  /** Absent if the text has errors, or is not expanded yet. */
  get problem(): Problem | undefined {
    return this.cached('problem', () =>
      hasErrors(this.file) || !this.isExpanded ? undefined : problemOf(this.source, this.file),
    );
  }

  /** Whether a problem is this text's. It does not cause the text to be read. */
  owns(problem: Problem): boolean {
    return this.cache.get('problem') === problem;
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

  textEdits(edits: readonly Edit[]): TextEdit[] {
    return edits.map((edit) => ({ range: this.rangeOf(edit), newText: edit.text }));
  }
}

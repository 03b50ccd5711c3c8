/** An export that grows huge is dropped, and what was written so far tells the user how large it would be. */
import type { Output } from '../../text/byte-writer.js';
import type { Destination, Exported } from '../../protocol.js';
import { bytesOf } from '../../text/bytes.js';
import { LINE_FEED } from '../../text/source.js';
import { grouped, plural } from '../../text/wording.js';
import type { Files } from './files.js';

/** From here on, VS Code no longer colours a file. */
const HUGE_BYTES = 20e6;

/** How many items an export has, each on a line. */
export interface Extent {
  readonly count: number;
  readonly noun: string;
  readonly isUpperBound?: boolean;
  /** The export stops at `count`, though there are more or, with an upper bound, may be. */
  readonly isCut?: boolean;
}

export interface Export {
  readonly output: Output;
  /** Is asked only about a huge export. */
  extent?(): Extent | Promise<Extent>;
  /** Is asked once all is written. */
  note(): string | undefined;
}

class GrewHuge extends Error {
  constructor(readonly bytesPerLine: number) {
    super('The export is huge.');
  }
}

async function* untilHuge(output: Output): AsyncGenerator<Uint8Array> {
  let bytes = 0;
  let lines = 0;
  for await (const chunk of output) {
    const data = bytesOf(chunk);
    for (let at = 0; (at = data.indexOf(LINE_FEED, at) + 1) > 0;) lines++;
    if ((bytes += data.length) > HUGE_BYTES) throw new GrewHuge(bytes / (lines || 1));
    yield data;
  }
}

function sizeText(bytes: number): string {
  const [unit, name] = bytes < 1e9 ? [1e6, 'MB'] : [1e9, 'GB'];
  return `${grouped(Number((bytes / unit).toPrecision(2)))} ${name}`;
}

function warningAbout(extent: Extent | undefined, bytesPerLine: number): string {
  if (!extent) return `This export takes more than ${sizeText(HUGE_BYTES)}.`;
  const size = sizeText(Math.max(extent.count * bytesPerLine, HUGE_BYTES));
  const cut = extent.isUpperBound
    ? ' If there are more, the list is cut there.'
    : ' There are more, so the list is cut there.';
  return `This export has ${extent.isUpperBound ? 'up to ' : ''}${plural(extent.count, extent.noun)}, which take about ${size}.${extent.isCut ? cut : ''}`;
}

export async function writeExport(
  files: Files,
  sourceUri: string,
  { file, warnsIfHuge }: Destination,
  what: Export,
): Promise<Exported> {
  try {
    await files.write(file, warnsIfHuge ? untilHuge(what.output) : what.output, sourceUri);
    return { note: what.note() };
  } catch (error) {
    if (!(error instanceof GrewHuge)) throw error;
    return { warning: warningAbout(await what.extent?.(), error.bytesPerLine) };
  }
}

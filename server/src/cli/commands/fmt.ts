import { Option, type Command } from 'commander';
import { extensionsOf } from '../../formula/formats.js';
import { writeWhole } from '../../host/node/write-file.js';
import { formatted } from '../../language/read.js';
import type { Chunks } from '../../text/byte-writer.js';
import { SatlensError, UsageError } from '../../text/errors.js';
import { textOf, type Source } from '../../text/source.js';
import { printable } from '../../text/wording.js';
import { Exit } from '../exit.js';
import { isStray, withFoldersOpened } from '../folders.js';
import { afterFindings, checkSetOption, emit, inputsOf, openInput, type Input } from '../io.js';
import { reportFailure, say } from '../messages.js';
import { withInput, type CommonOptions } from '../options.js';

interface Options extends CommonOptions {
  readonly write?: boolean;
  readonly check?: boolean;
}

export function defineFmt(command: Command): void {
  withInput(command, '[files...]')
    .addOption(
      new Option('--write', 'replace each file that is not formatted').conflicts(['check', 'output']),
    )
    .option('--check', 'name those files, and fail if there is one')
    .action(async (paths: string[], options: Options) => {
      const inputs = withFoldersOpened(inputsOf(paths, options), {
        extensions: extensionsOf((format) => format.hasFormatter),
        takesPacked: false,
      });
      if (options.write && inputs.some(({ path }) => path === undefined))
        throw new UsageError("'--write' needs the names of files.");
      await emit(formatAll(inputs, options), options, inputs);
    });
}

async function* formatAll(inputs: readonly Input[], options: Options): AsyncGenerator<Uint8Array | string> {
  for (const input of inputs) {
    try {
      const { source, file } = await openInput(input, options);
      if (isStray(input, source, options)) continue;
      const text = afterFindings(source, file, () => formatted(source, file));
      if (file.format === 'uvl') say(`satlens: ${printable(input.name)} is UVL, which is left as it is.`);
      if (!options.check && !options.write) yield* text;
      else if (isSameText(source, text)) continue;
      else if (options.check) {
        process.exitCode = Exit.Failed;
        yield `${input.name} is not formatted. Run 'satlens fmt --write' on it.\n`;
      } else if (source.packing)
        throw new SatlensError(
          `'${input.name}' is packed with ${source.packing}. Unpack it to format it in place.`,
        );
      else await writeWhole(input.name, formatted(source, file));
    } catch (error) {
      // With `--output`, one failure fails the whole run, since the file is written whole or not at all.
      if (options.output !== undefined) throw error;
      process.exitCode = reportFailure(error);
    }
  }
  checkSetOption(options);
}

function isSameText(source: Source, chunks: Chunks): boolean {
  const decoder = new TextDecoder();
  let offset = 0;
  for (const chunk of chunks) {
    const text = typeof chunk === 'string' ? chunk : decoder.decode(chunk, { stream: true });
    if (text !== textOf(source, offset, (offset += text.length))) return false;
  }
  return offset === source.units.length;
}

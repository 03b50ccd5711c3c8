import { once } from 'node:events';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { GIVEN } from '../../protocol/projects.js';
import { UsageError } from '../../text/errors.js';
import { printable } from '../../text/wording.js';
import { cancelOnInterrupt } from '../interrupt.js';
import { say } from '../messages.js';
import { rootOption, wholeNumber } from '../options.js';
import { projectOf } from '../playground/given.js';
import { writeSite } from '../playground/site.js';
import { print } from '../standard-output.js';

interface Options {
  readonly port?: number;
  readonly open: boolean;
  readonly root?: string;
  readonly output?: string;
}

const LAST_PORT = 65_535;

function portNumber(text: string): number {
  const port = wholeNumber(0)(text);
  if (port > LAST_PORT) throw new InvalidArgumentError(`A port is at most ${LAST_PORT}.`);
  return port;
}

export function definePlayground(command: Command): void {
  command
    .argument('[file]', 'open a copy of this file, with what it imports and reads')
    .option('--port <n>', 'listen on this port, or with 0 on any', portNumber)
    .option('--no-open', 'do not open a browser')
    .addOption(rootOption())
    .addOption(
      new Option('-o, --output <folder>', 'write the page here, for a web host').conflicts(['port', 'root']),
    )
    .action(async (path: string | undefined, options: Options) => {
      if (options.output === undefined) return serveUntilInterrupted(path, options);
      if (path !== undefined)
        throw new UsageError("'--output' takes no file. Open the file in the hosted page, and click Share.");
      await writeSite(options.output);
      await print([`The playground is in ${printable(options.output)}. Copy that folder to any web host.\n`]);
    });
}

async function serveUntilInterrupted(path: string | undefined, { port, open, root }: Options): Promise<void> {
  // No other command pays for loading Node's web server.
  const [{ serve, USUAL_PORT }, { openBrowser }] = await Promise.all([
    import('../playground/serve.js'),
    import('../playground/open-browser.js'),
  ]);
  // Other users of this computer can reach the port, but cannot guess the key.
  const key = crypto.randomUUID().replaceAll('-', '');
  const extras = new Map(
    path === undefined ? [] : [[`${GIVEN}/${key}.json`, JSON.stringify(await projectOf(path, root))]],
  );
  const serving = await serve(port, extras);
  const interrupt = new AbortController();
  using _listening = cancelOnInterrupt(interrupt);
  try {
    const address = serving.address + (path === undefined ? '' : `#${GIVEN}=${key}`);
    if (port === undefined && serving.port !== USUAL_PORT)
      say(
        `satlens: port ${USUAL_PORT} is in use. The browser keeps work for each port, so 'My work' will lack what you did there.`,
      );
    const note =
      path === undefined
        ? ''
        : `The page has a copy of ${printable(path)}. To keep a change in a file, download it.\n`;
    await print([`The playground is at ${address}\n${note}Press Ctrl-C to stop it.\n`]);
    if (open && process.stdout.isTTY) openBrowser(address);
    if (!interrupt.signal.aborted) await once(interrupt.signal, 'abort');
  } finally {
    serving.close();
  }
}

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The licence of each package that a bundled file comes from. */
export function noticesFor(bundledFiles: readonly string[]): string {
  const folders = new Set(
    bundledFiles.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []),
  );
  const notices = [...folders].map((folder) => {
    const { name, version, license, author, main } = JSON.parse(
      readFileSync(join(folder, 'package.json'), 'utf8'),
    ) as Record<string, string>;
    const read = (file: string): string => readFileSync(join(folder, file), 'utf8').trim();
    const texts = readdirSync(folder)
      .filter((file) => /^(licen[cs]e|notice)/i.test(file))
      .map(read);
    if (texts.length === 0) {
      // A package may state its notices only in a comment at the top of its code.
      const banner = /^\/\*![^]*?\*\//.exec(read(main));
      if (!banner || license !== 'MIT')
        throw new Error(`${name} has no licence file, so it cannot be bundled.`);
      texts.push(
        `By ${author}, under the MIT licence, whose terms stand in full elsewhere in this file.`,
        banner[0],
      );
    }
    return `${name} ${version} (${license})\n\n${texts.join('\n\n')}\n`;
  });
  return ['satlens bundles the following software.\n', ...new Set(notices.sort())].join(
    `\n${'-'.repeat(80)}\n\n`,
  );
}

import { mkdirSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { otherBrowsers } from './browsers.js';
import { linkTo, useHost } from './host.js';

const host = useHost();

for (const { name, isInstalled, start } of otherBrowsers)
  test.skipIf(!isInstalled && !process.env.CI)(
    `${name} opens a link, follows typing, keeps the work, shares it and optimises`,
    async () => {
      await using browser = await start();
      const expectShown = (part, text) =>
        expect
          .poll(() => browser.run((selector) => document.querySelector(selector)?.textContent ?? '', part))
          .toMatch(text);

      await browser.goto(host.address + linkTo({ 'a.bool': ' or q' }));
      await expectShown('.lens', 'fix the errors');
      await browser.run(() =>
        document.querySelector('.editor').shadowRoot.querySelector('.cm-content').focus(),
      );
      await browser.type('p or r');
      await expectShown('.lens', '7 models');
      await expectShown('.results-pane', /7 models.*Satisfiable/);

      await browser.goto('about:blank');
      await browser.goto(host.address);
      await expectShown('.lens', '7 models');
      await browser.run(() => document.querySelector('.masthead > .primary').click());
      await expectShown('dialog', 'Copy the link');
      const link = await browser.run(() => document.querySelector('dialog input').value);

      await browser.goto('about:blank');
      await browser.goto(link);
      await expectShown('.lens', '7 models');
      await browser.goto(`${host.address}#example=cafe/rota.bool`);
      await expectShown('.results-pane', /Optimal.*early/);
      mkdirSync('out/screenshots', { recursive: true });
      writeFileSync(`out/screenshots/playground-${name.toLowerCase()}.png`, await browser.screenshot());
    },
  );

/** Drives VS Code in headless Chromium, as a user would. */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, FrameLocator, Locator, Page } from 'playwright-core';
import { launchChromium } from '../../scripts/chromium.js';
import { type CodeServer, startCodeServer } from '../../scripts/code-server.js';
import { root } from '../../scripts/run.js';

const settings = {
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'editor.minimap.enabled': false,
  'editor.scrollBeyondLastLine': false,
  'editor.autoClosingBrackets': 'never',
  'workbench.hover.delay': 600_000,
  'files.autoSave': 'off',
  'git.enabled': false,
  // Else "Solve formula with…", once used, comes before "Solve formula".
  'workbench.commandPalette.history': 0,
  // A current VS Code would open a chat beside the editor.
  'chat.disableAIFeatures': true,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
};

/** Without this, code-server runs the extension in Node. */
const inBrowser = { 'remote.extensionKind': { 'satlens.satlens': ['web'] } };

/** `npm run test:current` sets this. A current code-server loads no extension from a checkout, only a VSIX. */
const currentVsix = process.env.SATLENS_CURRENT_VSIX;
/** The project `web` of vitest.config.mjs sets this. */
export const isWeb = process.env.SATLENS_WEB !== undefined;

export class Workbench implements AsyncDisposable {
  private constructor(
    private readonly scratch: string,
    private readonly server: CodeServer,
    private readonly browser: Browser,
    readonly page: Page,
    private readonly isInstalled: boolean,
  ) {}

  /** With the extension of this checkout, or else with a VSIX installed. */
  static async start(vsix = currentVsix, inWebHost = isWeb): Promise<Workbench> {
    const browser = await launchChromium();
    const scratch = mkdtempSync(join(tmpdir(), 'satlens-editor-'));
    mkdirSync(join(scratch, 'rules'));
    mkdirSync(join(scratch, 'data', 'User'), { recursive: true });
    writeFileSync(
      join(scratch, 'data', 'User', 'settings.json'),
      JSON.stringify({ ...settings, ...(inWebHost && inBrowser) }),
    );
    // On the newest Node, VS Code 1.100 hangs while it unpacks a VSIX.
    const isCurrent = currentVsix || (vsix && parseInt(process.versions.node) >= 24);
    const server = await startCodeServer({
      profile: scratch,
      vsix,
      edition: isCurrent ? 'current' : 'oldest',
    });
    const page = await browser.newPage({ viewport: { width: 1400, height: 860 } });
    page.setDefaultTimeout(60_000);
    return new Workbench(scratch, server, browser, page, vsix !== undefined);
  }

  get folder(): string {
    return join(this.scratch, 'rules');
  }

  get panel(): FrameLocator {
    return this.page.frameLocator('iframe.webview').frameLocator('#active-frame');
  }

  write(name: string, text: string): string {
    writeFileSync(join(this.folder, name), text);
    return join(this.folder, name);
  }

  async load(paths: Record<string, string> = {}): Promise<void> {
    await this.page.goto(
      this.server.address(
        this.folder,
        this.isInstalled ? paths : { extensionDevelopmentPath: root, ...paths },
      ),
    );
  }

  /** Picks an entry of the quick input, once it is the first. */
  async pick(typed: string, label = typed): Promise<void> {
    await this.page.locator('.quick-input-box input').fill(typed);
    await this.page.locator('.quick-input-list .monaco-list-row', { hasText: label }).first().click();
  }

  async command(title: string): Promise<void> {
    await this.page.locator('.statusbar').focus();
    await this.page.keyboard.press('F1');
    await this.pick(`>${title}`, title);
  }

  async open(name: string): Promise<void> {
    await this.command('View: Close All Editors');
    await this.page.locator('.explorer-folders-view').getByText(name, { exact: true }).dblclick();
    await this.page.locator('.tab.active', { hasText: name }).waitFor();
  }

  async lens(text: string): Promise<void> {
    await this.page.locator('.codelens-decoration', { hasText: text }).waitFor();
  }

  /** For a lens that opens the panel. A lens that is being renewed takes no click, so it tries again. */
  async clickLens(text: string): Promise<void> {
    const opened = this.page.locator('.tab', { hasText: 'Results' });
    for (let tries = 0; tries < 5 && (await opened.count()) === 0; tries++) {
      await this.page.locator('.codelens-decoration').getByText(text).click();
      await opened.waitFor({ timeout: 3000 }).catch(() => {});
    }
  }

  /** A link in the panel keeps the focus, and the status bar shows the cursor only once the editor has it. */
  async cursor(text: string): Promise<void> {
    await this.command('View: Focus First Editor Group');
    await this.page.locator('.statusbar', { hasText: text }).waitFor();
  }

  async solve(name: string): Promise<void> {
    await this.open(name);
    await this.lens('Solve');
    await this.command('satlens: Solve formula');
  }

  /** The tab of the panel that is shown. */
  get tab(): Locator {
    return this.panel.locator('section:not([hidden])');
  }

  tabText(): Promise<string> {
    return this.tab.innerText();
  }

  async showTab(name: string): Promise<void> {
    await this.panel.getByRole('tab', { name }).click();
  }

  /** Chooses an item of one of the panel's menus. */
  async choose(menu: string, item: string): Promise<void> {
    await this.panel.getByRole('button', { name: menu, exact: true }).click();
    await this.panel.getByRole('menuitem', { name: item, exact: true }).click();
  }

  /** Takes the name that the dialog for saving suggests. */
  async saveAsSuggested(): Promise<void> {
    await this.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  }

  async screenshot(name: string): Promise<void> {
    await this.page.screenshot({
      path: join(root, 'out', 'screenshots', currentVsix ? 'current' : isWeb ? 'web' : '', `${name}.png`),
    });
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.browser.close();
    await this.server[Symbol.asyncDispose]();
    rmSync(this.scratch, { recursive: true, force: true, maxRetries: 5 });
  }
}

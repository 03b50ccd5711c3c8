import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { cli, folderWith } from '../support/cli.js';
import { pigeonhole } from '../support/engine.js';

const isRecent = /^NVIM v(0\.[1-9]\d|[1-9])/.test(
  spawnSync('nvim', ['--version'], { encoding: 'utf8' }).stdout ?? '',
);

const check = `
local function lens()
  local lenses = vim.lsp.codelens.get(vim.lsp.codelens.enable and { bufnr = 0 } or 0)
  return vim.inspect(lenses):match('title = "(undecided[^"]*)')
end
vim.cmd('edit rules.bool')
vim.wait(30000, function() return #vim.diagnostic.get(0) > 0 and #vim.lsp.inlay_hint.get({ bufnr = 0 }) > 0 end)
local position = { textDocument = { uri = vim.uri_from_bufnr(0) }, position = { line = 0, character = 2 } }
local _, hover = next(vim.lsp.buf_request_sync(0, 'textDocument/hover', position, 30000))
local seen = {
  diagnostic = vim.diagnostic.get(0)[1].code,
  hint = vim.lsp.inlay_hint.get({ bufnr = 0 })[1].inlay_hint.label,
  hover = hover.result.contents.value,
}
vim.cmd('edit hard.bool')
vim.wait(30000, lens)
seen.lens = lens()
io.stdout:write(vim.fn.json_encode(seen))`;

test.skipIf(!process.env.CI && !isRecent)(
  'Neovim, set up as the manual says, shows a verdict, hints and hovers',
  () => {
    const [, setUp] = /```lua\n([^]*?)```/.exec(readFileSync('docs/reference/other-editors.md', 'utf8'));
    const command = [process.execPath, cli].map((word) => JSON.stringify(word)).join(', ');
    const cwd = folderWith({
      'init.lua': setUp.replace("'satlens', 'lsp'", `${command}, 'lsp'`),
      'check.lua': check,
      'rules.bool': 'a and b\nc or !c\n',
      'hard.bool': pigeonhole(14),
    });
    const args = ['--headless', '-n', '-i', 'NONE', '-u', 'init.lua', '-c', 'luafile check.lua', '-c', 'qa!'];
    const env = { ...process.env, XDG_CACHE_HOME: cwd, XDG_STATE_HOME: cwd };
    const { stdout, stderr } = spawnSync('nvim', args, { cwd, env, encoding: 'utf8', timeout: 90_000 });
    expect(stderr).not.toMatch(/deprecated|Error/);
    expect(JSON.parse(stdout)).toEqual({
      diagnostic: 'always-true',
      hint: '‹always true›',
      hover: expect.stringContaining('phi0 = a AND b'),
      lens: 'undecided after 2 s',
    });
  },
);

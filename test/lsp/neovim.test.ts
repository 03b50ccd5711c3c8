import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isInstalled } from '../../server/src/host/node/programs/find-program.js';
import { cli, folderWith } from '../support/cli.js';

/** Debian 12 has Neovim 0.7, which is older than `vim.lsp.start`. */
const olderNeovim = `
vim.lsp.start = vim.lsp.start or function(config) vim.lsp.buf_attach_client(0, vim.lsp.start_client(config)) end
`;

const check = `
vim.cmd('edit rules.bool')
vim.wait(30000, function() return #vim.diagnostic.get(0) > 0 end)
vim.api.nvim_win_set_cursor(0, { 1, 2 })
local _, hover = next(vim.lsp.buf_request_sync(0, 'textDocument/hover', vim.lsp.util.make_position_params(0, 'utf-16'), 30000))
io.stdout:write(vim.fn.json_encode({ vim.diagnostic.get(0)[1].message, hover.result.contents.value }))`;

test.skipIf(!process.env.CI && !isInstalled({ executable: 'nvim' }))(
  'Neovim, set up as the manual says, gets a diagnostic and a hover',
  () => {
    const [, setUp] = /```lua\n([^]*?)```/.exec(readFileSync('docs/other-editors.md', 'utf8'));
    const command = [process.execPath, cli].map((word) => JSON.stringify(word)).join(', ');
    const cwd = folderWith({
      'init.lua': olderNeovim + setUp.replace("'satlens', 'lsp'", `${command}, 'lsp'`),
      'check.lua': check,
      'rules.bool': 'a and !a\n',
    });
    const args = ['--headless', '-n', '-i', 'NONE', '-u', 'init.lua', '-c', 'luafile check.lua', '-c', 'qa!'];
    const env = { ...process.env, XDG_CACHE_HOME: cwd, XDG_STATE_HOME: cwd };
    const { stdout, stderr } = spawnSync('nvim', args, { cwd, env, encoding: 'utf8', timeout: 90_000 });
    expect(stderr).not.toContain('deprecated');
    expect(stdout, stderr).toMatch(/^\["Unsatisfiable: .*phi1 = a AND phi0/);
  },
);

import { chromium, type Browser } from 'playwright-core';
import { findOnPath } from './run.js';

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

export async function launchChromium(): Promise<Browser> {
  const executablePath = process.env.CHROMIUM ?? findOnPath('chromium', 'chromium-browser', 'google-chrome');
  if (!executablePath) throw new Error('This needs Chromium. Put it on the PATH, or name it in CHROMIUM.');
  return chromium.launch({ executablePath, args: QUIET });
}

import { exitWith } from '@repo/core/node';
import { existsSync } from 'node:fs';
import { findBrowser } from './find-browser.ts';
import { runInShell } from './process.ts';

/** Installs a package where that needs no question: as root on Debian. */
export function aptInstall(name: string): boolean {
  const command = `apt-get update -qq && apt-get install -qq -y --no-install-recommends ${name}`;
  return process.getuid?.() === 0 && existsSync('/etc/debian_version') && runInShell(command);
}

export function installBrowser(): void {
  if (!findBrowser() && !aptInstall('chromium chromium-headless-shell'))
    runInShell('playwright install chromium', 'e2e');
  if (!findBrowser())
    exitWith('No browser could be installed. Set CHROME_PATH to Chrome or Chromium.');
}

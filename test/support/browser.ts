import { execSync } from 'node:child_process';
import { chromium, type Page } from 'playwright-core';

/** Runs a test on a new page of the Chromium that `CHROMIUM` or the path names. */
export async function inBrowser(use: (page: Page) => Promise<void>) {
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM ?? execSync('command -v chromium', { encoding: 'utf8' }).trim(),
    args: ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync'],
  });
  try {
    await use(await browser.newPage());
  } finally {
    await browser.close();
  }
}

import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';

const QUIET_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

export interface Visit {
  page: Page;
  /** Every request of the page and its worker, as `METHOD url`, and with its body if it had one. */
  requests: string[];
}

export function launch(): Promise<Browser> {
  const candidates = (process.env['PATH'] ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)));
  const executablePath = process.env['CHROMIUM'] ?? candidates.find((path) => existsSync(path));
  if (!executablePath) throw new Error('Chromium is not on PATH. Install it, or name it in the variable CHROMIUM.');
  return chromium.launch({ executablePath, args: QUIET_FLAGS });
}

/** The test fails if the page throws or the browser complains, as it does of each breach of the policy. */
export async function visit(browser: Browser, url: string, options: BrowserContextOptions = {}): Promise<Visit> {
  const context = await browser.newContext({ locale: 'en', ...options });
  const requests: string[] = [];
  const complaints: string[] = [];
  context.on('request', (request) => requests.push(`${request.method()} ${request.url()}${request.postData() ?? ''}`));
  context.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  context.on('weberror', (error) => complaints.push(error.error().message));
  onTestFinished(async () => {
    await context.close();
    expect(complaints).toEqual([]);
  });
  const page = await context.newPage();
  await page.goto(url);
  await page.waitForSelector('#verdict.empty');
  return { page, requests };
}

export async function paste(page: Page, text: string): Promise<void> {
  await page.focus('.cm-content');
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

/** The line and the rule of each error that the page lists. */
export function errorsOn(page: Page): Promise<string[]> {
  return page.$$eval('.issue.error', (issues) =>
    issues.map((issue) => `${issue.querySelector('.line')?.textContent}: ${issue.querySelector('.rule')?.textContent}`),
  );
}

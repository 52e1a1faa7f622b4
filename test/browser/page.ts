/** Finds and reads what the dashboard shows. */
import { text } from 'node:stream/consumers';
import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';

/** For one step, such as a click or the wait for a figure. */
export const PATIENCE_MS = 180_000;

export function eventually<T>(read: () => T | Promise<T>) {
  return expect.poll(read, { timeout: PATIENCE_MS });
}

/** Waits until the page shows something, and nothing on it is loading. */
export async function loaded(page: Page) {
  await page.locator('main:has(.card):not(:has([aria-busy=true], .skeleton))').waitFor();
}

export const panel = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const link = (within: Page | Locator, name: string) => within.getByRole('link', { name, exact: true });
export const button = (within: Page | Locator, name: string) =>
  within.getByRole('button', { name, exact: true });
export const address = (page: Page) => Object.fromEntries(new URL(page.url()).searchParams);

/** A headline figure's value and, if it has one, its note. */
export function figure(page: Page, label: string) {
  return page.locator(`.figure:has(dt:text-is("${label}")) dd`).allTextContents();
}

/** The text of each cell, row by row. */
export function cells(table: Locator): Promise<string[][]> {
  return table
    .locator('tbody tr')
    .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent.trim())));
}

export async function downloadBy(trigger: Locator) {
  const [download] = await Promise.all([trigger.page().waitForEvent('download'), trigger.click()]);
  const lines = (await text(await download.createReadStream())).trim().split(/\r?\n/);
  return { name: download.suggestedFilename(), lines };
}

import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { expect } from '@playwright/test';
import type { Locator, Page } from '@playwright/test';
import { parse } from 'csv-parse/sync';
import { writeSample } from '../../../core/sample/write-sample.ts';
import type { App } from './launch.ts';

let folder: string | undefined;

/** A path in a folder that lasts as long as the test process. */
export function scratchPath(name: string): string {
  if (folder === undefined) {
    const made = (folder = mkdtempSync(join(tmpdir(), 'roost-files-')));
    process.on('exit', () => rmSync(made, { recursive: true, force: true }));
  }
  return join(folder, name);
}

const samples = new Map<number, Promise<string>>();

export function sampleFile(posts = 3000): Promise<string> {
  const path = scratchPath(`sample-${posts}.jsonl`);
  if (!samples.has(posts)) {
    samples.set(
      posts,
      writeSample(path, { posts, seed: 42 }, () => {}).then(() => path),
    );
  }
  return samples.get(posts)!;
}

export const button = (within: Page | Locator, name: string) =>
  within.getByRole('button', { name, exact: true });
export const panel = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const headline = (page: Page) => page.getByRole('heading', { level: 1 });

/** The value under a label among the key figures or counts. */
export const figure = (within: Page | Locator, name: string) =>
  within.getByRole('group', { name, exact: true }).getByRole('definition');

export async function numberIn(locator: Locator): Promise<number> {
  return Number((await locator.innerText()).replaceAll(',', ''));
}

export async function goTo(page: Page, screen: string): Promise<void> {
  await button(page.getByRole('navigation'), screen).click();
  await expect(page.getByRole('main', { name: screen })).toBeVisible();
}

/** Imports a file whose format is guessed, as its preview proposes. */
export async function addTable(app: App, path: string, by = 'Add files…'): Promise<void> {
  const dialog = app.page.getByRole('dialog');
  await app.open([path], button(app.page, by).first());
  await button(dialog, 'Import').click();
  await expect(app.page.getByRole('main', { name: 'Data' })).toContainText(basename(path));
}

export async function layoutSettled(page: Page): Promise<void> {
  await expect(panel(page, 'Graph').locator('[aria-busy=false]')).toBeVisible({ timeout: 90_000 });
}

export async function typeNumber(page: Page, name: string, value: string): Promise<void> {
  await page.getByRole('textbox', { name }).fill(value);
  await page.keyboard.press('Enter');
}

export function readCsv(path: string): Record<string, string>[] {
  return parse(readFileSync(path), { columns: true });
}

/** The rows of a table that are in view, as the user reads them. */
export async function shownRows(grid: Locator): Promise<Record<string, string>[]> {
  await expect(grid).toHaveAttribute('aria-busy', 'false');
  await expect(grid.getByRole('gridcell').first()).toBeVisible();
  return grid.evaluate((element) => {
    const [names, ...rows] = [...element.querySelectorAll('[role=row]')].map((row) =>
      [...row.children].map((cell) => cell.textContent.trim()),
    );
    return rows.map((cells) => Object.fromEntries(cells.map((cell, at) => [names[at], cell])));
  });
}

/** The screen rounds numbers to five figures or to a whole number; the file does not. */
export function expectSameRows(shown: Record<string, string>[], saved: Record<string, string>[]) {
  expect(shown.length).toBeGreaterThan(0);
  shown.forEach((row, at) => {
    expect(Object.keys(row).sort()).toEqual(Object.keys(saved[at]).sort());
    for (const [name, text] of Object.entries(row)) {
      if (text === saved[at][name].replace(/^'/, '').trim()) continue;
      const [rounded, exact] = [Number(text.replaceAll(',', '')), Number(saved[at][name])];
      const allowed = Math.abs(exact) * (Math.abs(exact) >= 1000 ? 5e-4 : 5e-5);
      expect(Math.abs(rounded - exact), `${name} in row ${at}`).toBeLessThanOrEqual(allowed);
    }
  });
}

/** How many clearly different hues are in a picture of the element. */
export async function huesIn(locator: Locator): Promise<number> {
  const bytes = [...(await locator.screenshot())];
  return locator.evaluate(async (_, png) => {
    const image = await createImageBitmap(new Blob([new Uint8Array(png)]));
    const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, image.width, image.height);
    const counts = new Array(12).fill(0);
    for (let at = 0; at < data.length; at += 4) {
      const [r, g, b] = data.subarray(at, at + 3);
      if (Math.max(r, g, b) - Math.min(r, g, b) < 80) continue;
      const turn = Math.atan2(Math.sqrt(3) * (g - b), 2 * r - g - b) / (2 * Math.PI);
      counts[Math.floor((turn + 1) * 12) % 12]++;
    }
    return counts.filter((count) => count > 30).length;
  }, bytes);
}

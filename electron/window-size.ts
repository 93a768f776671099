import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { app } from 'electron';
import type { BrowserWindow } from 'electron';
import * as z from 'zod/mini';

const sizeSchema = z.object({
  width: z.int().check(z.positive()),
  height: z.int().check(z.positive()),
  maximized: z.boolean(),
});

const DEFAULT_SIZE = { width: 1360, height: 840, maximized: false };

const sizeFile = () => join(app.getPath('userData'), 'window.json');

export function recallSize(): z.infer<typeof sizeSchema> {
  try {
    return z.parse(sizeSchema, JSON.parse(readFileSync(sizeFile(), 'utf8')));
  } catch {
    return DEFAULT_SIZE;
  }
}

export function rememberSize(window: BrowserWindow): void {
  const { width, height } = window.getNormalBounds();
  try {
    writeFileSync(sizeFile(), JSON.stringify({ width, height, maximized: window.isMaximized() }));
  } catch {
    // The next window simply opens at the default size.
  }
}

import type { Page } from '@playwright/test';

export type Theme = 'light' | 'dark';

export interface DriverOptions {
  files: string[];
  env: Record<string, string>;
  /** Called before the page loads, where the host allows. */
  watch: (page: Page) => Promise<void>;
}

/** What differs between the two hosts. */
export interface Driver {
  page: Page;
  /** Answers the open dialog that `trigger` brings up. */
  open(paths: string[], trigger: () => Promise<unknown>): Promise<void>;
  /** Answers the save dialog that `trigger` brings up, and gives the path once it is written. */
  save(folder: string, trigger: () => Promise<unknown>): Promise<string>;
  processIds(role: 'engine' | 'job'): Promise<number[]>;
  setSize(width: number, height: number): Promise<void>;
  close(): Promise<void>;
}

import { test as base, expect } from '@playwright/test';
import { launchApp } from './launch.ts';
import type { App, LaunchOptions } from './launch.ts';

export { expect };
export type { App };

/** A test that expects a console error takes it out of `app.problems`. Any other fails it. */
export const test = base.extend<{ launch: (options?: LaunchOptions) => Promise<App> }>({
  async launch({}, use, testInfo) {
    const apps: App[] = [];
    await use(async (options) => {
      const app = await launchApp(options);
      apps.push(app);
      return app;
    });
    for (const [index, app] of apps.entries()) {
      if (testInfo.status !== testInfo.expectedStatus) {
        const path = testInfo.outputPath(`window-${index}.png`);
        await app.page.screenshot({ path, timeout: 5000 }).catch(() => null);
      }
      await app.close();
    }
    expect(apps.flatMap(({ problems }) => problems)).toEqual([]);
  },
});

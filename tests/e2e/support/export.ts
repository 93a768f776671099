import { expect } from '@playwright/test';
import type { Locator } from '@playwright/test';
import type { App } from './launch.ts';

export type ExportItem =
  | 'CSV data'
  | 'Excel workbook'
  | 'Parquet file'
  | 'PNG image'
  | 'SVG drawing'
  | 'GEXF graph'
  | 'GraphML graph';

/** Opens the export menu of a table's, a chart's or the graph's panel. */
export async function exportMenu(panel: Locator): Promise<Locator> {
  const openers = panel.getByRole('button', { name: /^Export / });
  await openers.and(panel.locator('[aria-haspopup=menu]')).first().click();
  return panel.page().getByRole('menu');
}

/** Gives the path of the saved file. */
export async function exportFrom(app: App, panel: Locator, item: ExportItem): Promise<string> {
  const menu = await exportMenu(panel);
  return app.save(menu.getByRole('menuitem', { name: item }));
}

/** The switch holds for all exports, whichever panel it is set from. */
export async function setPseudonyms(panel: Locator, checked: boolean): Promise<void> {
  const menu = await exportMenu(panel);
  await menu.getByRole('menuitemcheckbox', { name: 'Pseudonymise' }).setChecked(checked);
  await panel.page().keyboard.press('Escape');
  await expect(menu).toBeHidden();
}

import type { ImportOptions } from '../contract/import-options.ts';
import { chosenEncoding } from './decode.ts';
import { chosenZone } from './fields/zones.ts';

/** A misspelt switch is refused at once, even where the files turn out not to need it. */
export function checkOptions({ encoding, timeZone }: ImportOptions): void {
  if (encoding !== undefined) chosenEncoding(encoding.trim().toLowerCase());
  if (timeZone !== undefined) chosenZone(timeZone);
}

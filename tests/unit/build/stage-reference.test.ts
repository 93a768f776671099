import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { STAGE_PAGE, stageReference } from '../../../build/stage-reference.ts';

test('docs/stages.md is current: "npm run docs:stages" writes it', async () => {
  expect(readFileSync(STAGE_PAGE, 'utf8').replaceAll('\r\n', '\n')).toBe(await stageReference());
});

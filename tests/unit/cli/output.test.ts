import { execFileSync } from 'node:child_process';
import { afterEach, expect, test, vi } from 'vitest';
import { buildRecipe } from '../../../cli/recipe.ts';
import { print, tellWarnings } from '../../../cli/output.ts';

afterEach(() => {
  vi.restoreAllMocks();
});

test.each([
  [true, 'a\uFFFD[2J\uFFFDb\r\n'],
  [false, 'a\x1b[2J\rb\r\n'],
])('control characters in a post reach a pipe but not a terminal (%s)', async (isTTY, shown) => {
  const write = vi.fn((_, done) => done());
  vi.spyOn(process, 'stdout', 'get').mockReturnValue({ isTTY, write });
  await print(['a\x1b[2J\rb\r\n']);
  expect(write.mock.calls[0][0]).toBe(shown);
});

test.skipIf(process.platform === 'win32')(
  'a fix survives a shell, whatever a column is named',
  () => {
    const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
    const features = ['price in $USD', `it's`, 'a,b'];
    tellWarnings([{ code: 'code', message: 'Why.', fix: { label: 'Fix', params: { features } } }]);
    const [, quoted] = write.mock.calls[0][0].split('--set ');
    const setting = execFileSync('sh', ['-c', `printf %s ${quoted}`], { encoding: 'utf8' });
    expect(buildRecipe('likes', { set: [setting] }).params.features).toEqual(features);
  },
);

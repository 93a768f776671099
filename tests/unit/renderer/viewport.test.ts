import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ROW_HEIGHT, viewportOf } from '../../../renderer/table/viewport.ts';

test('any row of a table of any length can be scrolled wholly into view', () => {
  const total = fc.oneof(fc.integer({ min: 1, max: 100 }), fc.integer({ min: 1, max: 50_000_000 }));
  const share = fc.double({ min: 0, max: 1, noNaN: true });
  const visible = fc.integer({ min: 240, max: 1400 });
  const property = fc.property(total, visible, share, share, (rows, height, target, from) => {
    const viewport = viewportOf(rows, height);
    const row = Math.round(target * (rows - 1));
    const scrollTop = viewport.reveal(
      row,
      Math.round(from * Math.max(0, viewport.height - height)),
    );
    const { first, end, top } = viewport.rowsAt(scrollTop);
    const onScreen = top + (row - first) * ROW_HEIGHT - scrollTop;
    expect(row).toBeLessThan(end);
    expect(onScreen).toBeGreaterThanOrEqual(-0.01);
    expect(onScreen + ROW_HEIGHT).toBeLessThanOrEqual(height + 0.01);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

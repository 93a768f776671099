// Times taken inside the page, in ms, so that they leave out the driver's own delays.
import type { Locator, Page } from '@playwright/test';

/**
 * From the last press of `act` to the frame after the count, the reader and the charts in view show
 * its outcome. `screen` is gone to as soon as it can be.
 */
export async function untilDrawn(page: Page, act: () => Promise<unknown>, screen?: string) {
  const watcher = await page.evaluateHandle((name) => {
    const shown = 'main:not([hidden])';
    const look = () => document.querySelector(`${shown} [aria-label=Reader] ul`);
    const before = look();
    let pressed = 0;
    const listening = new AbortController();
    for (const type of ['pointerdown', 'pointerup', 'keydown']) {
      // A bar is picked as the button goes down, and a brush as it comes up.
      const note = () => {
        if (!document.querySelector('[aria-busy=true]') && look() === before) {
          pressed = performance.now();
        }
      };
      addEventListener(type, note, { capture: true, signal: listening.signal });
    }
    const isDrawn = () =>
      look() !== before &&
      document.querySelector(`${shown} .dashboard [role=img] svg`) !== null &&
      !document.querySelector(`${shown} [aria-busy=true], header [aria-busy=true]`);
    const wait = async () => {
      while (!isDrawn()) {
        const rail = [...document.querySelectorAll<HTMLElement>('nav button')];
        if (pressed) rail.find((one) => one.innerText.trim() === name)?.click();
        await new Promise(requestAnimationFrame);
      }
      await new Promise((drawn) => setTimeout(drawn));
      listening.abort();
      return performance.now() - pressed;
    };
    return { time: wait() };
  }, screen);
  await act();
  return watcher.evaluate(({ time }) => time);
}

/** For jumps all over a table, from the scroll to the rows being in the page. */
export async function scrollTimes(grid: Locator): Promise<number[]> {
  await grid.getByRole('gridcell').first().waitFor();
  return grid.evaluate(async (element) => {
    const firstCell = () => element.querySelector('[role=gridcell]');
    const times: number[] = [];
    for (let jump = 1; jump <= 40; jump++) {
      await new Promise((rested) => setTimeout(rested, 100));
      const before = firstCell();
      let started = 0;
      element.addEventListener('scroll', () => (started = performance.now()), {
        once: true,
        capture: true,
      });
      element.scrollTop = ((0.618 * jump) % 1) * element.scrollHeight;
      await new Promise<void>((filled) => {
        new MutationObserver((_, observer) => {
          if (!firstCell() || firstCell() === before) return;
          observer.disconnect();
          filled();
        }).observe(element, { childList: true, subtree: true });
      });
      times.push(performance.now() - started);
    }
    return times;
  });
}

export function report(label: string, times: number[], peer: number | false = false): void {
  const sorted = [...times].sort((a, b) => a - b);
  const median = sorted[sorted.length >> 1];
  const parts = [
    times.length > 1 && `slowest of ${times.length} ${sorted.at(-1)!.toFixed(0)} ms`,
    peer && `plain SQL ${peer.toFixed(0)} ms, ratio ${(median / peer).toFixed(3)}`,
  ];
  console.log([`${label}: ${median.toFixed(0)} ms`, ...parts.filter(Boolean)].join('; '));
}

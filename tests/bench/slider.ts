// How long the cost curves take to follow the alpha slider: from the input to the next frame drawn.
// Usage: npm run bench:slider -- [POSTS]
import { importInto } from '../../core/ingest/import-files.ts';
import { writeSample } from '../../core/sample/write-sample.ts';
import { launchApp } from '../e2e/support/launch.ts';
import { button, figure, goTo, scratchPath } from '../e2e/support/screens.ts';

const posts = Number(process.argv[2] ?? 1_000_000);
const [file, workspace] = [scratchPath('sample.jsonl.gz'), scratchPath('sample.roost')];
await writeSample(file, { posts, seed: 42 }, () => {});
await importInto(workspace, [file], () => {});

const app = await launchApp({ files: [workspace] });
const { page } = app;
page.setDefaultTimeout(120_000);
await goTo(page, 'Likes');
const run = button(page, 'Run');
await run.or(figure(page, 'Steps')).waitFor();
const started = performance.now();
if (await run.isVisible()) await run.click();
const rows = await figure(page, 'Posts').innerText();
const seconds = (performance.now() - started) / 1000;
await page.waitForTimeout(2000);

const slider = page.getByRole('slider', { name: 'Learning rate (alpha)' });
const times = await slider.evaluate(async (input: HTMLInputElement) => {
  const curve = () => document.querySelector('.train-cost');
  const measured: number[] = [];
  for (let power = -5; power <= 1; power += 0.06) {
    const [before, start] = [curve(), performance.now()];
    input.value = String(power);
    input.dispatchEvent(new Event('input', { bubbles: true }));
    await new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn)));
    if (curve() === before) throw new Error('The curve was not redrawn.');
    measured.push(performance.now() - start);
  }
  return measured.sort((a, b) => a - b);
});
await app.close();

const at = (share: number) => times[Math.floor(share * (times.length - 1))].toFixed(0);
console.log(
  `${posts} posts, ${rows} with real likes, read in ${seconds.toFixed(1)} s (${app.host})`,
);
console.log(`${times.length} moves: median ${at(0.5)} ms, 95% ${at(0.95)} ms, slowest ${at(1)} ms`);

import { countOf } from '../../core/contract/words.ts';
import { spareWorkspace } from '../../core/engine/spare-workspace.ts';
import { DEFAULT_SAMPLE_POSTS, writeSample } from '../../core/sample/write-sample.ts';
import { tidyOnInterrupt } from '../interrupt.ts';
import { printLines, showProgress } from '../output.ts';

export async function sampleCommand(file: string, options: { posts?: number; seed: number }) {
  const { posts = DEFAULT_SAMPLE_POSTS, seed } = options;
  tidyOnInterrupt();
  await writeSample(spareWorkspace(file), { posts, seed }, showProgress);
  await printLines([`Wrote ${countOf(posts, 'synthetic post')} to ${file}`]);
}

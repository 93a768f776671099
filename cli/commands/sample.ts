import { countOf } from '../../core/contract/words.ts';
import { DEFAULT_SAMPLE_POSTS, writeSample } from '../../core/sample/write-sample.ts';
import { printLines, showProgress } from '../output.ts';

export async function sampleCommand(file: string, options: { posts?: number; seed: number }) {
  const { posts = DEFAULT_SAMPLE_POSTS, seed } = options;
  await writeSample(file, { posts, seed }, showProgress);
  await printLines([`Wrote ${countOf(posts, 'synthetic post')} to ${file}`]);
}

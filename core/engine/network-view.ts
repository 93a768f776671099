import { isDirected } from '../contract/analyses/network.ts';
import type { ReportProgress } from '../contract/progress.ts';
import type { HeldResult } from './tasks.ts';

export async function networkView({ file, params }: HeldResult, progress: ReportProgress) {
  progress('Reading the graph', null);
  const { readNetworkView } = await import('../store/queries/network-view.ts');
  return readNetworkView(file, isDirected(params));
}

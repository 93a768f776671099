import { expect, test, vi } from 'vitest';
import { engine } from '../../../renderer/engine/client.svelte.ts';
import { RoostError } from '../../../core/contract/errors.ts';
import { savedState } from '../../../renderer/state/saved-state.ts';

vi.mock('../../../renderer/engine/client.svelte.ts', () => ({ engine: { request: vi.fn() } }));
vi.mock('../../../renderer/state/notices.svelte.ts', () => ({ notices: { warn: vi.fn() } }));

const workspace = (path, alpha) => ({ file: { path }, state: { likes: { alpha } } });

test('a setting outlasts a description of its workspace that was made before it was saved', async () => {
  savedState.load(workspace('a', 1));
  savedState.write('likes', { alpha: 2 });
  await savedState.flush();
  savedState.load(workspace('a', 1));
  expect(savedState.read('likes')).toEqual({ alpha: 2 });

  savedState.close();
  savedState.load(workspace('a', 3));
  expect(savedState.read('likes')).toEqual({ alpha: 3 });
  savedState.load(workspace('b', 4));
  expect(savedState.read('likes')).toEqual({ alpha: 4 });
});

test('a setting that a dead engine could not take is sent to the next', async () => {
  savedState.load(workspace('c', 1));
  engine.request.mockRejectedValueOnce(new RoostError('crashed', 'Gone.', 'Try again.'));
  savedState.write('likes', { alpha: 2 });
  await savedState.flush();
  engine.request.mockClear();
  savedState.load(workspace('c', 1));
  expect(engine.request.mock.calls).toEqual([
    ['workspace.saveState', { key: 'likes', value: { alpha: 2 } }],
  ]);
});

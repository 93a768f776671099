import { expect, test } from 'vitest';
import { scratchFile } from '../../support/tweets.ts';
import { scratchWorkspace } from '../../support/workspace.ts';

const csv = (...rows) => scratchFile(['id,user,tweet,likes', ...rows].join('\n'), 'posts.csv');

test('files that each count their rows from 1 keep all their posts', async () => {
  const workspace = scratchWorkspace();
  await workspace.add(csv('1,ann,Frost on the beans,3', '2,bob,The bus is late again,0'));
  const second = ['1,cat,Swifts are back over the town,8', '3,dan,Soup for lunch,1'];
  const report = await workspace.add(csv(...second));
  expect(report).toMatchObject({ added: 2, duplicates: 0, warnings: [{ code: 'ids-reused' }] });
  expect(workspace.rows('SELECT substr(id, 1, 9), likes FROM posts ORDER BY likes')).toEqual([
    ['2', 0],
    ['3', 1],
    ['1', 3],
    ['generated', 8],
  ]);
  expect(await workspace.add(csv(...second.reverse()))).toMatchObject({ added: 0, duplicates: 2 });
});

test('a post with a short id is still merged with a cut copy of itself', async () => {
  const workspace = scratchWorkspace();
  const report = await workspace.add(csv('1,ann,Frost on the…,3', '1,ann,Frost on the beans,5'));
  expect(report).toMatchObject({ added: 1, duplicates: 1, warnings: [] });
  expect(workspace.rows('SELECT id, text, likes FROM posts')).toEqual([
    ['1', 'Frost on the beans', 5],
  ]);
});

test('two posts whose ids were rounded to one stay apart, among exact ids and in JSON', async () => {
  const rounded = String(Number('1367414513464258617'));
  const exact = Array.from(
    { length: 9 },
    (_, at) => `136741451346425111${at + 1},eve,Post ${at},0`,
  );
  const json = ['Frost', 'Buses'].map(
    (text, at) => `{"id":${rounded},"text":"${text}","user_id":${at + 1}}`,
  );
  for (const file of [
    csv(`${rounded},ann,Frost,3`, `${rounded},bob,Buses,0`, ...exact),
    scratchFile(json.join('\n')),
  ]) {
    const report = await scratchWorkspace().add(file);
    expect(report).toMatchObject({ duplicates: 0, warnings: [{ code: 'ids-rounded' }] });
  }
});

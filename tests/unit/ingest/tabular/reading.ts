import { readDelimited } from '../../../../core/ingest/tabular/index.ts';

export async function* inChunks(content, sizes = [Infinity]) {
  const bytes = Buffer.from(content);
  for (let start = 0, turn = 0; start < bytes.length; turn++) {
    yield bytes.subarray(start, (start += sizes[turn % sizes.length]));
  }
}

/** A sink, and all that it has been given. */
export function recorder() {
  const got = { posts: [], embedded: [], rows: [], lines: [], rejections: [], doubts: {} };
  const sink = {
    begin: (layout, columns) => Object.assign(got, { layout, columns: [...columns] }),
    post({ post, embedded }, line) {
      got.posts.push(post);
      got.embedded.push(...embedded);
      got.lines.push(line);
    },
    row: (cells, line) => got.rows.push(cells) && got.lines.push(line),
    addColumn: (name) => got.columns.push(name),
    skip: () => {},
    reject: (line, reason) => got.rejections.push({ line, reason }),
    // Most files here have no ids, for short.
    doubt: (doubt, line, detail) =>
      doubt === 'ids-rounded' || (got.doubts[doubt] ??= detail ?? line),
  };
  return { got, sink };
}

export async function read(content, options = {}, sizes = undefined) {
  const { got, sink } = recorder();
  await readDelimited({ name: 'file', chunks: inChunks(content, sizes) }, options, sink);
  return got;
}

export const textsOf = ({ posts }) => posts.map(({ content }) => content.text);
export const timesOf = ({ posts }) =>
  posts.map(({ createdAt }) => createdAt && new Date(createdAt * 1000).toISOString().slice(0, 16));

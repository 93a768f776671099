import { readJson } from '../../../../core/ingest/json/index.ts';
import { Parser } from '../../../../core/ingest/json/parser.ts';
import { Splitter } from '../../../../core/ingest/json/splitter.ts';

async function* inChunks(content, sizes = [Infinity]) {
  const bytes = Buffer.from(content);
  for (let start = 0, turn = 0; start < bytes.length; turn++) {
    yield bytes.subarray(start, (start += sizes[turn % sizes.length]));
  }
}

/** What the splitter finds, in order, each with its line. */
export async function split(content, { sizes, maxBytes } = {}) {
  const found = [];
  const receiver = {
    take: ({ line, value }) => found.push({ line, value }),
    reject: (line, reason) => found.push({ line, reason }),
    doubt: (doubt, line) => found.push({ line, doubt }),
  };
  await new Splitter(inChunks(content, sizes), new Parser(), receiver, { maxBytes }).run();
  return found;
}

/** All that `readJson` gives a sink. */
export async function read(content, options = {}, context = {}) {
  const got = { observations: [], posts: [], rows: [], rejections: [], doubts: [], skipped: 0 };
  const sink = {
    begin: (layout, columns) => Object.assign(got, { layout, columns: [...columns] }),
    post: (observation) => got.observations.push(observation) && got.posts.push(observation.post),
    row: (cells) => got.rows.push(cells),
    addColumn: (name) => got.columns.push(name),
    skip: () => got.skipped++,
    reject: (line, reason) => got.rejections.push({ line, reason }),
    doubt: (doubt) => got.doubts.push(doubt),
  };
  await readJson({ name: 'file', chunks: inChunks(content) }, options, sink, context);
  return got;
}

/**
 * Runs with one `key` have the same recipe, inputs and version. Many runs share one list of inputs,
 * which can name thousands of files. A table's rows are deflated JSON, in a part for its head and a
 * part for the rest, so that either can be dropped to make room.
 */
export const history = `
CREATE TABLE roost_runs (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  key TEXT NOT NULL,
  analysis TEXT NOT NULL,
  ran_at TEXT NOT NULL,
  seconds REAL NOT NULL,
  version TEXT NOT NULL,
  inputs TEXT NOT NULL,
  condition TEXT,
  chips TEXT NOT NULL,
  metrics TEXT NOT NULL,
  warnings TEXT NOT NULL,
  params TEXT NOT NULL,
  tables TEXT NOT NULL
) STRICT;
CREATE INDEX roost_runs_by_key ON roost_runs (key);
CREATE INDEX roost_runs_by_time ON roost_runs (ran_at);
CREATE INDEX roost_runs_by_analysis ON roost_runs (analysis, ran_at);

CREATE TABLE roost_run_inputs (checksum TEXT PRIMARY KEY, inputs TEXT NOT NULL) STRICT;

CREATE TABLE roost_run_rows (
  run INTEGER NOT NULL,
  name TEXT NOT NULL,
  part INTEGER NOT NULL,
  rows INTEGER NOT NULL,
  data BLOB NOT NULL,
  PRIMARY KEY (run, name, part)
) STRICT;
`;

/** One drawing for each kind of network. `positions` holds x and y by turns, as 32-bit floats. */
export const layouts = `
CREATE TABLE roost_layouts (
  name TEXT PRIMARY KEY,
  fingerprint TEXT NOT NULL,
  positions BLOB NOT NULL
) STRICT;
`;

const EDGE = /^(\S+ \S+) \{((?:'.*)?)\}\s*$/;
const WEIGHT = /'weight': (?:np\.\w+\()?(-?[\d.]+(?:e[+-]?\d+)?)/;

/** NetworkX's `write_edgelist` ends each line with a Python dictionary, as in `a b {'weight': 3}`. */
export function isNetworkxList(head: string): boolean {
  const lines = head.split('\n', 20).filter((line) => line.trim() !== '' && !line.startsWith('#'));
  return lines.length > 0 && lines.every((line) => EDGE.test(line));
}

/** The same edge as three cells. NetworkX takes a missing weight as 1. */
export function plainEdge(line: string): string {
  return line.replace(
    EDGE,
    (_, ends: string, data: string) => `${ends} ${WEIGHT.exec(data)?.[1] ?? 1}`,
  );
}

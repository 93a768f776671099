import { timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

/** Any port will do, since an SSH tunnel may change it. Another name means DNS rebinding. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost)(:\d{1,5})?$/;
const ADDRESS = /^\/([^/?]*)\/([^?]*)(?:\?(.*))?$/;

export interface Admitted {
  /** What follows the token, still escaped. */
  route: string;
  query: URLSearchParams;
}

/**
 * Admits a request only from Roost's own page, or from someone opening the printed address. The
 * token leads the path, because a cookie would also be sent to every other port of this machine.
 */
export function admit(
  { method, url = '', headers }: Pick<IncomingMessage, 'method' | 'url' | 'headers'>,
  token: string,
): Admitted | null {
  const { host = '', origin, upgrade } = headers;
  if (!LOOPBACK_HOST.test(host)) return null;
  // Browsers leave the origin out of plain reads only.
  const isPlainRead = method === 'GET' && upgrade === undefined;
  if (origin === undefined ? !isPlainRead : origin !== `http://${host}`) return null;
  const parts = ADDRESS.exec(url);
  if (!parts || !isSame(parts[1], token)) return null;
  return { route: parts[2], query: new URLSearchParams(parts[3]) };
}

function isSame(given: string, expected: string): boolean {
  const [left, right] = [Buffer.from(given), Buffer.from(expected)];
  return left.length === right.length && timingSafeEqual(left, right);
}

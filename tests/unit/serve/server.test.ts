import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import type { IncomingMessage } from 'node:http';
import { basename, dirname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { startServer } from '../../../cli/serve/server.ts';
import type { RunningServer } from '../../../cli/serve/server.ts';
import { createScratch } from '../../../core/hosting/scratch.ts';

const folder = createScratch();
const options = {
  port: 0,
  home: join(folder.path, 'home'),
  assets: join(folder.path, 'assets'),
  files: [join(folder.path, 'tweets.jsonl')],
};
let server: RunningServer;
let address: URL;

beforeAll(async () => {
  mkdirSync(options.assets);
  writeFileSync(join(options.assets, 'index.html'), 'the page');
  writeFileSync(join(folder.path, 'outside.html'), 'private');
  server = await startServer(options);
  address = new URL(server.address);
});

afterAll(async () => {
  await server.stop();
  folder.remove();
});

/** Unlike `fetch`, this sends the path and the headers exactly as given. */
async function ask(path: string, headers = {}, body?: string) {
  const method = body === undefined ? 'GET' : 'POST';
  const sent = request({ host: address.hostname, port: address.port, path, method, headers });
  const [response] = (await once(sent.end(body), 'response')) as [IncomingMessage];
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

const get = (route: string, headers = {}) => ask(address.pathname + route, headers);
const post = async (route: string, body = '') =>
  JSON.parse((await ask(address.pathname + route, { origin: address.origin }, body)).body);

test('the page is on loopback, under a strict policy', async () => {
  const { body, headers } = await get('');
  expect([address.hostname, body]).toEqual(['127.0.0.1', 'the page']);
  expect(headers['content-security-policy']).toContain("default-src 'none'");
  expect(headers['content-security-policy']).not.toContain('unsafe');
});

test('each server has its own token, and nothing is served without it', async () => {
  const other = await startServer(options);
  await other.stop();
  const cutShort = `${address.pathname.slice(0, -2)}/`;
  for (const path of ['/', '//', '/index.html', cutShort, new URL(other.address).pathname]) {
    expect((await ask(path)).status, path).toBe(403);
  }
});

test('only loopback names are accepted as the host, on any port', async () => {
  for (const host of ['roost.invalid', 'localhost.roost.invalid', '127.0.0.1.roost.invalid:80']) {
    expect((await get('', { host })).status, host).toBe(403);
  }
  expect((await get('', { host: 'localhost:9000' })).status).toBe(200);
});

test.each([undefined, 'null', 'http://roost.invalid', 'http://127.0.0.1:1'])(
  'origin %s can neither post nor connect',
  async (origin) => {
    const posted = await ask(`${address.pathname}host/save`, origin ? { origin } : {}, '');
    expect(posted.status).toBe(403);
    const socket = new WebSocket(`${address.href}host/engine`, { origin });
    expect(String(await once(socket, 'error'))).toContain('403');
  },
);

test('an engine needs the token', async () => {
  const socket = new WebSocket(`${address.origin}/guess/host/engine`, { origin: address.origin });
  expect(String(await once(socket, 'error'))).toContain('403');
});

test.each(['../', '%2e%2e/', '..%2f', '..\\', './../', `${folder.path}/`])(
  '%s does not lead out of the assets',
  async (way) => {
    expect((await get(`${way}outside.html`)).status).toBe(404);
  },
);

test('files named at launch are opened once', async () => {
  expect(await post('host/launch')).toMatchObject([{ path: options.files[0], access: 'read' }]);
  expect(await post('host/launch')).toEqual([]);
});

test('uploads keep their names and contents, even when the names are the same', async () => {
  const route = `host/upload?name=${encodeURIComponent('año 鳥.jsonl')}`;
  const grants = [await post(route, 'one'), await post(route, 'two')];
  expect(grants.map(({ path }) => [basename(path), readFileSync(path, 'utf8')])).toEqual([
    ['año 鳥.jsonl', 'one'],
    ['año 鳥.jsonl', 'two'],
  ]);
});

test('the name of an upload cannot choose its folder', async () => {
  const uploads = dirname(dirname((await post('host/upload?name=a')).path));
  for (const name of ['../../a', '..', '', '/a', 'a\0b']) {
    const { path } = await post(`host/upload?name=${encodeURIComponent(name)}`);
    expect(dirname(dirname(path))).toBe(uploads);
  }
});

test('an uploaded workspace is kept in the home, and replaces nothing', async () => {
  const route = 'host/upload?name=study.roost';
  expect((await post(route)).path).toBe(join(options.home, 'study.roost'));
  expect((await post(route)).path).toBe(join(options.home, 'study 2.roost'));
});

test('a saved file is downloaded under its name, and then removed', async () => {
  const ticket = await post(`host/save?name=${encodeURIComponent("é (it's).csv")}`);
  expect((await get(ticket.address)).status).toBe(404);
  writeFileSync(ticket.target.path, 'a,b');
  const { body, headers } = await get(ticket.address);
  expect(body).toBe('a,b');
  expect(headers['content-disposition']).toBe(
    "attachment; filename*=UTF-8''%C3%A9%20%28it%27s%29.csv",
  );
  await expect.poll(() => existsSync(ticket.target.path)).toBe(false);
});

test('a port in use is explained', async () => {
  await expect(startServer({ ...options, port: Number(address.port) })).rejects.toThrow('in use');
});

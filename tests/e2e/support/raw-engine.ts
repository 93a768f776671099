import type { Page } from '@playwright/test';
import type { EngineMessage } from '../../../core/contract/messages.ts';
import { decodeMessage, encodeMessage, ROUTES } from '../../../core/contract/served.ts';

/**
 * Connects to a new engine from inside the page, bypassing the renderer's own code. Sends `noise`
 * and then one request, and gives the answer to that.
 */
export async function askRaw(page: Page, name: string, body: unknown, noise: unknown[] = []) {
  const messages = [...noise, { type: 'request', id: 1, name, body }];
  const isDesktop = await page.evaluate(() => 'roostDesktop' in window);
  if (isDesktop) return page.evaluate(overPort, messages);
  const texts = ['not a message', ...messages.map(encodeMessage)];
  const answer = await page.evaluate(overSocket, { route: ROUTES.engine, texts });
  return decodeMessage(answer) as EngineMessage;
}

function overPort(messages: unknown[]): Promise<EngineMessage> {
  const { port1, port2 } = new MessageChannel();
  window.postMessage({ roostEngineId: 'raw' }, '/', [port2]);
  for (const message of messages) port1.postMessage(message);
  return new Promise((resolve) => {
    port1.onmessage = ({ data }) => {
      if (data.type === 'progress') return;
      port1.close();
      resolve(data);
    };
  });
}

function overSocket({ route, texts }: { route: string; texts: string[] }): Promise<string> {
  const socket = new WebSocket(new URL(route, location.href).href.replace(/^http/, 'ws'));
  socket.onopen = () => texts.forEach((text) => socket.send(text));
  return new Promise((resolve) => {
    socket.onmessage = ({ data }) => {
      if (data.includes('"progress"')) return;
      socket.close();
      resolve(data);
    };
  });
}

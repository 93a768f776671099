import type { IncomingMessage, ServerResponse } from 'node:http';
import { toErrorShape } from '../../core/contract/errors.ts';
import { ROUTES } from '../../core/contract/served.ts';
import type { FileGrant } from '../../core/contract/workspace.ts';
import { readAsset, SECURITY_HEADERS } from '../../core/hosting/assets.ts';
import { admit } from './guard.ts';
import type { Admitted } from './guard.ts';
import type { Transfers } from './transfers.ts';

interface Site {
  token: string;
  assets: string;
  transfers: Transfers;
  /** Handed to the first page that asks. */
  launchFiles: FileGrant[];
}

export async function respond(
  site: Site,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const send = (status: number, type: string, body: string) => {
    response.writeHead(status, { ...SECURITY_HEADERS, 'Content-Type': type }).end(body);
  };
  const admitted = admit(request, site.token);
  if (!admitted) {
    send(403, 'text/plain', 'Open the whole address that "roost serve" printed.\n');
    return;
  }
  try {
    if (request.method === 'GET' && (await sendFile(site, admitted.route, response))) return;
    const reply = request.method === 'POST' ? await act(site, admitted, request) : null;
    if (reply) send(200, 'application/json', JSON.stringify(reply));
    else send(404, 'text/plain', 'There is nothing at this address.\n');
  } catch (error) {
    if (response.headersSent) response.destroy();
    else send(500, 'application/json', JSON.stringify(toErrorShape(error)));
  }
}

async function sendFile(site: Site, route: string, response: ServerResponse): Promise<boolean> {
  const asset = await readAsset(site.assets, route);
  if (!asset) return site.transfers.download(route, response);
  response.writeHead(200, asset.headers).end(asset.body);
  return true;
}

async function act(site: Site, { route, query }: Admitted, request: IncomingMessage) {
  const name = query.get('name') ?? '';
  if (route === ROUTES.launch) return site.launchFiles.splice(0);
  if (route === ROUTES.upload) return site.transfers.upload(name, request);
  if (route === ROUTES.save) return site.transfers.beginSave(name);
  return null;
}

import { randomUUID } from 'node:crypto';
import { mkdir, open, rm, writeFile } from 'node:fs/promises';
import type { ServerResponse } from 'node:http';
import { basename, dirname, extname, join } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { ROUTES } from '../../core/contract/served.ts';
import type { SaveTicket } from '../../core/contract/served.ts';
import type { FileGrant } from '../../core/contract/workspace.ts';
import type { EngineSettings } from '../../core/engine/environment.ts';
import { freeWorkspacePath } from '../../core/engine/library.ts';
import { grantFile } from '../../core/files/grants.ts';
import { writeWhole } from '../../core/files/whole-file.ts';
import { SECURITY_HEADERS } from '../../core/hosting/assets.ts';
import { safeFileName } from '../../core/hosting/file-name.ts';

/** Moves files between the browser, which knows no paths, and the engine, which needs them. */
export class Transfers {
  readonly #settings: EngineSettings;
  readonly #downloads = new Map<string, string>();

  constructor(settings: EngineSettings) {
    this.#settings = settings;
  }

  async upload(name: string, body: Readable): Promise<FileGrant> {
    const { home, secret } = this.#settings;
    // A workspace goes on being written to, so its copy must outlast the server.
    const path =
      extname(name) === '.roost'
        ? freeWorkspacePath(home, safeFileName(name.slice(0, -'.roost'.length)))
        : await this.#place(name);
    await writeWhole(path, (partial) => writeFile(partial, body));
    return grantFile(secret, path, 'read');
  }

  async beginSave(name: string): Promise<SaveTicket> {
    const path = await this.#place(name);
    const address = `${ROUTES.save}/${randomUUID()}`;
    this.#downloads.set(address, path);
    return { target: grantFile(this.#settings.secret, path, 'write'), address };
  }

  /** Sends a saved file and removes it. False if the address names none. */
  async download(address: string, response: ServerResponse): Promise<boolean> {
    const path = this.#downloads.get(address);
    const file = path === undefined ? null : await open(path).catch(() => null);
    if (path === undefined || !file) return false;
    response.writeHead(200, {
      ...SECURITY_HEADERS,
      'Content-Type': 'application/octet-stream',
      'Content-Length': (await file.stat()).size,
      'Content-Disposition': `attachment; filename*=UTF-8''${headerEscaped(basename(path))}`,
    });
    await pipeline(file.createReadStream(), response);
    this.#downloads.delete(address);
    await rm(dirname(path), { recursive: true, force: true });
    return true;
  }

  /** A folder to each file lets it keep its name. */
  async #place(name: string): Promise<string> {
    const folder = join(this.#settings.scratch, randomUUID());
    await mkdir(folder);
    return join(folder, safeFileName(name));
  }
}

/** RFC 8187 allows fewer bare characters than a URL does. */
function headerEscaped(text: string): string {
  return encodeURIComponent(text).replace(/['()*]/g, (mark) => {
    return `%${mark.charCodeAt(0).toString(16)}`;
  });
}

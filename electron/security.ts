import { app, protocol, session } from 'electron';
import { readAsset } from '../core/hosting/assets.ts';
import { builtPath } from '../core/hosting/built-files.ts';

const SCHEME = 'roost';
export const PAGE_ADDRESS = `${SCHEME}://app/`;

const LOCAL_ADDRESSES = [PAGE_ADDRESS, 'blob:', 'data:', 'devtools:'];

/** Must be called before the app is ready. */
export function confinePages(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  app.on('session-created', (created) => {
    // The spell checker would download its dictionaries.
    created.setSpellCheckerEnabled(false);
    created.setSpellCheckerLanguages([]);
  });
  app.on('web-contents-created', (_, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-navigate', (event) => {
      // Reloading counts as navigation.
      if (event.url !== PAGE_ADDRESS) event.preventDefault();
    });
    contents.on('will-attach-webview', (event) => {
      event.preventDefault();
    });
  });
}

/** Gives pages the built renderer and nothing else: no network, no files, no devices. */
export function serveAssetsOnly(): void {
  const folder = builtPath('renderer');
  protocol.handle(SCHEME, async ({ url }) => {
    const asset = await readAsset(folder, new URL(url).pathname.slice(1));
    if (!asset) return new Response(null, { status: 404 });
    return new Response(asset.body, { headers: asset.headers });
  });

  const { defaultSession } = session;
  defaultSession.webRequest.onBeforeRequest(({ url }, respond) => {
    respond({ cancel: !LOCAL_ADDRESSES.some((start) => url.startsWith(start)) });
  });
  // Copying rows from a table is all that the window needs leave for.
  const isGranted = (permission: string) => permission === 'clipboard-sanitized-write';
  defaultSession.setPermissionCheckHandler((_contents, permission) => isGranted(permission));
  defaultSession.setPermissionRequestHandler((_contents, permission, respond) => {
    respond(isGranted(permission));
  });
}

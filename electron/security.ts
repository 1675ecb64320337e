import { type IpcMainEvent, protocol, session, type WebContents } from 'electron';
import { pageFile, plainResponse } from '../host/page.ts';

const SCHEME = 'cardirect';
const ORIGIN = `${SCHEME}://app`;
export const PAGE_URL = `${ORIGIN}/`;

/** Must run before the app is ready. */
export function registerScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
}

/** Must run once the app is ready. The page gets its own files, and nothing from the network or the machine. */
export function servePage(folder: string): void {
  protocol.handle(SCHEME, async ({ url }) => {
    const { body, ...init } = url.startsWith(PAGE_URL)
      ? await pageFile(folder, new URL(url).pathname.slice(1))
      : plainResponse(404, 'Not found.');
    return new Response(body, init);
  });
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  defaultSession.setPermissionCheckHandler(() => false);
  // It would download dictionaries.
  defaultSession.setSpellCheckerEnabled(false);
}

/** The page may reload itself, and go nowhere else. A file dropped past its handler would otherwise replace it. */
export function confine(contents: WebContents): void {
  contents.on('will-navigate', (event) => {
    if (event.url !== PAGE_URL) event.preventDefault();
  });
  contents.on('will-attach-webview', (event) => event.preventDefault());
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
}

export function isFromPage({ senderFrame }: IpcMainEvent): boolean {
  return senderFrame !== null && senderFrame.parent === null && senderFrame.origin === ORIGIN;
}

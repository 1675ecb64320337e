import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { WebSocketServer } from 'ws';
import { InputError, messageOf } from '../../core/errors.ts';
import { LIMITS } from '../../core/limits.ts';
import type { OpenRequest } from '../../host/contract.ts';
import { systemCodeOf } from '../../host/failure.ts';
import { pageFile, type PageResponse, plainResponse } from '../../host/page.ts';
import type { Workspace } from '../../host/workspace.ts';
import { admit } from './guard.ts';
import { BrowserWindows } from './windows.ts';

export interface Server {
  readonly url: string;
  /** Leads to `url` once. For a browser's command line, which other users of the machine can read. */
  readonly launchUrl: string;
  /** Lets edits and saves that are under way finish. */
  close(): Promise<void>;
}

/** Serves the built page over HTTP, and the contract over one WebSocket for each tab, on loopback alone. */
export async function startServer(workspace: Workspace, port: number, launchFile?: OpenRequest): Promise<Server> {
  const token = randomBytes(16).toString('hex');
  let ticket: string | undefined = randomBytes(16).toString('hex');
  const windows = new BrowserWindows(workspace, launchFile);
  const sockets = new WebSocketServer({ noServer: true, maxPayload: LIMITS.fileBytes });

  async function respondTo(request: IncomingMessage): Promise<PageResponse> {
    if (ticket && 'path' in admit(request, ticket)) {
      ticket = undefined;
      return redirection(token);
    }
    const verdict = admit(request, token);
    if ('refusal' in verdict) return plainResponse(403, verdict.refusal);
    if (request.method !== 'GET' && request.method !== 'HEAD') return plainResponse(405, 'Only GET is served.');
    return verdict.path ? pageFile(workspace.installation.page, verdict.path.slice(1)) : redirection(token);
  }

  const server = createServer(async (request, response) => {
    const { status, headers, body } = await respondTo(request);
    response.writeHead(status, headers).end(body);
  });
  server.on('upgrade', (request, stream, head) => {
    const verdict = admit(request, token);
    if ('refusal' in verdict || verdict.path !== '/socket') {
      stream.on('error', () => stream.destroy());
      stream.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n', () => stream.destroy());
      return;
    }
    const [window, page] = ['window', 'page'].map((name) => verdict.query.get(name) ?? '');
    sockets.handleUpgrade(request, stream, head, (socket) => void windows.accept(socket, window, page));
  });

  await once(server.listen(port, '127.0.0.1'), 'listening').catch((error) => {
    const cause = systemCodeOf(error) === 'EADDRINUSE' ? 'another program has it' : messageOf(error);
    throw new InputError(`Port ${port} cannot be used: ${cause}. Choose another with --port, or leave it out.`);
  });
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    url: `${origin}/${token}/`,
    launchUrl: `${origin}/${ticket}`,
    async close() {
      server.close();
      server.closeAllConnections();
      await windows.closeAll();
    },
  };
}

function redirection(token: string): PageResponse {
  const response = plainResponse(307, 'Moved.');
  return { ...response, headers: { ...response.headers, Location: `/${token}/` } };
}

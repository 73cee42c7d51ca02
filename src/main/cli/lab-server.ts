/** Hosts a lab for a browser, on loopback. */
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { pipeline } from 'node:stream';
import { WebSocketServer, type WebSocket } from 'ws';
import { SOCKET_PATH } from '@shared/lab-wire';
import { connectBytes } from '../lab/bench/byte-connection';
import type { Lab } from '../lab/bench/Lab';
import { readPageFile } from '../lab/bench/page-files';
import { InputError } from '../lab/InputError';
import { openDownload } from '../lab/recorder/session-download';
import { guardPort } from '../lab/network/guarded-ports';

const LOOPBACK = '127.0.0.1';
/** A browser keeps the window's settings by port, so this one is tried first. */
const USUAL_PORT = 7417;
/** Any port passes, since a tunnel may forward one to another. */
const LOOPBACK_HOST = /^(127\.0\.0\.1|localhost|\[::1\])(:\d+)?$/;
const LARGEST_MESSAGE = 1 << 30;
/** A client that has left this much unread is gone, or as good as gone. */
const LARGEST_BACKLOG = 1 << 29;

const CAUSES: Record<string, string> = {
  EADDRINUSE: 'it is in use',
  EACCES: 'permission is denied',
};

/** Takes a port. With none named, the usual one or else any that is free. */
export async function listen(port?: number): Promise<Server> {
  const server = createServer().listen(port ?? USUAL_PORT, LOOPBACK);
  try {
    await once(server, 'listening');
    return server;
  } catch (error) {
    if (port === undefined) return listen(0);
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`Cannot listen on port ${port}: ${CAUSES[code] ?? message}`);
  }
}

function partsOf({ url = '' }: IncomingMessage): { path: string; token: string } {
  const [path, query] = url.split('?');
  return { path, token: new URLSearchParams(query).get('token') ?? '' };
}

/** Says why a request is refused. Assets are the same for everyone, and need no token. */
function refusal(request: IncomingMessage, secret: Buffer): string | null {
  const { host = '', origin } = request.headers;
  if (!LOOPBACK_HOST.test(host)) return 'Dreamlab answers only to a loopback address.';
  if (origin !== undefined && origin !== `http://${host}`)
    return 'Dreamlab answers only to its own page.';
  const { path, token } = partsOf(request);
  if (path.startsWith('/assets/')) return null;
  const given = Buffer.from(token);
  return given.length === secret.length && timingSafeEqual(given, secret)
    ? null
    : 'The token is missing or wrong. Open the address that Dreamlab printed when it started.';
}

async function answer(
  lab: Lab,
  request: IncomingMessage,
  response: ServerResponse,
  secret: Buffer,
) {
  const reason = refusal(request, secret);
  const download = reason ? null : await openDownload(lab.home, partsOf(request).path);
  // A download that breaks off is the browser's to report.
  if (download)
    return pipeline(download.stream, response.writeHead(200, download.headers), () => {});
  const file = reason ? null : await readPageFile(partsOf(request).path);
  if (file) response.writeHead(200, file.headers).end(file.body);
  else
    response
      .writeHead(reason ? 403 : 404, { 'Content-Type': 'text/plain; charset=utf-8' })
      .end(reason ?? 'There is no such page.');
}

function join(lab: Lab, socket: WebSocket): void {
  const connection = connectBytes(lab, (bytes) =>
    socket.bufferedAmount > LARGEST_BACKLOG ? socket.terminate() : socket.send(bytes),
  );
  socket.on('message', connection.receive);
  socket.on('close', connection.close);
  socket.on('error', () => socket.terminate());
}

/** Gives the page's address, with its token. */
export function hostLab(server: Server, lab: Lab): string {
  guardPort((server.address() as AddressInfo).port);
  const token = randomBytes(18).toString('base64url');
  const secret = Buffer.from(token);
  const sockets = new WebSocketServer({ noServer: true, maxPayload: LARGEST_MESSAGE });
  server.on('request', (request, response) => void answer(lab, request, response, secret));
  server.on('upgrade', (request, stream, head) => {
    stream.on('error', () => stream.destroy());
    if (partsOf(request).path !== SOCKET_PATH || refusal(request, secret))
      stream.end('HTTP/1.1 403 Forbidden\r\nConnection: close\r\n\r\n');
    else sockets.handleUpgrade(request, stream, head, (socket) => join(lab, socket));
  });
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/?token=${token}`;
}

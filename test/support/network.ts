/** Servers on loopback for the fixture in test/apps/network, which note all that reaches them. */
import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import { onTestFinished } from 'vitest';
import { guardPort } from '../../src/main/lab/network/guarded-ports';
import type { TestDevice } from './device';

export async function startServers() {
  const seen = { contacts: 0, paths: [] as string[] };
  const answer: RequestListener = async (request, response) => {
    const { method, url = '' } = request;
    seen.paths.push(url);
    if (url === '/large') response.end('x'.repeat(1_500_000));
    else if (url === '/gzip')
      response.setHeader('content-encoding', 'gzip').end(gzipSync('unzipped'));
    else if (url === '/fresh') response.setHeader('cache-control', 'max-age=600').end('fresh');
    else if (request.headers['if-none-match'] === '"1"') response.writeHead(304).end();
    else if (url === '/tagged') response.setHeader('etag', '"1"').end('tagged');
    else if (url === '/page')
      response
        .writeHead(200, {
          'content-type': 'text/html',
          'set-cookie': 'id=7',
          'x-auto-login': 'realm=example&account=ada%40example&args=next%3D1',
        })
        .end(
          `<title>Remote</title><script src="http://file.device.invalid/android_asset/style.css" onerror="console.log('no asset for ' + document.cookie)"></script>`,
        );
    else response.end(`${method} ${url} ${await text(request)}`.trim());
  };
  const key = readFileSync('test/apps/network/server-key.pem');
  const cert = readFileSync('test/apps/network/res/raw/server.pem');
  const servers = [
    createServer(answer),
    createSecureServer({ key, cert }, answer),
    createServer(answer),
  ];
  const echo = createSocket('udp4', (bytes, from) => {
    seen.contacts++;
    echo.send(bytes, from.port, from.address);
  });
  for (const server of servers)
    server.on('connection', () => seen.contacts++).listen(0, '127.0.0.1');
  await Promise.all([...servers, echo.bind(0, '127.0.0.1')].map((each) => once(each, 'listening')));
  onTestFinished(() => [...servers, echo].forEach((each) => each.close()));
  const [http, https, lab, udp] = [...servers, echo].map(
    (each) => (each.address() as AddressInfo).port,
  );
  guardPort(lab);
  return { seen, ports: { http, https, lab, udp } };
}

export async function launchWith(
  device: TestDevice,
  activity: string,
  extras: Record<string, number>,
) {
  await device.handle.send({
    type: 'launch',
    package: device.package,
    activity: device.package + activity,
    extras,
  });
}

/** Lets device time pass until so many lines are logged. */
export async function untilLogged(device: TestDevice, tag: string, count = 1, pattern = /./) {
  for (let step = 0; step < 80; step++) {
    if (device.log(tag).filter((line) => pattern.test(line)).length >= count) return;
    await device.advance(250);
  }
  throw new Error(`No ${count} lines match ${pattern} in ${JSON.stringify(device.log(tag))}`);
}

import { expect, test } from 'vitest';
import { launchWith, startServers, untilLogged } from '../support/network';
import { replayFile, startRecordedDevice } from '../support/replay';

test('an app reaches servers only while the switch is on, and replays without them', async () => {
  const { seen, ports } = await startServers();
  const { device, finish } = await startRecordedDevice('phone@28');
  await device.install('network');

  await launchWith(device, '.Client', ports);
  await untilLogged(device, 'Done');
  const offline = device.log('Client');
  expect(offline).toEqual([
    'connected: false',
    'main: NetworkOnMainThreadException',
    ...['http', 'gzip', 'large', 'https', 'untrusted', 'pinned', 'cached'].map(
      (way) => `${way}: ConnectException`,
    ),
    'cleartext: IOException',
    'apache: HttpHostConnectException',
    'socket: ConnectException',
    'udp: SocketTimeoutException',
    'lab: ConnectException',
    'counted: false',
    'xml: ab',
  ]);

  // Telling the device that the switch is on does not open the lab's side.
  await device.handle.send({ type: 'network', on: true });
  await launchWith(device, '.Client', ports);
  await device.advance(300);
  expect(seen.contacts).toBe(0);
  expect([device.log('Callback')[0], device.log('Broadcast')[0]]).toEqual([
    'available',
    'none false',
  ]);
  await device.handle.send({ type: 'forceStop', package: device.package });

  await device.handle.setNetwork(true);
  await launchWith(device, '.Client', ports);
  await untilLogged(device, 'Done', 2);
  expect(device.log('Client').slice(-offline.length)).toEqual([
    'connected: true',
    'main: NetworkOnMainThreadException',
    'http: GET /http',
    'gzip: unzipped',
    'large: 1500000',
    'https: GET /secure',
    'untrusted: SSLHandshakeException',
    'pinned: Pin verification failed',
    'cached: fresh fresh tagged tagged 4 3 2',
    'cleartext: IOException',
    'apache: POST /form a=b+c',
    'socket: HTTP/1.1 200 OK',
    'udp: echo',
    'lab: ConnectException',
    'counted: true',
    'xml: ab',
  ]);
  expect(seen.paths).toEqual([
    '/http',
    '/gzip',
    '/large',
    '/secure',
    '/fresh',
    '/tagged',
    '/tagged',
    '/form',
    '/raw',
  ]);

  await device.handle.setNetwork(false);
  await device.advance();
  expect([device.log('Callback').at(-1), device.log('Broadcast').at(-1)]).toEqual([
    'lost',
    'none true',
  ]);

  const { contacts } = seen;
  const [run] = await replayFile(await finish());
  expect(run).toMatchObject({ identical: true, outcome: 'ok' });
  expect(run.framesChecked).toBeGreaterThan(3);
  expect(seen.contacts).toBe(contacts);
});

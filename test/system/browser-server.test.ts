import { once } from 'node:events';
import { chmodSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer, get } from 'node:http';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { serveLab, startCommand } from '../../scripts/served-lab.mjs';
import { dreamlab } from '../support/command';
import { connectToAddress, eventually, NOTEPAD, temporaryFolder } from '../support/lab';

async function serve(home = temporaryFolder(), ...apks: string[]) {
  const server = await serveLab(home, ...apks);
  onTestFinished(() => server.stop());
  return server;
}

const request = (address: string, options = {}) =>
  new Promise((resolve, reject) =>
    get(address, options, (response) => resolve(response.resume())).on('error', reject),
  );

test('a wrong token, origin or host is refused', async () => {
  const { address } = await serve();
  const { origin, hostname } = new URL(address);
  expect(hostname).toBe('127.0.0.1');
  for (const [url, headers] of [
    [origin, {}],
    [address.slice(0, -1) + '~', {}],
    [address, { origin: 'http://example.test' }],
    [address, { origin: 'null' }],
    [address, { host: 'example.test', origin: 'http://example.test' }],
  ] as const) {
    expect(await request(url, { headers })).toMatchObject({ statusCode: 403 });
    await expect(connectToAddress(url, headers)).rejects.toThrow('403');
  }
  const outside = await request(origin, { path: '/assets/../../../package.json' });
  expect(outside).toMatchObject({ statusCode: 404 });
  expect(await request(address)).toMatchObject({
    statusCode: 200,
    headers: { 'content-security-policy': expect.stringContaining("default-src 'none'") },
  });

  const client = await connectToAddress(address, { origin });
  client.socket.send(Buffer.from([0xc1, 0xff]));
  await client.dreaming();
  expect(client.messages.filter(({ type }) => type === 'failure')).toHaveLength(1);
});

test('bad arguments get one line', async () => {
  const { port } = new URL((await serve()).address);
  for (const [args, message] of [
    [['serve', '--port', port], `Cannot listen on port ${port}: it is in use`],
    [['serve', '--port', 'eighty'], '"eighty" is not a port'],
    [['serve', 'package.json'], 'package.json: The file is not an APK'],
    [['missing.apk'], 'Cannot read missing.apk: there is no such file'],
  ] as const) {
    const { status, stderr } = await dreamlab(...args);
    expect([status, stderr.split('\n')]).toEqual([2, [expect.stringContaining(message), '']]);
  }
});

test('a lab that is killed keeps what it had saved, and does not lock out the next', async () => {
  const home = temporaryFolder();
  const first = await serve(home, NOTEPAD);
  const index = join(home, 'bench', 'bench.json');
  await eventually(() =>
    expect(
      existsSync(index) && JSON.parse(readFileSync(index, 'utf8')).devices[0].running,
    ).toMatchObject({
      package: 'test.notepad',
    }),
  );
  await first.stop('SIGKILL');
  const client = await connectToAddress((await serve(home)).address);
  await client.view('phone@10', 'edit');
  expect(client.bench.notices).toEqual([]);
});

test.runIf(process.platform === 'linux').each([
  ['there is no display', '', null],
  ['which is not there', ':0', null],
  ['Electron stopped (libgtk is missing)', ':0', '#!/bin/sh\necho libgtk is missing >&2\nexit 127'],
])('where Electron cannot start (%s), the lab is served', async (reason, DISPLAY, script) => {
  const home = temporaryFolder();
  const ELECTRON_EXEC_PATH = join(home, 'not-electron');
  if (script) {
    writeFileSync(ELECTRON_EXEC_PATH, script);
    chmodSync(ELECTRON_EXEC_PATH, 0o755);
  }
  const env = { DISPLAY, WAYLAND_DISPLAY: '', ELECTRON_EXEC_PATH };
  const command = await startCommand(home, [NOTEPAD], { env });
  onTestFinished(() => command.stop());
  await (await connectToAddress(command.address)).view('phone@10', 'edit');
  expect(command.output.stderr.split('\n')).toEqual([expect.stringContaining(reason), '']);
});

test.skipIf(existsSync('node_modules/electron/path.txt'))(
  'a download of Electron that never begins is given up',
  async () => {
    const mirror = createServer(() => {}).listen(0, '127.0.0.1');
    await once(mirror, 'listening');
    onTestFinished(() => void mirror.close());
    const home = temporaryFolder();
    const env = {
      DISPLAY: ':0',
      ELECTRON_EXEC_PATH: '',
      ELECTRON_MIRROR: `http://127.0.0.1:${mirror.address().port}/`,
      electron_config_cache: home,
    };
    const command = await startCommand(home, [], { env });
    onTestFinished(() => command.stop());
    expect(await request(command.address)).toMatchObject({ statusCode: 200 });
    expect(command.output.stderr.split('\n')).toEqual([
      expect.stringContaining('could not be downloaded'),
      '',
    ]);
  },
);

import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { createCanvas, loadImage } from '@napi-rs/canvas';
import { expect, onTestFinished, test } from 'vitest';
import { startDevice, type TestDevice } from '../support/device';
import { allTexts } from '../support/events';
import { launchWith, startServers, untilLogged } from '../support/network';
import { replayFile, startRecordedDevice } from '../support/replay';

async function secondPixel(device: TestDevice, x: number, y: number) {
  const png = await device.handle.send({ type: 'secondScreenshot' });
  const context = createCanvas(1, 1).getContext('2d');
  context.drawImage(await loadImage(Buffer.from(png ?? [])), -x, -y);
  return `#${Buffer.from(context.getImageData(0, 0, 1, 1).data.subarray(0, 3)).toString('hex')}`;
}

test('a presentation fills a second display, which otherwise mirrors', async () => {
  const { device, finish } = await startRecordedDevice('phone@18');
  await device.install('home');
  await device.handle.send({ type: 'secondDisplay', mode: '480p' });
  await device.advance();
  expect(await secondPixel(device, 10, 240)).toBe('#000000');
  expect(await secondPixel(device, 360, 300)).not.toBe('#000000');

  await device.handle.send({ type: 'secondDisplay', mode: null });
  await device.launch('.Slides');
  await device.handle.send({ type: 'secondDisplay', mode: '720p' });
  await device.advance();
  expect([await secondPixel(device, 5, 5), await secondPixel(device, 1275, 715)]).toEqual([
    '#00695c',
    '#00695c',
  ]);
  expect(await device.texts()).not.toContain('Initial');
  const shown = device.notices.findLast((notice) => notice.type === 'frame');
  expect(shown?.frame.second).toMatchObject({ width: 1280, height: 720 });

  await device.handle.send({ type: 'secondDisplay', mode: null });
  await device.advance();
  expect(device.log('Slides')).toEqual([
    'HDMI Screen 1280x720 at 213, own 320',
    'removed, leaving 1',
  ]);
  expect(device.log('Slide')).toEqual(['display removed', 'stopped']);
  expect(device.log('Route')).toEqual(['display true', 'display false']);
  expect(await replayFile(await finish())).toMatchObject([{ identical: true }]);
});

test('an app hosts a widget, configures Wi-Fi and follows the contacts', async () => {
  const device = await startDevice('phone@18');
  await device.install('home');
  await device.launch('.Host');
  await device.tap('Create');
  await device.tap('Taps 0');
  expect(device.log('Host')).toEqual(['allowed false', '-1 Counter 220 3 3']);
  expect(await device.texts()).toContain('Taps 1');

  await device.launch('.Wifi');
  await device.tap('Allow');
  expect(device.log('Wifi')).toEqual([
    'held true',
    'without a method -1',
    '2 3 ada *',
    'removed true 0',
    'scans false false',
    '-1 scans true true',
  ]);

  await device.launch('.People');
  await device.handle.send({ type: 'launch', package: 'com.android.settings' });
  await device.advance();
  for (let swipes = 0; swipes < 3; swipes++) await device.drag([360, 1100], [360, 200]);
  await device.tap('Clear contacts storage');
  await device.tap('Delete');
  expect(device.log('People')).toEqual([
    'contactables: 555 a@example.org',
    'updated: Ada',
    'deleted: 2',
    'created:',
  ]);
});

test('downloads wait for the network, follow redirects, resume and fail', async () => {
  const ranges: unknown[] = [];
  const server = createServer(({ url, headers }, response) => {
    if (url === '/moved') response.writeHead(302, { Location: '/word' }).end();
    else if (url === '/word')
      response
        .writeHead(200, { 'Content-Type': 'text/plain; charset=utf-8' })
        .end(headers['x-word']);
    else if (url !== '/cut.txt') response.writeHead(404).end();
    else if (ranges.push(headers.range) > 1) response.writeHead(206).end('second');
    else
      response
        .writeHead(200, { 'Content-Length': 12, ETag: '"1"' })
        .write('first ', () => response.destroy());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  const device = await startDevice('phone@17');
  await device.install('home');
  await launchWith(device, '.Fetch', { port: (server.address() as AddressInfo).port });
  await device.advance();
  expect(device.log('Fetch')).toEqual(['4 2 0 null null', 'Unsupported path /data/system/a']);

  await device.handle.setNetwork(true);
  await untilLogged(device, 'Ended', 2);
  await untilLogged(device, 'DownloadManager', 1, /Download 3 stopped/);
  await device.advance(30_000);
  await untilLogged(device, 'Ended', 3);
  expect(device.log('Ended').sort()).toEqual([
    'Missing 16 404 0 null null: ',
    'a.txt 8 0 5 text/plain file:///storage/emulated/0/Download/a.txt: hello',
    'cut.txt 8 0 12 null content://downloads/my_downloads/3: first second',
  ]);
  expect(ranges).toEqual([undefined, 'bytes=6-']);
  expect(device.log('Fetch').at(-1)).toBe(
    'Own 8 0 0 text/plain file:///storage/emulated/0/own.txt',
  );
  await device.advance();
  const titles = async () =>
    (await device.texts()).filter((text) => /txt$|^Own$|^Missing$/.test(text));
  expect(await titles()).toEqual(['cut.txt', 'a.txt', 'Own', 'Missing']);

  const { http, udp } = (await startServers()).ports;
  await launchWith(device, '.Traffic', { http, udp });
  await untilLogged(device, 'Traffic');
  expect(device.log('Traffic')).toEqual(['2000 2 5 1 3']);
  await device.drag([360, 5], [360, 900]);
  expect((await allTexts(device)).filter((text) => /txt$|^Own$|^Missing$/.test(text))).toEqual([
    'Own',
    'a.txt',
  ]);
});

import { expect, test } from 'vitest';
import { startRadio } from '../support/bluetooth';
import { linkDevices } from '../support/device';

const LONG = '0123456789'.repeat(5);

test('a GATT server serves a linked device', async () => {
  const [server, client] = [await startRadio(22), await startRadio(21)];
  const link = await linkDevices(server, client, 'bluetooth');
  const address = link.peripheral.description.ownAddress;
  /** What the client logs, and what the server does. */
  const both = async (commands: string) => [await client.run(commands, 200), await server.news()];
  const connected = [['state 2 status 0 on binder', 'discovered 0'], ['client 2 on binder']];

  expect(await server.run('Adapter.rename Hub; Server.open', 50)).toEqual([
    'rename: true',
    'added aa00 status 0',
  ]);
  expect(await client.run('OldScans.start aa00', 300)).toEqual(['start: true']);
  expect(await server.run(`Beacon.start ${LONG}; Beacon.start 07; Beacon.start 07`, 300)).toEqual([
    'not advertising 1',
    'advertising on main',
    'not advertising 3',
  ]);
  expect((await client.news())[0]).toMatch(
    `found ${address} -55 on main 020102030300aa04ff3412070409487562`,
  );
  await server.run('Beacon.stop', 50);
  await client.news();
  expect(await client.run('Adapter.state', 300)).toEqual(['state: 12']);

  expect(await both(`OldScans.stop; Gatt.connect ${address}`)).toEqual(connected);
  expect(await server.run('Server.clients', 50)).toEqual(['clients: 1']);
  expect(await both('Gatt.tree; Gatt.read aa01')).toEqual([
    [
      'tree: 1800[ 2a00:2 ]aa00[ aa01:26+2902 aa02:4 aa03:10 ]',
      'read: true',
      'read aa01 2a status 0',
    ],
    ['reading from 0'],
  ]);
  for (const [command, outcome, seen] of [
    ['read 2a00', 'read 2a00 487562 status 0', []],
    ['read aa03', 'read aa03 null status 2', []],
    ['write aa03 01', 'wrote aa03 status 3', []],
    ['write aa01 ff', 'wrote aa01 status 128', ['writing 1 at 0']],
    ['write aa02 0102', 'wrote aa02 status 0', ['writing 2 at 0 unanswered']],
    [
      `write aa01 ${LONG}`,
      'wrote aa01 status 0',
      ['preparing 18 at 0', 'preparing 7 at 18', 'execute true'],
    ],
    ['read aa01', `read aa01 ${LONG} status 0`, ['reading from 0', 'reading from 22']],
    ['begin; Gatt.write aa01 05', 'wrote aa01 status 0', ['preparing 1 at 0']],
    ['execute', 'executed 0', ['execute true']],
    ['begin; Gatt.write aa01 06', 'wrote aa01 status 0', ['preparing 1 at 0']],
    ['abort', 'executed 0', ['execute false']],
    ['read aa01', 'read aa01 05 status 0', ['reading from 0']],
    ['listen aa01; Gatt.configure aa01 0100', 'configured aa01 status 0', []],
    ['describe aa01 2902', 'described 0100 status 0', []],
  ] as const) {
    const [heard, served] = await both(`Gatt.${command}`);
    expect([command, heard.at(-1), served]).toEqual([command, outcome, seen]);
  }

  expect(await server.run(`Server.send ${LONG}`, 50)).toEqual(['sent 0']);
  expect(await both('Gatt.mtu 100')).toEqual([
    [`changed aa01 ${LONG.slice(0, 40)}`, 'mtu 100'],
    ['mtu 100'],
  ]);
  await server.run(`Server.send ${LONG}`, 50);
  expect(await client.news()).toEqual([`changed aa01 ${LONG}`]);
  expect(link.traffic.map(({ summary }) => summary)).toContain('Cancel the prepared writes');

  expect(await both('Gatt.disconnect')).toEqual([
    ['state 0 status 0 on binder'],
    ['client 0 on binder'],
  ]);
  expect(await both(`Gatt.connect ${address}`)).toEqual(connected);
  expect(await server.run('Server.cancel', 50)).toEqual(['client 0 on binder']);
  expect(await client.news()).toEqual(['state 0 status 19 on binder']);
  await server.run('Server.close', 50);
  await both(`Gatt.connect ${address}`);
  expect(await client.run('Gatt.tree', 50)).toEqual(['tree: 1800[ 2a00:2 ]']);
  await link.setFaults({ outOfRange: true }, 50);
  expect(await client.news()).toEqual(['state 0 status 8 on binder']);
});

test('a car kit is told the track and its state, and its buttons reach the app', async () => {
  const radio = await startRadio(18);
  const kit = await radio.attach('virtual:car-kit');
  expect(await radio.run('Music.start; Server.open; Adapter.bonded')).toEqual(
    expect.arrayContaining(['bonded: [Car kit]', 'added aa00 status 0']),
  );
  for (const button of ['next', 'previous', 'play', 'pause'] as const)
    await kit.control({ type: 'press', button }, 100);
  expect(await radio.news()).toEqual(['key 87', 'key 88', 'key 126', 'key 127']);
  expect(await kit.control({ type: 'display' })).toEqual({
    track: { title: 'Song 2', artist: 'Lab', album: 'Tests', lengthMillis: 200_000 },
    playback: { status: 'paused', positionMillis: null },
  });
  expect(kit.traffic.map(({ summary }) => summary)).toEqual(
    expect.arrayContaining(['Track: Song 1, Lab, Tests, 200 s', 'Status: playing', 'Button: next']),
  );
  await radio.run('Adapter.disable');
  await kit.control({ type: 'press', button: 'next' }, 100);
  expect(await radio.news()).toEqual([]);
});

test('below level 18 a car kit has only its buttons', async () => {
  const radio = await startRadio(17);
  const kit = await radio.attach('virtual:car-kit');
  await radio.run('Music.start');
  await kit.control({ type: 'press', button: 'next' }, 100);
  expect(await radio.news()).toEqual(['key 87']);
  expect(await kit.control({ type: 'display' })).toEqual({ track: null, playback: null });
});

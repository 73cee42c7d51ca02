import { describe, expect, test } from 'vitest';
import { startRadio } from '../support/bluetooth';
import { linkDevices } from '../support/device';

const REQUEST = 'Adapter.open android.bluetooth.adapter.action.REQUEST_';
const REFUSED = 'read failed, socket might closed or timeout, read ret: -1';
const ENDED = 'bt socket closed, read return: -1';
const CHAT = 'fa87c0d0-0000-4000-8000-0800200c9a66';

describe('the adapter', () => {
  test('is switched off by an app, and on by the user', async () => {
    const radio = await startRadio(21);
    expect(await radio.run('Adapter.watch STATE_CHANGED; Adapter.disable')).toEqual([
      'disable: true',
      'STATE_CHANGED PREVIOUS_STATE=12 STATE=13',
      'STATE_CHANGED PREVIOUS_STATE=13 STATE=10',
    ]);
    expect(await radio.run(`Adapter.scanner; OldScans.start; ${REQUEST}ENABLE`)).toEqual([
      'scanner: false',
      'start: false',
    ]);
    expect(await radio.texts()).toContain('An app wants to turn on Bluetooth.');
    await radio.tap('Deny');
    expect(await radio.run(`Adapter.state; ${REQUEST}ENABLE`)).toEqual(['result 0', 'state: 10']);
    await radio.tap('Allow');
    expect(await radio.news()).toEqual([
      'STATE_CHANGED PREVIOUS_STATE=10 STATE=11',
      'STATE_CHANGED PREVIOUS_STATE=11 STATE=12',
      'result -1',
    ]);
    expect(await radio.run(`${REQUEST}ENABLE`)).toEqual(['result -1']);
    expect((await radio.run('Adapter.address'))[0]).not.toContain('02:00:00');
  });

  test('hides its address from 23, and ignores disable for target 33', async () => {
    const radio = await startRadio(33);
    expect(await radio.run('Adapter.address; Adapter.disable; Adapter.state')).toEqual([
      'address: 02:00:00:00:00:00',
      'disable: false',
      'state: 12',
    ]);
  });

  test('discovers a BLE peripheral, and pairs with it', async () => {
    const radio = await startRadio(23);
    const { address } = (await radio.attach('virtual:heart-rate')).peripheral.description;
    expect(
      await radio.run(
        'Adapter.watch DISCOVERY_STARTED,FOUND,DISCOVERY_FINISHED,BOND_STATE_CHANGED; Adapter.discover',
        14_000,
      ),
    ).toEqual([
      'discover: true',
      'DISCOVERY_STARTED',
      `FOUND CLASS=1f00 DEVICE=${address} NAME=Dreamlab HRM RSSI=-55`,
      'DISCOVERY_FINISHED',
    ]);
    expect(await radio.run(`Adapter.bond ${address}`)).toEqual([
      'bond: true',
      `BOND_STATE_CHANGED BOND_STATE=11 DEVICE=${address} PREVIOUS_BOND_STATE=10`,
      `BOND_STATE_CHANGED BOND_STATE=12 DEVICE=${address} PREVIOUS_BOND_STATE=11`,
    ]);
    expect(await radio.run('Adapter.bonded')).toEqual(['bonded: [Dreamlab HRM]']);
  });
});

describe('RFCOMM', () => {
  test('to a serial port carries 100 kB whole, and ends when the port goes', async () => {
    const radio = await startRadio(10);
    const port = await radio.attach('virtual:serial-echo', { face: 'rfcomm' });
    expect(await radio.run('Sockets.choose; Sockets.echo 100000', 2000)).toEqual(['echo: true']);
    expect(await radio.run('Sockets.connect 1105 secure')).toEqual([REFUSED]);
    expect(await radio.run('Sockets.connect 1101 insecure')).toEqual([
      expect.stringMatching(/^connected to /),
    ]);
    expect(await radio.run('Sockets.send hello')).toEqual(['got hello']);
    await port.setFaults({ outOfRange: true });
    expect(await radio.run('Sockets.send again')).toEqual([
      ENDED,
      'java.io.IOException: Broken pipe',
    ]);
    expect(await radio.run('Sockets.connect 1101 secure', 6000)).toEqual([REFUSED]);
  });

  test('between two devices: only a secure connection pairs them', async () => {
    const [server, client] = [await startRadio(19), await startRadio(31)];
    await linkDevices(server, client, 'bluetooth');
    await server.run('Adapter.rename Server');
    await client.run('Adapter.rename Client');
    expect(
      await client.run(`Adapter.bonded; Sockets.choose; Sockets.connect ${CHAT} secure`),
    ).toEqual(['bonded: [Server]', REFUSED]);
    expect(await server.run(`Sockets.listen ${CHAT} secure 100`)).toEqual(['Try again']);
    await client.run('Adapter.unbond');

    for (const [service, kind, bonded] of [
      ['1101', 'insecure', '[]'],
      ['1102', 'secure', '[Server]'],
    ]) {
      await server.run(`Sockets.listen ${service} ${kind} 0`);
      expect(await client.run(`Sockets.connect ${service} ${kind}`)).toEqual([
        'connected to Server',
      ]);
      expect(await client.run('Sockets.send ping; Adapter.bonded')).toEqual([`bonded: ${bonded}`]);
      expect(await server.run('Sockets.send pong; Sockets.close')).toEqual([
        'connected to Client',
        'got ping',
        ENDED,
      ]);
      expect(await client.news()).toEqual(['got pong', ENDED]);
    }
  });

  test('a linked device is found only while it is discoverable', async () => {
    const [seeker, hider] = [await startRadio(19), await startRadio(19)];
    await linkDevices(seeker, hider, 'bluetooth');
    await hider.run('Adapter.rename Hider');
    expect(await seeker.run('Adapter.watch FOUND; Adapter.discover', 1000)).toEqual([
      'discover: true',
    ]);
    await hider.run(`${REQUEST}DISCOVERABLE`);
    await hider.tap('Allow');
    expect(await hider.news()).toContain('result 30');
    expect(await seeker.news()).toEqual([
      expect.stringMatching(/^FOUND CLASS=5a020c .* NAME=Hider/),
    ]);
  });
});

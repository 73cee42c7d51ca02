/** tshark judges the pcapng. */
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { freshSetup, parseDeviceSpec } from '../../src/main/lab/device-spec';
import { SessionWriter } from '../../src/main/lab/session';
import { buildAdvertising } from '../../src/shared/bluetooth/advertising';
import { fullUuid, NordicUart } from '../../src/shared/bluetooth/uuids';
import { dreamlab } from '../support/command';
import { exportFolder } from '../support/export';

const { record, exported, flow, pathFor } = exportFolder();
const DAMAGE = ['_ws.malformed', '_ws.expert.severity'];
const WARNING = 0x600000;

/** Gives the packets, each with the named fields, having found none of them damaged. */
async function dissect(path: string, fields: string[]) {
  const all = ['frame.interface_name', 'frame.comment', '_ws.col.Info', ...DAMAGE, ...fields];
  const args = ['-r', path, '-T', 'json', ...all.flatMap((field) => ['-e', field])];
  const { stdout } = await promisify(execFile)('tshark', args, { maxBuffer: 1 << 28 });
  const packets = JSON.parse(stdout).map(({ _source }) => _source.layers);
  expect(
    packets.filter((each) => each[DAMAGE[0]] || each[DAMAGE[1]]?.some((level) => level >= WARNING)),
  ).toEqual([]);
  return { packets, values: (field: string) => packets.flatMap((each) => each[field] ?? []) };
}

const RATE = 'btatt.heart_rate_measurement.value.8';

test('the heart-rate sample is dissected down to its readings, from the start or from later', async () => {
  const { session, runs } = await record(
    'resources/samples/heart-rate/app.apk',
    ...'--device phone@18 --device phone@31 --attach virtual:heart-rate --attach virtual:ntag213 --grant --for 5s'.split(
      ' ',
    ),
  );
  const out = pathFor('pcapng');
  expect((await dreamlab('export', session, '--out', out)).stderr).toMatch(
    /cannot write NFC traffic/,
  );
  const whole = await dissect(out, [RATE]);
  expect(new Set(whole.values('frame.interface_name'))).toEqual(
    new Set(['phone@18 ble', 'phone@31 ble']),
  );
  const readings = whole.packets.filter(
    (each) => each[RATE] && each['frame.interface_name'][0] === 'phone@31 ble',
  );
  expect(readings.length).toBeGreaterThan(2);
  expect(runs[1].texts).toContain(readings.at(-1)[RATE][0]);
  expect(readings[0]['_ws.col.Info'][0]).toContain('Heart Rate Measurement');
  expect(readings[0]['frame.comment']).toBeUndefined();
  expect(whole.values('frame.comment')).toContainEqual(
    expect.stringMatching(/^Reconstructed: discovery/),
  );

  const late = await dissect(
    await exported(session, 'pcapng', '--device', 'phone@31', '--from', '2.5s'),
    [RATE],
  );
  const { length } = late.values(RATE);
  expect(length).toBeLessThan(readings.length);
  expect(late.values(RATE)).toEqual(readings.slice(-length).flatMap((each) => each[RATE]));
});

test.each([
  ['usb-serial', '0x2341', 'usb.capdata', '68690d0a'.repeat(2), /SET LINE CODING/],
  ['ftdi-serial', '0x0403', 'ftdi-ft.if_a_rx_payload', '68690d0a', /SetBaudRate/],
])(
  'the serial terminal on virtual:%s is dissected by its class',
  async (name, vendor, field, bytes, request) => {
    const { session } = await record(
      'resources/samples/serial-terminal/app.apk',
      ...['--device', 'phone@23', '--attach', `virtual:${name}`, '--grant'],
      ...[
        '--flow',
        flow(
          'dev.dreamlab.serial',
          'launchApp',
          'tapOn: { id: input }',
          'inputText: hi',
          'tapOn: Send',
        ),
      ],
    );
    const { values } = await dissect(await exported(session, 'pcapng'), ['usb.idVendor', field]);
    expect(values('usb.idVendor')).toEqual([vendor]);
    expect(values(field).join('')).toBe(bytes);
    expect(values('_ws.col.Info')).toContainEqual(expect.stringMatching(request));
  },
);

test("a USB device's own transfers are there as they were recorded", async () => {
  const { session } = await record(
    'test/apps/usb/app.apk',
    ...'--activity .Mtp --device phone@19 --attach virtual:mtp-camera --grant'.split(' '),
  );
  const fields = ['usb.bInterfaceClass', 'usb.capdata', 'usb.request_in', 'usb.urb_type'];
  const { packets, values } = await dissect(await exported(session, 'pcapng'), fields);
  const carried = packets.filter((each) => each['usb.capdata']);
  expect(new Set(carried.flatMap((each) => each['usb.bInterfaceClass']))).toEqual(
    new Set(['0x06']),
  );
  // PTP's OpenSession, and the start of a JPEG.
  expect(values('usb.capdata')).toContainEqual(expect.stringMatching(/^1000000001000210/));
  expect(values('usb.capdata').join('')).toContain('ffd8ff');
  expect(values('usb.request_in')).toHaveLength(
    values('usb.urb_type').filter((type) => type === "'C'").length,
  );
});

test('long values, indications, errors and two peripherals at once are sound ATT', async () => {
  const session = pathFor('dreamlab');
  const writer = new SessionWriter(session, {});
  const setup = freshSetup(await parseDeviceSpec('phone@23'));
  writer.write({ type: 'boot', time: 0, device: 1, name: 'phone@23', pace: 'virtual', setup });
  let time = 0;
  const hear = (message) =>
    writer.write({ type: 'traffic', time: ++time, device: 1, spec: 'ble', message, entry: null });
  const exchange = (link, request, value) => {
    hear({ type: 'request', link, id: 1, request });
    hear({ type: 'reply', link, id: 1, result: { ok: true, value } });
  };
  const NAME = 'A name that is far too long for one advertisement';
  const descriptors = [{ uuid: fullUuid('2902'), handle: 4 }];
  const characteristic = (uuid, handle) => ({
    uuid: fullUuid(uuid),
    handle,
    properties: 0x3a,
    descriptors: handle === 3 ? descriptors : [],
  });
  ['2a37', '2a1c'].forEach((uuid, at) => {
    const link = at + 1;
    const advertisement = {
      record: buildAdvertising({ name: at ? NAME : 'Short' }),
      rssi: -50,
      connectable: true,
    };
    const description = { address: `C0:00:00:00:00:0${link}`, advertisement, intervalMillis: 100 };
    hear({
      type: 'attach',
      link,
      info: { id: link, bus: 'ble', name: 'Test', description, granted: true },
    });
    exchange(link, { type: 'connect' }, { status: 0 });
    const characteristics = [
      characteristic(uuid, 3),
      characteristic('2a29', 6),
      characteristic(NordicUart.receive, 8),
    ];
    exchange(
      link,
      { type: 'discover' },
      { status: 0, services: [{ uuid: NordicUart.service, handle: 1, characteristics }] },
    );
  });
  const text = new TextEncoder().encode(NAME);
  exchange(
    2,
    { type: 'write', handle: 4, value: Uint8Array.of(2, 0), withResponse: true },
    { status: 0 },
  );
  hear({
    type: 'event',
    link: 1,
    event: { type: 'notification', handle: 3, value: Uint8Array.of(0, 77) },
  });
  hear({
    type: 'event',
    link: 2,
    event: { type: 'notification', handle: 3, value: Uint8Array.of(0, 37, 0, 0, 0) },
  });
  exchange(2, { type: 'read', handle: 6 }, { status: 0, value: text });
  exchange(2, { type: 'write', handle: 8, value: text, withResponse: true }, { status: 0 });
  exchange(2, { type: 'read', handle: 8 }, { status: 2, value: new Uint8Array() });
  exchange(2, { type: 'read', handle: 8 }, { status: 133, value: new Uint8Array() });
  exchange(2, { type: 'mtu', mtu: 185 }, { status: 0, mtu: 100 });
  exchange(2, { type: 'rssi' }, { status: 0, rssi: -61 });
  exchange(2, { type: 'disconnect' }, null);
  writer.close();

  const expected = {
    'btcommon.eir_ad.entry.device_name': ['Short', NAME],
    [RATE]: ['77'],
    'btatt.temperature_measurement.flags': ['0x00'],
    'btatt.manufacturer_string': [NAME],
    'btatt.server_rx_mtu': ['100'],
    'bthci_evt.rssi': ['-50', '-50', '-61'],
    'bthci_evt.reason': ['0x16'],
  };
  const { values } = await dissect(await exported(session, 'pcapng'), [
    ...Object.keys(expected),
    'btatt.opcode',
    'btatt.error_code',
  ]);
  expect(Object.fromEntries(Object.keys(expected).map((field) => [field, values(field)]))).toEqual(
    expected,
  );
  expect(values('btatt.opcode')).toEqual(
    expect.arrayContaining(['0x1b', '0x1d', '0x1e', '0x16', '0x19']),
  );
  expect(values('btatt.error_code').slice(-2)).toEqual(['0x02', '0x0e']);
});

import { describe, expect, test } from 'vitest';
import { startDevice } from '../support/device';

/** Plays a scenario of the fixture against a peripheral that it may use. */
async function play(scenario: string, peripheral = 'virtual:usb-serial', spec = 'phone@29') {
  const device = await startDevice(spec);
  await device.install('usb');
  const plug = await device.attach(peripheral, { grant: true });
  await device.launch(scenario);
  const requests = () =>
    plug.traffic.filter(({ kind }) => kind === 'request').map(({ summary }) => summary);
  return { device, plug, requests, said: () => device.log('usb') };
}

describe('a serial port', () => {
  test('is a CDC-ACM device', async () => {
    expect((await play('.Descriptors')).said()).toEqual([
      'devices 1',
      '/dev/bus/usb/001/002 1002 2341:0043 class 2',
      'interface 0 class 2 83/3/16',
      'interface 1 class 10 02/2/64 81/2/64',
      'USB serial (CDC-ACM), 100 mA',
      'permission true, opens true',
      'serial DL000001',
    ]);
  });

  test.each(['usb-serial', 'ftdi-serial'])('%s echoes 100 kB', async (name) => {
    expect((await play('.Echo', `virtual:${name}`, 'phone@12')).said()).toEqual(['echoed true']);
  });

  test('is given the line coding, DTR and RTS', async () => {
    const { said, requests } = await play('.Lines');
    expect(said()).toEqual(['set 7', 'lines 0', 'got 7 true', 'nine bits -1']);
    expect(requests()).toEqual(['Set 115200 baud, 7E2', 'Set DTR on, RTS off']);
  });

  test('is given them through an FTDI chip, which sends its status when idle', async () => {
    const { said, requests } = await play('.Lines', 'virtual:ftdi-serial');
    expect(said()).toEqual(['status of 2 after 16']);
    expect(requests()).toEqual([
      'Set 115200 baud, 8N1',
      'Set 115200 baud, 7E2',
      'Set DTR on, RTS off',
    ]);
  });

  test('stays unseen by a device that is no USB host, and the log says so', async () => {
    const device = await startDevice('phone@10');
    await device.attach('virtual:usb-serial');
    expect(device.log('UsbService').join()).toContain('this device is no USB host');
  });
});

describe('transfers', () => {
  test('time out, keep to their range and need their interface', async () => {
    expect((await play('.Transfers')).said()).toEqual([
      'idle -1 after 200',
      'wrote 3',
      'read 3 ....abc.',
      'Buffer start or length out of bounds.',
      'descriptor 18 true',
      'second claim false',
      'closed -1 -1',
      'second claim true',
      'release true false',
    ]);
  });

  test('of 20,000 bytes move 16,384 below level 28, with no error', async () => {
    const { device, said } = await play('.Large', undefined, 'phone@27');
    expect(said()).toEqual([
      'bulkTransfer wrote 16384',
      'queue wrote 16384',
      'bulkTransfer read 16384',
      'queue without length refused',
    ]);
    expect(device.log('Dreamlab').join()).toContain(
      'usb-large-transfers does not apply below level 28',
    );
  });

  test('of 20,000 bytes move whole from level 28', async () => {
    const { device, said } = await play('.Large', undefined, 'phone@28');
    expect(said()).toEqual([
      'bulkTransfer wrote 20000',
      'queue wrote 20000',
      'bulkTransfer read 20000',
      'queue without length true',
    ]);
    expect(device.log('Dreamlab').join()).toContain('Rule usb-large-transfers:');
  });

  test("leave a request's buffer at its position below level 17", async () => {
    expect((await play('.Large', undefined, 'phone@16')).said()).toContain('queue wrote 0');
  });

  test('are queued, collected in order, cancelled and cut short by a detach', async () => {
    const { plug, said } = await play('.Requests');
    await plug.detach();
    expect(said()).toEqual([
      'this request is currently queued',
      'timed out',
      'true >0123456',
      'true >789',
      'cancel true true 0',
      'after detach null false',
    ]);
  });

  test('fail when the cable is pulled during a read, and work again when it is back', async () => {
    const { plug, said } = await play('.Replug');
    expect(said()).toEqual(['reading']);
    await plug.setFaults({ unplugged: true });
    await plug.setFaults({ unplugged: false });
    expect(said().slice(1)).toEqual([
      'read false, write -1',
      'USB_DEVICE_DETACHED',
      'USB_DEVICE_ATTACHED',
      'same name false, echoed true',
    ]);
  });

  test('free their interface when the app is stopped', async () => {
    const { device, said } = await play('.Replug');
    await device.handle.send({ type: 'forceStop', package: device.package });
    await device.launch('.Echo');
    expect(said()).toEqual(['reading', 'echoed true']);
  });
});

test('a device from a peripheral file answers as the file says', async () => {
  const { device, said, requests } = await play('.Gadget', 'test/apps/usb/gadget.yaml');
  expect(said()).toEqual([
    'version v1.2',
    'unknown request -1',
    'early -1',
    'late pong',
    'small buffer -1',
    'claim false, with force true',
    'report descriptor 8',
    'report [1, 2, 3]',
    'interface true, configuration false',
    'as a camera false',
  ]);
  expect(device.log('UsbDeviceConnection').join()).toContain('did not fit a read of 4 bytes');
  expect(requests()).toEqual(
    expect.arrayContaining(['OUT 0x01: "ping"', 'GET_DESCRIPTOR report 0']),
  );
});

test('a stalled device can be claimed, and its transfers time out', async () => {
  const device = await startDevice('phone@29');
  await device.install('usb');
  const plug = await device.attach('test/apps/usb/gadget.yaml', { grant: true });
  await plug.setFaults({ stalled: true });
  await device.launch('.Transfers');
  await device.advance(1000);
  expect(device.log('usb').slice(0, 3)).toEqual([
    'idle -1 after 200',
    'wrote -1',
    'read -1 ........',
  ]);
});

describe('an MTP camera', () => {
  const pictures = [
    'Dreamlab/MTP camera/DL000004',
    'Memory card of 512, used true',
    'DCIM holds 3',
    `IMG_0001.JPG 640x480 ${Date.UTC(2024, 5, 1, 9, 30)} true`,
    'thumbnail 160x120',
    'imported 640x480 true',
    'forbidden path false',
    'deleted true false null',
    'closed null',
  ];

  test('lists, shows, gives and deletes its pictures', async () => {
    const { said, plug } = await play('.Mtp', 'virtual:mtp-camera', 'phone@12');
    expect(said()).toEqual(pictures);
    expect(plug.traffic.map(({ summary }) => summary)).toEqual(
      expect.arrayContaining([
        'OUT 0x02: PTP command OpenSession(0x1)',
        'IN 0x81: PTP response InvalidObjectHandle',
      ]),
    );
  });

  test('gives a second device the same pictures, and is asked only once', async () => {
    const [first, second] = [await startDevice('phone@19'), await startDevice('phone@29')];
    const plug = await first.attach('virtual:mtp-camera', { grant: true });
    await plug.attach(second, { grant: true });
    for (const device of [first, second]) await device.install('usb');
    for (const device of [first, second]) await device.launch('.Mtp');
    expect([first.log('usb'), second.log('usb')]).toEqual([pictures, pictures]);
    expect(plug.traffic.filter(({ summary }) => summary.includes('OpenSession'))).toHaveLength(1);
  });

  test('takes a file, and gives it back whole and in part', async () => {
    expect((await play('.MtpChanges', 'virtual:mtp-camera')).said()).toEqual([
      'sent true',
      'Grüße.bin true',
      'part 12 true',
    ]);
  });

  test('tells of a new picture', async () => {
    const { plug, said } = await play('.MtpEvents', 'virtual:mtp-camera');
    await plug.control({ type: 'capture' });
    expect(said()).toEqual(['true IMG_0004.JPG', 'cancelled']);
  });
});

test('a pipe of file descriptors carries more than it holds', async () => {
  expect((await play('.Pipes')).said()).toEqual(['true -1 -1']);
});

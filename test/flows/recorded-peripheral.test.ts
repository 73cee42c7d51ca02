/** Records a virtual peripheral through a hub, and then asks the recording in other ways. */
import { expect, test } from 'vitest';
import { sourceOf } from '../../src/main/lab/peripherals/sources';
import { VirtualClock } from '../../src/main/peripherals/clock';
import { Hub } from '../../src/main/peripherals/Hub';
import { recordedLinks } from '../../src/main/peripherals/recorded/recorded-links';
import { RecordedPeripheral } from '../../src/main/peripherals/recorded/RecordedPeripheral';

function connect(make) {
  const clock = new VirtualClock();
  const hub = new Hub(clock);
  const traffic = [];
  hub.on('traffic', (_, message) => traffic.push({ time: clock.now(), spec: 'it', message }));
  const socket = hub.connect(1, () => {});
  void hub.add(make(clock)).attach(socket);
  const pass = (millis) => clock.advanceTo(clock.now() + millis);
  let id = 0;
  const ask = (request) => {
    socket.fromDevice({ type: 'request', link: 1, id: ++id, request });
    pass(100);
    return traffic.find(({ message }) => message.type === 'reply' && message.id === id)?.message
      .result;
  };
  const events = () =>
    traffic.flatMap(({ time, message }) => (message.event ? { time, ...message.event } : []));
  return { ask, pass, events, traffic };
}

const live = (spec) => connect((clock) => sourceOf(spec, clock, null));

function played({ traffic }) {
  const departures = [];
  let peripheral;
  const rig = connect((clock) => {
    peripheral = new RecordedPeripheral(recordedLinks(traffic)[0], clock, (it) =>
      departures.push(it),
    );
    return { spec: 'it', name: 'it', peripheral };
  });
  return { ...rig, departures, settle: () => peripheral.settle(Infinity) };
}

const write = (text) => ({ type: 'write', data: new TextEncoder().encode(text) });
const heard = (rig) => rig.events().map(({ data }) => new TextDecoder().decode(data));

test('an answer waits for all of its question, however that is split', () => {
  const port = live('virtual:serial-echo');
  for (const text of ['one', 'two', 'three']) port.ask(write(text));
  const again = played(port);
  again.pass(10_000);
  again.ask(write('on'));
  expect(heard(again)).toEqual([]);
  again.ask(write('etwo'));
  expect([heard(again), again.departures]).toEqual([['one', 'two'], []]);
  again.settle();
  expect(again.departures).toEqual(['It did not send [Write "three"]']);
});

test('notifications keep their distance from a subscription that comes late', () => {
  const subscribe = (rig, delay) => {
    rig.pass(delay);
    rig.ask({ type: 'connect' });
    const { services } = rig.ask({ type: 'discover' }).value;
    const { descriptors } = services
      .flatMap(({ characteristics }) => characteristics)
      .find(({ uuid }) => uuid.includes('2a37'));
    const { handle } = descriptors.find(({ uuid }) => uuid.includes('2902'));
    rig.ask({ type: 'write', handle, value: Uint8Array.of(1, 0), withResponse: true });
    rig.pass(3500);
    return rig
      .events()
      .filter(({ type }) => type === 'notification')
      .map(({ time, value }) => [Math.round(time - delay), value]);
  };
  const monitor = live('virtual:heart-rate');
  const readings = subscribe(monitor, 0);
  expect(readings.length).toBeGreaterThan(2);
  expect(subscribe(played(monitor), 20_000)).toEqual(readings);
});

test('a USB read may ask for another length', () => {
  const getDeviceInfo = Uint8Array.of(12, 0, 0, 0, 1, 0, 1, 0x10, 0, 0, 0, 0);
  const camera = live('virtual:mtp-camera');
  camera.ask({ type: 'write', endpoint: 2, data: getDeviceInfo });
  const { data } = camera.ask({ type: 'read', endpoint: 0x81, length: 4096 }).value;
  const again = played(camera);
  again.ask({ type: 'write', endpoint: 2, data: getDeviceInfo });
  const parts = [64, 4096].map((length) => again.ask({ type: 'read', endpoint: 0x81, length }));
  expect(parts.map(({ value }) => [...value.data])).toEqual([
    [...data.slice(0, 64)],
    [...data.slice(64)],
  ]);
});

test('a tag answers each frame as it did, and tells of one left out and one too many', () => {
  const read = (page) => ({ type: 'transceive', data: Uint8Array.of(0x30, page) });
  const tag = live('virtual:ntag213');
  const pages = [0, 4, 8].map((page) => tag.ask(read(page)));
  const again = played(tag);
  expect([0, 8, 12].map((page) => again.ask(read(page)))).toEqual([
    pages[0],
    pages[2],
    expect.objectContaining({ ok: false }),
  ]);
  expect(again.departures).toEqual([
    expect.stringMatching(/^It did not send .*30 04/),
    expect.stringMatching(/^It sent .*30 0c.*, which the recording does not have$/),
  ]);
});

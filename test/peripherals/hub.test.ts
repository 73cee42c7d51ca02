import { describe, expect, test } from 'vitest';
import { failed, succeeded } from '@shared/peripherals/link';
import { TRAFFIC_KEPT } from '@shared/peripherals/traffic';
import { sourceOf } from '../../src/main/lab/peripherals/sources';
import { every, VirtualClock } from '../../src/main/peripherals/clock';
import { Drivers } from '../../src/main/peripherals/drivers/Drivers';
import { Hub } from '../../src/main/peripherals/Hub';
import { Line } from '../../src/main/peripherals/Line';
import { SharedLine } from '../../src/main/peripherals/SharedLine';

const bytes = (text: string) => Uint8Array.from(Buffer.from(text));

/** Devices' sockets on an echoing port. */
function echoOn(count: number) {
  const clock = new VirtualClock();
  const hub = new Hub(clock);
  const station = hub.add(sourceOf('virtual:serial-echo', clock, new Drivers()));
  const ends = Array.from({ length: count }, (_, index) => {
    const arrivals = [];
    let link = 0;
    const socket = hub.connect(index + 1, (arrival) => {
      arrivals.push(arrival);
      link = arrival.link;
    });
    void station.attach(socket);
    let id = 0;
    return {
      socket,
      arrivals,
      write(text: string) {
        const request = { type: 'write' as const, data: bytes(text) };
        socket.fromDevice({ type: 'request', link, id: ++id, request });
        return () => socket.fromDevice({ type: 'cancel', link, id });
      },
      heard: () => Buffer.concat(arrivals.flatMap(({ event }) => event?.data ?? [])).toString(),
      results: () => arrivals.flatMap(({ result }) => (result ? (result.failure ?? 'ok') : [])),
    };
  });
  const differences = () =>
    hub.traffic
      .entries()
      .flatMap(({ kind, device, summary }) =>
        kind === 'difference' ? `${device}: ${summary}` : [],
      );
  return { clock, hub, station, ends, differences };
}

describe('faults', () => {
  test('a delay holds a request on its way out and an event on its way back, in order', () => {
    const { clock, station, ends } = echoOn(1);
    const [end] = ends;
    station.setFaults({ delayMillis: 100 });
    end.write('a');
    clock.advanceTo(99);
    expect(end.results()).toEqual([]);
    clock.advanceTo(150);
    station.setFaults({ delayMillis: 0 });
    end.write('b');
    expect([end.results(), end.heard()]).toEqual([['ok', 'ok'], '']);
    clock.advanceTo(200);
    expect(end.heard()).toBe('ab');
  });

  test('a stall loses nothing, but for a request that was cancelled', () => {
    const { clock, station, ends } = echoOn(1);
    const [end] = ends;
    station.setFaults({ stalled: true });
    end.write('a');
    end.write('b')();
    end.write('c');
    station.control({ type: 'send', data: bytes('!') });
    clock.advanceTo(60_000);
    expect([end.results(), end.heard()]).toEqual([['cancelled'], '']);
    station.setFaults({ stalled: false });
    expect([end.results(), end.heard()]).toEqual([['cancelled', 'ok', 'ok'], '!ac']);
  });

  test('out of range fails open and new requests, and loses events', () => {
    const { station, ends } = echoOn(1);
    const [end] = ends;
    station.setFaults({ delayMillis: 10 });
    end.write('a');
    station.setFaults({ outOfRange: true, delayMillis: 0 });
    end.write('b');
    station.control({ type: 'send', data: bytes('!') });
    station.setFaults({ outOfRange: false, gatt133: true });
    end.write('c');
    expect([end.results(), end.heard()]).toEqual([
      ['out-of-range', 'out-of-range', 'gatt-133'],
      '',
    ]);
    expect(end.arrivals.flatMap(({ inRange }) => inRange ?? [])).toEqual([false, true]);
  });

  test('what is plugged in again has a new link, and the same device drives it', () => {
    const { station, ends } = echoOn(2);
    station.setFaults({ unplugged: true });
    ends[0].write('lost');
    expect(station.phase).toBe('away');
    station.setFaults({ unplugged: false });
    ends[0].write('back');
    const links = ends[1].arrivals.map(({ type, link }) => `${type} ${link}`);
    expect(links).toEqual(['attach 1', 'detach 1', 'attach 2', 'event 2']);
    expect(ends[1].heard()).toBe('back');
  });
});

describe('one stream on several devices', () => {
  test('only the driver is sent, all hear it, and splitting is no difference', () => {
    const { clock, ends, differences } = echoOn(3);
    ends[1].write('hel');
    ends[0].write('hello');
    ends[1].write('lo');
    ends[2].write('help!');
    clock.advanceTo(60_000);
    expect(ends.map((end) => end.heard())).toEqual(['hello', 'hello', 'hello']);
    expect(ends[1].results()).toEqual(['ok', 'ok']);
    expect(differences()).toEqual(['3: At byte 3 it wrote 70 21, and the driver 6c 6f']);
  });

  test('bytes that only one side writes are a difference after a while', () => {
    const { clock, ends, differences } = echoOn(3);
    ends[0].write('ab');
    ends[1].write('a');
    ends[2].write('abcd');
    expect(differences()).toEqual([]);
    clock.advanceTo(5000);
    expect(differences()).toEqual([
      '2: It did not write 1 byte (62) that the driver wrote',
      '3: It wrote 2 bytes (63 64) that the driver did not',
    ]);
  });

  test('at the end of a run, only a lead that has stood a while is a difference', () => {
    const { clock, station, ends, differences } = echoOn(2);
    ends[1].write('a');
    station.settle(ends[1].socket);
    expect(differences()).toEqual([]);
    clock.advanceTo(600);
    station.settle(ends[1].socket);
    expect(differences()).toEqual(['2: It wrote 1 byte (61) that the driver did not']);
  });

  test('the next device drives when the driver leaves', () => {
    const { station, ends } = echoOn(2);
    station.detach(ends[0].socket);
    ends[1].write('mine');
    expect(ends.map((end) => end.heard())).toEqual(['', 'mine']);
  });
});

describe('requests and replies on several devices', () => {
  function shared() {
    const clock = new VirtualClock();
    const open = [];
    const request = (asked, answer) => {
      open.push({ asked, answer });
      return () => answer(failed('cancelled'));
    };
    const support = {
      share: ({ type }) => ({ kind: 'paired', channel: type, compare: type !== 'poll' }),
      decoder: () => ({ request: ({ type, value }) => ({ summary: `${type} ${value}` }) }),
    };
    const line = new Line({ request }, { delayMillis: 0 }, clock, null);
    const differences = [];
    const users = new SharedLine(line, support, clock, (_, text) => differences.push(text));
    users.join('driver');
    users.join('follower');
    const results = [];
    const ask = (user: string, type: string, value = 0) =>
      users.request(user, { type, value }, (result) =>
        results.push(`${user} ${result.ok ? result.value : result.failure}`),
      ) as () => void;
    return { clock, open, users, differences, results, ask };
  }

  test("a follower gets the driver's replies in order, whichever asks first", () => {
    const { open, differences, results, ask } = shared();
    ask('follower', 'set', 1);
    ask('driver', 'set', 1);
    ask('driver', 'set', 2);
    open.forEach(({ answer }, index) => answer(succeeded(`reply${index}`)));
    ask('follower', 'set', 3);
    expect(open).toHaveLength(2);
    expect(results).toEqual([
      'driver reply0',
      'follower reply0',
      'driver reply1',
      'follower reply1',
    ]);
    expect(differences).toEqual(['It sent set 3, and the driver set 2']);
  });

  test("the driver's time-outs are not shared, and a poll waits as long as it takes", () => {
    const { clock, open, results, ask } = shared();
    ask('follower', 'poll');
    ask('driver', 'poll')();
    clock.advanceTo(60_000);
    ask('driver', 'poll');
    open[1].answer(succeeded('data'));
    expect(results).toEqual(['driver cancelled', 'driver data', 'follower data']);
  });

  test('a request that the driver never makes fails, and is a difference', () => {
    const { clock, open, differences, results, ask } = shared();
    ask('follower', 'set', 7);
    clock.advanceTo(2000);
    expect([open, results]).toEqual([[], ['follower error']]);
    expect(differences).toEqual(['It sent set 7, and the driver did not']);
  });

  test('a device that comes late gets the reply that the driver had', () => {
    const { clock, open, users, differences, results, ask } = shared();
    ask('driver', 'connect');
    open[0].answer(succeeded('connected'));
    users.join('late');
    ask('late', 'connect');
    clock.advanceTo(2000);
    expect([results.at(-1), differences]).toEqual(['late connected', []]);
  });

  test('what a follower waits for is sent when it takes over', () => {
    const { open, users, results, ask } = shared();
    ask('follower', 'poll');
    users.leave('driver');
    open[0].answer(succeeded('data'));
    expect(results).toEqual(['follower data']);
  });
});

test('the traffic log decodes, plots, and keeps only the latest', () => {
  const { hub, ends } = echoOn(2);
  ends[0].write('volts: 3');
  ends[0].write('.3\n');
  expect(hub.traffic.entries(2).map(({ summary, sample }) => [summary, sample])).toEqual([
    ['Write "volts: 3"', undefined],
    ['Read "volts: 3"', undefined],
    ['Write ".3\\n"', undefined],
    ['Read ".3\\n"', { series: 'volts', value: 3.3 }],
  ]);
  for (let count = 0; count < 2 * TRAFFIC_KEPT; count++) ends[0].write('x');
  expect(hub.traffic.entries()).toHaveLength(TRAFFIC_KEPT);
  expect(hub.traffic.entries().at(-1).number).toBe(6 + 4 * TRAFFIC_KEPT);
});

test('a repeating timer makes up the ticks that a late one held up', () => {
  let now = 0;
  let fire;
  const clock = { now: () => now, after: (_, action) => ((fire = action), { cancel() {} }) };
  let ticks = 0;
  every(clock, 1, () => ticks++);
  now = 25.5;
  fire();
  expect(ticks).toBe(25);
});

import { describe, expect, test } from 'vitest';
import { Key } from '../support/device';
import { startProbe } from '../support/services';

const RECENTS = 187;

describe('a started service', () => {
  test('counts its starts, and stops itself only for the last', async () => {
    const { run } = await startProbe(23);
    expect(await run('start Local', 'start Local')).toEqual([
      'Local create',
      'Local start 1 flags=0',
      'Local start 2 flags=0',
    ]);
    expect(await run('stopSelf id=1')).toEqual(['stopSelfResult false']);
    expect(await run('stopSelf id=2')).toEqual(['stopSelfResult true', 'Local destroy']);
    expect(await run('stop Local')).toEqual(['stopService false']);
    expect(await run('start Local')).toEqual(['Local create', 'Local start 1 flags=0']);
    expect(await run('stop Local')).toEqual(['stopService true', 'Local destroy']);
    expect(await run('start Missing', 'bind Missing', 'unbind')).toEqual([
      'no service',
      'no service',
    ]);
  });

  test.each([
    ['STICKY_COMPATIBILITY', 0, ['Remote create']],
    ['STICKY', 1, ['Remote create', 'Remote start 2 flags=0 null']],
    ['NOT_STICKY', 2, []],
    ['REDELIVER_INTENT', 3, ['Remote create', 'Remote start 1 flags=1']],
  ])('comes back from a kill as START_%s says', async (_name, mode, expected) => {
    const { run, kill, wait } = await startProbe(23);
    await run(`start Remote mode=${mode}`);
    expect(await kill(':remote')).toEqual([]);
    expect(await wait(1500)).toEqual(expected);
  });

  test('gets again the starts that it has not stopped, and one that it died in', async () => {
    const { run, kill, wait } = await startProbe(23);
    await run('start Remote mode=3', 'start Remote mode=3', 'start Remote mode=3 : stopSelf id=1');
    await kill(':remote');
    expect(await wait(1500)).toEqual([
      'Remote create',
      'Remote start 2 flags=1',
      'Remote start 3 flags=1',
    ]);
    await run('stop Remote');
    await run('start Remote : die');
    expect(await wait(1500)).toEqual(['Remote create', 'Remote start 1 flags=2']);
  });

  test('waits longer for each restart, and stays down after a force stop', async () => {
    const { device, run, kill, wait, list } = await startProbe(23);
    await run('start Remote mode=1');
    await kill(':remote');
    await wait(1500);
    await kill(':remote');
    expect(await wait(3000)).toEqual([]);
    expect((await list()).restarting).toMatchObject([{ mode: 'sticky' }]);
    expect(await wait(1500)).toContain('Remote create');
    await device.handle.send({ type: 'forceStop', package: 'lab.services' });
    expect(await wait(60_000)).toEqual([]);
    expect(await list()).toEqual({ processes: [], restarting: [] });
  });

  test('is given up after its second crash', async () => {
    const { device, run, wait } = await startProbe(23);
    device.allowProblems = true;
    await run('start Remote : crash');
    await wait(60_000);
    expect(device.problems.map(({ summary }) => summary)).toEqual(
      Array(2).fill(
        expect.stringMatching(/Unable to start service probe.Probe\$Remote.*asked to crash/),
      ),
    );
  });

  test('is not responding after 20 s in a callback, and not after 5 s', async () => {
    const { device, run, wait } = await startProbe(23);
    expect([...(await run('start Remote : sleep 15000')), ...(await wait(16_000))]).toContain(
      'slept',
    );
    device.allowProblems = true;
    await run('start Remote : sleep 30000');
    await wait(21_000);
    expect(device.problems).toMatchObject([
      { kind: 'anr', summary: expect.stringMatching(/executing service .*Remote for 20 s/) },
    ]);
  });

  test('hears that its task was removed, or is stopped with it', async () => {
    const { device, run, wait } = await startProbe(23);
    await run('start Local mode=1', 'start WithTask mode=1');
    await device.press(RECENTS);
    await device.tap('Close Services');
    expect(await wait()).toEqual(['Local taskRemoved probe.Console', 'WithTask destroy']);
    expect(await wait(3000)).toEqual(['Local create', 'Local start 2 flags=0 null']);
  });

  test('prints its dump', async () => {
    const { device, run } = await startProbe(23);
    const component = 'lab.services/probe.Probe$Remote';
    const dump = async () => {
      const reply = device.handle.send({ type: 'dumpService', component, args: ['-a'] });
      await device.advance(100);
      return reply;
    };
    expect((await dump()).error).toBe(`The service ${component} is not running`);
    await run('start Remote');
    expect((await dump()).text).toBe('<b>Remote</b> [-a]\n');
  });
});

test('an IntentService works in order off the main thread, through a kill, and then stops', async () => {
  const { run, wait, kill } = await startProbe(23);
  const done = (job: number) => `job ${job} done on IntentService[jobs], heard on main`;
  await run('job 1', 'job 2');
  expect(await wait(2500)).toEqual([done(1)]);
  await kill(':worker');
  expect((await wait(4000)).sort()).toEqual(['Worker destroy', done(2)]);
});

describe('a bound service', () => {
  test('is asked once for each intent, and lives while it has clients', async () => {
    const { run } = await startProbe(23);
    expect(await run('bind Local')).toEqual([
      'Local create',
      'Local bind null',
      'a connected directly',
    ]);
    expect(await run('bind Local as=b')).toEqual(['b connected directly']);
    expect(await run('bind Local as=c action=other')).toEqual([
      'Local bind other',
      'c connected directly',
    ]);
    expect(await run('unbind as=a')).toEqual([]);
    expect(await run('unbind as=b')).toEqual(['Local unbind null']);
    expect(await run('unbind as=c')).toEqual(['Local unbind other', 'Local destroy']);
    expect(await run('unbind as=c')).toEqual([
      expect.stringMatching(/IllegalArgumentException: Service not registered/),
    ]);
  });

  test('that is also started needs both to end, and gets onRebind if it asked', async () => {
    const { run } = await startProbe(23);
    await run('start Local', 'bind Local', 'bind Local as=b action=again');
    expect(await run('unbind', 'unbind as=b')).toEqual(['Local unbind null', 'Local unbind again']);
    expect(await run('bind Local')).toEqual(['a connected directly']);
    expect(await run('bind Local as=b action=again')).toEqual([
      'b connected directly',
      'Local rebind again',
    ]);
    expect(await run('stop Local', 'unbind')).toEqual(['stopService true']);
    expect(await run('unbind as=b')).toEqual(['Local unbind again', 'Local destroy']);
  });

  test.each([
    [25, []],
    [26, ['a bindingDied']],
  ])('is not kept by a client without BIND_AUTO_CREATE, on level %i', async (level, died) => {
    const { run } = await startProbe(level);
    expect(await run('bind Local flags=0')).toEqual([]);
    expect(await run('start Local')).toContain('a connected directly');
    expect(await run('stop Local')).toEqual([
      'stopService true',
      'a disconnected',
      ...died,
      'Local unbind null',
      'Local destroy',
    ]);
  });

  test.each([
    [27, []],
    [28, ['a nullBinding']],
  ])('may give no binder, on level %i', async (level, told) => {
    const { run } = await startProbe(level);
    expect((await run('bind Local action=null')).slice(2)).toEqual(told);
  });

  test('is unbound from an activity that leaks it', async () => {
    const { device, run, wait } = await startProbe(23);
    await run('bind Local');
    await device.press(Key.BACK);
    expect(await wait()).toEqual(['Local unbind null', 'Local destroy']);
    expect(device.log('ActivityThread')[0]).toMatch(/Console has leaked ServiceConnection/);
  });
});

describe('another app', () => {
  test('needs the service to be exported, and its permission', async () => {
    const { run, addStranger } = await startProbe(23);
    await addStranger();
    for (const verb of ['start', 'stop', 'bind']) {
      expect(await run(`${verb} Local in=lab.services`, `${verb} Guarded in=lab.services`)).toEqual(
        [
          expect.stringMatching(/SecurityException: Not allowed to .* not exported from uid/),
          expect.stringMatching(/SecurityException: .* without permission lab.services.PRIVATE/),
        ],
      );
    }
    await run('bind Open in=lab.services');
    expect(await run('call describe')).toEqual([expect.stringContaining('sameUid=false caller=0')]);
  });

  test('holds a URI until it has stopped that start', async () => {
    const { run, addStranger, open } = await startProbe(9);
    const uri = 'content://lab.services.notes/shared/1';
    await addStranger();
    expect(await run(`start Open in=lab.services uri=content://lab.stranger.notes/secret`)).toEqual(
      [expect.stringMatching(/SecurityException: Provider .* does not allow granting/)],
    );
    await open('lab.services');
    const there = (line: string) => run(`start Open in=lab.stranger : ${line}`);
    expect(await run(`start Open in=lab.stranger uri=${uri} : access ${uri}`)).toContain(
      'access 0',
    );
    expect(await there(`access ${uri} modes=2`)).toContain('access -1');
    expect(await there(`watch ${uri}`)).toContain('access 0');
    expect([...(await there('stopSelf id=1')), ...(await run())]).toContain('access -1');
    expect([...(await run(`grant ${uri} to=lab.stranger`)), ...(await run())]).toEqual([
      'access 0',
    ]);
    expect([...(await run(`revoke ${uri}`)), ...(await run())]).toEqual(['access -1']);
  });
});

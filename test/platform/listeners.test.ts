import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { freshSetup, parseDeviceSpec } from '../../src/main/lab/device-spec';
import { Key, TestDevice } from '../support/device';

const [F1, F2, F3, F4] = [131, 132, 133, 134];
let device: TestDevice;

async function open(app: 'listened' | 'listeners', ...taps: string[]) {
  device.package = `test.${app}`;
  await device.launch(app === 'listened' ? '.Main' : '.Console');
  for (const label of taps) await device.tap(label);
}

const ring = async (number: string) => {
  const refusal = await device.handle.send({ type: 'ring', number });
  await device.advance();
  return refusal;
};

beforeAll(async () => {
  device = new TestDevice(freshSetup(await parseDeviceSpec('phone@18')));
  await device.install('listeners');
  await device.install('listened');
});
afterAll(() => device.handle.close());

describe('a notification listener', () => {
  test('gets nothing before consent', async () => {
    await open('listeners', 'Notifications', 'Listener');
    await device.tap('Cancel');
    expect(await device.texts()).toContain(
      'It must be declared with the permission android.permission.BIND_NOTIFICATION_LISTENER_SERVICE',
    );
    await open('listened', 'Post');
    expect(device.log('Listener')).toEqual([]);
  });

  test("hears of another app's notifications, and cancels one", async () => {
    await open('listeners', 'Notifications', 'Listener', 'Allow');
    await open('listened', 'Post', 'Cancel', 'Post');
    expect(device.log('Listener')).toEqual([
      'posted test.listened 2 Secret of 2',
      'removed 2',
      'posted test.listened 3 Secret of 2',
      'removed 3',
    ]);
  });

  test('is bound again after an update, and loses consent with its app', async () => {
    await device.install('listeners');
    await open('listened', 'Post');
    expect(device.log('Listener').at(-1)).toBe('posted test.listened 4 Secret of 2');
    await device.handle.send({ type: 'uninstall', package: 'test.listeners' });
    await device.install('listeners');
    await open('listened', 'Post');
    expect(device.log('Listener')).toHaveLength(5);
  });

  test('gets nothing once consent is withdrawn', async () => {
    await open('listeners', 'Notifications', 'Listener', 'Allow', 'Listener');
    await open('listened', 'Post');
    expect(device.log('Listener').slice(5)).toEqual(['refused']);
  });
});

describe('an incoming call', () => {
  test('is answered, and its number told only to apps with the permission', async () => {
    await open('listeners');
    await open('listened');
    const told = device.log('CallState').length;
    expect(await ring('not a number')).toMatch(/20 digits/);
    expect(await ring('5550100')).toBeNull();
    expect(await ring('5550101')).toBe('The device is in a call already');
    await device.tap('Answer');
    await device.tap('End call');
    expect(device.log('PhoneReceiver')).toEqual(
      ['RINGING', 'OFFHOOK', 'IDLE'].map((state) => `${state} 5550100`),
    );
    expect([...new Set(device.log('CallState').slice(told))]).toEqual(['1:', '2:', '0:']);
  });

  test("is declined with an app's quick response, and logged", async () => {
    await ring('+15550102');
    await device.tap("I'll call you back.");
    expect(device.log('Responder')).toEqual(["smsto +15550102 I'll call you back."]);
    expect(await device.texts()).not.toContain('Incoming call');
    await open('listeners');
    expect(device.log('CallLog')).toEqual(['5550100 1', '+15550102 3']);
  });
});

describe('an accessibility service', () => {
  test('gets the events that it declares, after consent', async () => {
    expect(device.log('Reader')).toEqual([]);
    await open('listeners', 'Services', 'Blind', 'Allow', 'Reader');
    expect((await device.texts()).join()).toContain('See and hold back the keys');
    await device.tap('Allow');
    await open('listened', 'Post');
    await device.type('o');
    expect(device.log('Reader')).toEqual([
      'capabilities 9',
      'TYPE_WINDOW_STATE_CHANGED test.listened.Main [Listened]',
      'TYPE_NOTIFICATION_STATE_CHANGED android.app.Notification [Secret]',
      'TYPE_VIEW_CLICKED android.widget.Button [Post] from Post',
      'TYPE_VIEW_TEXT_CHANGED android.widget.EditText [o]',
    ]);
    await device.type('ne two ');
  });

  test('has neither nodes nor keys without the capabilities', async () => {
    await device.press(F1);
    expect(device.log('Blind')).toEqual(['[Post] null null']);
  });

  test("reads and edits another process's window, and lets other keys through", async () => {
    expect(device.log('Tree')).toEqual([
      'Listened;one two ;Ready;Post;Cancel;Next;Check;Expose;Trace;',
    ]);
    await device.press(F2);
    expect((await device.view('#edit')).text).toBe(' two one');
    await device.press(Key.DEL);
    expect((await device.view('#edit')).text).toBe(' two on');
    await device.press(F3);
    expect(device.status?.foreground).toBe('test.listened/.Main$Second');
    await device.press(F4);
    expect(device.status?.foreground).toBe('test.listened/.Main');
  });

  test('loses the nodes that it holds when it is turned off', async () => {
    await open('listeners', 'Services');
    await device.press(F1);
    await device.tap('Reader');
    await device.tap('Blind');
    await open('listened', 'Post');
    expect(device.log('Reader').at(-1)).toBe('kept node works false');
  });
});

describe('a spell checker', () => {
  test('answers sessions once it is chosen', async () => {
    await open('listened', 'Check');
    await open('listeners', 'All');
    await device.drag([360, 1100], [360, 200]);
    await device.drag([360, 1100], [360, 200]);
    for (const label of ['Spell checker', 'Speller', 'Allow']) await device.tap(label);
    await open('listened', 'Check');
    expect(device.log('Spelling')).toEqual(['no checker', 'world 7', '2+5 would']);
  });

  test('underlines a misspelt word, and offers its suggestions', async () => {
    const { left, top, bottom } = (await device.view('#edit')).bounds;
    const isUnderlined = async () => {
      const pixel = await device.pixels();
      const column = Array.from({ length: bottom - top }, (_, y) => pixel(left + 60, top + y));
      return column.includes('#e53935');
    };
    await device.type('wrold peace');
    expect(await isUnderlined()).toBe(true);
    await device.tapAt(left + 60, (top + bottom) / 2);
    await device.tap('world');
    expect((await device.view('#edit')).text).toBe('world peace');
    expect(await isUnderlined()).toBe(false);
  });
});

test('StrictMode reports a file URI that leaves the app', async () => {
  await open('listened', 'Expose');
  expect(device.log('StrictMode').join()).toContain('file:///sdcard/a.txt');
});

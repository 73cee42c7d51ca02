// The interface additions of Android 2.3.3 to 4.3 and the smaller ones, as docs/platform.md lists them.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { freshSetup, parseDeviceSpec } from '../../src/main/lab/device-spec';
import { Key, startApp, TestDevice } from '../support/device';

const [DIGIT, LETTER, SPACE, MINUS, PLUS] = [7, 29, 62, 69, 81];
const Mode = {
  landscape: 0,
  sensorLandscape: 6,
  reverseLandscape: 8,
  fullSensor: 10,
  userLandscape: 11,
  userPortrait: 12,
  fullUser: 13,
  locked: 14,
};
const FROM_LEVEL_10 = ['speech.RecognizerResultsIntent', 'hardware.nfc'];
const FROM_LEVEL_12 = `util.LruCache view.ViewPropertyAnimator graphics.Camera#setLocation
  os.ParcelFileDescriptor#detachFd view.animation.Animation#setBackgroundColor
  webkit.CookieManager#allowFileSchemeCookies hardware.usb.host hardware.usb.accessory`.split(
  /\s+/,
);
const UP_TO_17 = [...FROM_LEVEL_10, ...FROM_LEVEL_12, 'graphics.Bitmap#setHasMipMap'];
const FROM_LEVEL_18 = `view.ViewOverlay view.ViewGroup#setLayoutMode animation.RectEvaluator
  text.BidiFormatter text.format.DateFormat#getBestDateTimePattern
  view.ViewTreeObserver#addOnWindowAttachListener hardware.bluetooth_le software.app_widgets
  software.home_screen software.input_methods BIND_NOTIFICATION_LISTENER_SERVICE
  SEND_RESPOND_VIA_MESSAGE`.split(/\s+/);

let device: TestDevice;

const said = () =>
  Object.fromEntries(device.log('additions').map((line) => line.split(/=(.*)/s, 2)));

async function edges(query: string) {
  const { left, top, right, bottom } = (await device.view(query)).bounds;
  return [left, top, right, bottom];
}

async function hold(rotation: number, millis?: number) {
  await device.handle.send({ type: 'rotate', rotation });
  await device.advance(millis);
}

async function rotationOf(mode: number, held: number) {
  await device.press(LETTER + mode);
  await hold(held);
  await device.press(SPACE);
  return Number(said().rotation);
}

async function speak(locale: string) {
  await device.handle.send({ type: 'configure', settings: { locale } });
  await device.advance();
}

const channels = (color: string) => [...Buffer.from(color.slice(1), 'hex')];
const span = (from: number, to: number) => Array.from({ length: to - from }, (_, at) => from + at);

function on(spec: string, tests: () => void) {
  describe(spec, () => {
    beforeAll(async () => {
      device = new TestDevice(freshSetup(await parseDeviceSpec(spec)));
      await device.install('additions');
    });
    afterAll(() => device.handle.close());
    tests();
  });
}

on('phone@18', () => {
  test('the small additions give their documented values', async () => {
    await device.launch();
    expect(said()).toEqual({
      bitmap: '512 true false true false',
      mipmap: 'false true ff00ff00',
      jpeg: 'ff808080',
      // 100 cos 60° is 50, which an eye 576 pixels away sees at 576 / (576 + 100 sin 60°) of that.
      camera: '43 50',
      distance: 'true 50',
      bidi: '\u200f\u202a15 Bay Street\u202c\u200f',
      bidiPlain: 'Bay',
      bidiForced: '\u200e\u202bBay\u202c\u200e',
      patterns: '[MMMM d, d. MMMM]',
      cache: '{a=1, c=3} 1',
      cookies: 'false late=2 null',
      descriptor: 'true 42 Already closed',
      rect: 'Rect(5, 10 - 20, 30)',
      gamepad: 'true false',
      subtype: 'qwerty true null false',
      speech: 'android.speech.RecognizerResultsIntent',
      calendar: '2013-07-24',
    });
  });

  test('a mipmapped picture shrinks evenly, and the cursor is the drawable asked for', async () => {
    const colors = [];
    for (const wait of [0, 500]) {
      await device.advance(wait);
      colors.push(await device.pixels());
    }
    const contrast = (y: number) => {
      const greys = span(2, 48).map((x) => channels(colors[0](x, y))[0]);
      return Math.max(...greys) - Math.min(...greys);
    };
    expect(contrast(325)).toBeLessThan(10);
    expect(contrast(375)).toBeGreaterThan(100);
    expect(colors.map((color) => color(26, 650))).toContain('#ff8000');
  });

  test('optical bounds line up what is seen, and are inherited', async () => {
    expect(await edges('#framed')).toEqual([-2, 96, 406, 158]);
    expect(await edges('#button')).toEqual([-8, 142, 208, 258]);
    expect(await edges('#clipped')).toEqual([0, 250, 400, 300]);
  });

  test('overlays draw over their host and take no touch, while animators run', async () => {
    await device.press(DIGIT + 1);
    const color = await device.pixels();
    expect([color(25, 25), color(75, 75), color(125, 75)]).toEqual([
      '#0000ff',
      '#ff0000',
      '#ffffff',
    ]);
    expect(color(550, 550)).toBe('#ff00ff');
    expect(color(350, 450)).toMatch(/^#(7f|80)ff(7f|80)$/);
    const fractions = device.log('fraction').map(Number);
    expect(fractions.length).toBeGreaterThan(10);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.at(-1)).toBe(1);
    await device.tapAt(550, 550);
    expect(said().clicked).toBeUndefined();

    await device.press(DIGIT + 2);
    const cleared = await device.pixels();
    expect([cleared(75, 75), cleared(550, 550)]).toEqual(['#0000ff', '#ffffff']);
    expect(await edges('#button')).toEqual([0, 150, 200, 250]);
  });

  test('a window animation has its background, and listeners hear of the window', async () => {
    await device.handle.send({ type: 'key', action: 'down', keyCode: DIGIT + 3, metaState: 0 });
    await device.handle.send({ type: 'key', action: 'up', keyCode: DIGIT + 3, metaState: 0 });
    await device.advance(300);
    expect((await device.pixels())(600, 900)).toMatch(/^#(7f7f7f|808080)$/);
    await device.advance();
    await device.press(Key.BACK);
    await device.press(Key.BACK);
    await device.advance();
    expect(device.log('window').slice(0, 4)).toEqual([
      'attached',
      'focus true',
      'focus false',
      'focus true',
    ]);
    expect(device.log('window').at(-1)).toBe('detached');
    expect(device.log('view')).toEqual(['attached', 'detached']);
  });

  test('a full-screen window chooses how the screen turns', async () => {
    await device.launch('.Turning');
    expect(said().overscan).toBe('true');
    const midway = async (animation: number) => {
      await device.press(DIGIT + animation);
      await hold(1, 120);
      const color = await device.pixels();
      await hold(0);
      return { corner: color(5, 5), middle: color(600, 360) };
    };
    expect(await midway(0)).toEqual({ corner: '#000000', middle: '#0000ff' });
    const [red, , blue] = channels((await midway(1)).middle);
    expect(Math.min(red, blue)).toBeGreaterThan(60);
    expect(await midway(2)).toEqual({ corner: '#0000ff', middle: '#0000ff' });
  });

  test('the user modes follow the sensor only while auto-rotate is on', async () => {
    expect(await rotationOf(Mode.landscape, 3)).toBe(1);
    expect(await rotationOf(Mode.reverseLandscape, 1)).toBe(3);
    expect(await rotationOf(Mode.userLandscape, 3)).toBe(3);
    expect(await rotationOf(Mode.locked, 0)).toBe(3);
    expect(await rotationOf(Mode.userPortrait, 2)).toBe(2);
    expect(await rotationOf(Mode.fullUser, 1)).toBe(1);
    await device.press(MINUS);
    expect(await rotationOf(Mode.fullUser, 1)).toBe(0);
    expect(await rotationOf(Mode.userPortrait, 2)).toBe(0);
    expect(await rotationOf(Mode.userLandscape, 3)).toBe(1);
    expect(await rotationOf(Mode.sensorLandscape, 3)).toBe(3);
    expect(await rotationOf(Mode.fullSensor, 0)).toBe(0);
    await device.press(PLUS);
  });

  test('a right-to-left locale mirrors margins, a spinner, a bar, a scroller and a list', async () => {
    await device.launch('.Words');
    const before = await device.pixels();
    const rows = [];
    for (const id of ['#spinner', '#progress', '#groups']) rows.push(await edges(id));
    await speak('he-IL');
    const after = await device.pixels();
    expect((await edges('#styled'))[2]).toBe(690);
    expect(await edges('first')).toMatchObject({ 0: 220, 2: 720 });
    await device.drag([100, rows[1][3] + 40], [600, rows[1][3] + 40]);
    expect(await edges('last')).toMatchObject({ 0: 0, 2: 500 });
    const marks = [
      [706, rows[0][3] - 14],
      [60, rows[1][1] + 20],
    ];
    for (const [x, y] of marks) {
      expect(before(x, y)).not.toBe(before(719 - x, y));
      expect(after(719 - x, y)).toBe(before(x, y));
    }
    const inked = (color: typeof before, xs: number[]) =>
      xs.some((x) => span(20, 80).some((y) => channels(color(x, rows[2][1] + y))[0] < 180));
    expect([inked(before, [30]), inked(after, [30]), inked(after, [689])]).toEqual([
      true,
      false,
      true,
    ]);
  });

  test('the accented pseudo-locale changes resources, but not keys, formats or literals', async () => {
    await speak('en-XA');
    expect(await device.texts()).toEqual(
      expect.arrayContaining(['[Ĝó ĥóɱé ···]', 'Hard coded', '[Šɱáĺĺ ··]']),
    );
    expect(said()).toMatchObject({
      bold: 'ĥóɱé',
      greeting: '[Ĥéĺĺó Ada, 3 ñéŵ ······]',
      key: 'sync_key',
    });
  });

  test('a fragment reads its tag, and a listener can keep a click on a bread crumb', async () => {
    await device.launch('.Crumbs');
    await device.tap('Outer');
    expect(await device.texts()).toEqual(expect.arrayContaining(['From the layout', 'Inner']));
    await device.tap('Outer');
    expect(await device.texts()).not.toContain('Inner');
    expect(device.log('crumb')).toEqual(['Outer', 'Outer']);
  });

  test('Settings turns auto-rotate off', async () => {
    await device.handle.send({ type: 'launch', package: 'com.android.settings' });
    await device.advance();
    await device.drag([360, 1000], [360, 100]);
    await device.tap('Auto-rotate screen');
    await device.launch('.Turning');
    expect(await rotationOf(Mode.fullUser, 1)).toBe(0);
  });

  test('has every addition', async () => {
    await device.launch('.Levels');
    expect(device.log('has').sort()).toEqual([...UP_TO_17, ...FROM_LEVEL_18].sort());
  });
});

on('phone@17', () => {
  test('has no pseudo-locale, no locked mode and nothing else of level 18', async () => {
    await speak('en-XA');
    await device.launch('.Words');
    expect(await device.texts()).toContain('Go home');
    await device.launch('.Levels');
    expect(device.log('has').sort()).toEqual(UP_TO_17.toSorted());
    await device.launch('.Turning');
    expect(await rotationOf(Mode.locked, 1)).toBe(1);
  });
});

test('level 10 has nothing of level 12', async () => {
  device = await startApp('phone@10', 'additions', '.Levels');
  expect(device.log('has')).toEqual(FROM_LEVEL_10);
});

test('the mirrored pseudo-locale runs text and layout from the right', async () => {
  device = await startApp('phone@21', 'additions', '.Words');
  await speak('ar-XB');
  expect(said().bold).toBe('\u200f\u202ehome\u202c\u200f');
  expect((await edges('#styled'))[2]).toBe(690);
});

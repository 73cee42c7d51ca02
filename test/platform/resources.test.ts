import { expect, test } from 'vitest';
import { startApp, startDevice } from '../support/device';

/** What one of the fixture's activities reports, by name. */
async function resultsOf(spec: string, activity: string) {
  const device = await startApp(spec, 'resources', activity);
  return Object.fromEntries(device.log('result').map((line) => line.split(/=(.*)/s).slice(0, 2)));
}

test('values, styles, files and XML', async () => {
  expect(await resultsOf('phone@19', '.Values')).toEqual({
    strings: 'Resources é 日本 😀 Ada has 3',
    styled: '2 6 1',
    level: 'v11',
    density: '2.0',
    numbers: '42 20.0 1 0 100.0',
    arrays: '[one, Resources] [1, 42]',
    plurals: '1 file 0 files',
    russian: '21 one 3 few 11 many',
    names: 'test.resources:string/name android:id/text1 true true 0',
    colors: 'ffff0000 800000ff ff00ff00',
    missing: 'String resource ID #0xc',
    mistyped: 'Resource ID #ID type #0x10 is not valid',
    // The default style counts only where no default style attribute does, and @null hides the theme.
    defaultAttribute: 'xml style attribute theme null ff0000ff 5',
    defaultStyle: 'xml style fallback fallback null ff0000ff 5',
    compiled: '2 7 text',
    overlay: 'ff0000ff ff00ff00 ff0000ff',
    files: 'r 6 [a.txt, deep]',
    missingAsset: 'none.txt',
    written: `<?xml version='1.0' encoding='UTF-8' ?><n:a k='"&lt;' xmlns:n="urn:n">é &amp; y<b /></n:a>`,
    read: 'urn:n a 1 "< 4 é & y 2 2 true',
    plainRead: '2 n:a x<y',
    malformed: '1',
  });
});

const ON_EVERY_LEVEL = {
  rounded: 'clear blue red',
  roundedSize: '30x20 [1,2][3,4]',
  gradient: 'red green blue',
  ring: 'clear blue',
  layers: 'red green blue',
  layerBounds: '[21,2][57,56]',
  inset: 'clear red clear',
  clip: 'clear red',
  scale: 'clear red',
  rotate: 'blue red',
  levels: 'blue',
  ninePatch: 'blue green blue',
  ninePatchSize: '24x24 [10,10][10,10]',
  bitmapWidth: '16',
  tiles: 'red green',
  released: 'red',
  stateChanges: 'true false',
  pressed: 'green',
  sameState: 'true false',
  copy: 'blue green',
  original: 'red',
  systemIcon: 'true true true true',
  endless: 'Recursive reference in drawable',
  firstFrame: 'red',
  lastFrame: 'blue',
  fadeStart: 'red',
  fadeEnd: 'blue',
};

test('drawables on Lollipop', async () => {
  expect(await resultsOf('phone@21', '.Drawables')).toEqual({
    ...ON_EVERY_LEVEL,
    vector: 'clear red clear blue',
    tinted: 'clear green',
    inTransition: 'red',
    afterTransition: 'green',
    themed: 'blue',
    needsTheme: 'true',
    themedLate: 'blue',
    moved: 'green',
  });
});

test('drawables on Gingerbread, which has no vectors', async () => {
  expect(await resultsOf('phone@10', '.Drawables')).toEqual({
    ...ON_EVERY_LEVEL,
    vector: 'invalid drawable tag vector',
  });
});

test('a system resource that the lab lacks is a gap, which the app cannot catch', async () => {
  const device = await startDevice('phone@29');
  device.allowProblems = true;
  await device.install('resources');
  await device.launch('.MissingSystemResource');
  expect(device.problems).toMatchObject([
    { kind: 'unsupported', member: 'The system resource 0x0108fff0' },
  ]);
  expect(device.log('result')).toEqual([]);
});

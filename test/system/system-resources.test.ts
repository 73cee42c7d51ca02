// Holds resources/system/framework.apk against Android's own resources, as aapt2 reads both.
import { beforeAll, expect, test } from 'vitest';
import { R } from '@android/R';
import { dumpResources, REFERENCE_APK } from '../../scripts/system-resources/aapt.mjs';

type Table = Map<string, { id: number; isPublic: boolean; lines: string[] }>;
let ours: Table;
let android: Table;

const read = (apk: string): Table =>
  new Map(dumpResources(apk).map((resource) => [`${resource.type}/${resource.name}`, resource]));

beforeAll(() => {
  ours = read('resources/system/framework.apk');
  android = read(REFERENCE_APK);
});

const publicNames = (type = '') =>
  [...android]
    .filter(([name, { isPublic }]) => isPublic && name.startsWith(type))
    .map(([name]) => name);

/** A value in the default configuration, with references to other plain values followed. */
function plain(table: Table, value: string | undefined): string | undefined {
  if (!value || !/^@(color|dimen|integer|bool)\//.test(value)) return value;
  return plain(
    table,
    table
      .get(value.slice(1))
      ?.lines.find((line) => line.startsWith('() '))
      ?.slice(3),
  );
}

/** What a style gives an attribute, itself or through its parents. */
function styleValue(table: Table, style: string, attribute: string): string | undefined {
  const [head, ...rest] = table.get(`style/${style}`)?.lines ?? [];
  const end = rest.findIndex((line) => line.startsWith('('));
  const item = rest
    .slice(0, end < 0 ? undefined : end)
    .find((line) => line.startsWith(`${attribute}(`));
  if (item) return plain(table, item.slice(item.indexOf('=') + 1));
  const parent = /parent=style\/(\S+)/.exec(head)?.[1];
  return parent && styleValue(table, parent, attribute);
}

test("every public resource has Android's id, in the APK and in R", () => {
  const absent = [];
  for (const name of publicNames()) {
    const [type, entry] = name.split('/');
    const id = android.get(name)?.id;
    expect(R[type as keyof typeof R], name).toHaveProperty([entry.replaceAll('.', '_')], id);
    if (ours.has(name)) expect(ours.get(name)?.id, name).toBe(id);
    else absent.push(name);
  }
  // What configures system apps, and WebView's error pages.
  expect(absent.filter((name) => !/\/config_|^raw\//.test(name))).toEqual([]);
});

test("attributes have Android's formats, enums and flags", () => {
  const facts = (table: Table, name: string) =>
    table
      .get(name)
      ?.lines.map((line) => line.replace(/\(0x\w+\)| (min|max)=\S+/g, ''))
      .sort();
  for (const name of publicNames('attr/'))
    expect(facts(ours, name), name).toEqual(facts(android, name));
});

test("public colours, dimensions and integers have Android's values", () => {
  const names = ['color/', 'dimen/', 'integer/'].flatMap(publicNames);
  const values = names.filter((name) => !plain(android, `@${name}`)?.startsWith('(file)'));
  expect(values.length).toBeGreaterThan(25);
  for (const name of values) expect(plain(ours, `@${name}`), name).toBe(plain(android, `@${name}`));
});

const THEME_METRICS =
  'colorBackground disabledAlpha backgroundDimAmount windowTitleSize actionBarSize listPreferredItemHeight listPreferredItemHeightSmall listPreferredItemPaddingLeft scrollbarSize dialogPreferredPadding';
const WINDOW_SWITCHES = 'windowNoTitle windowFullscreen windowIsFloating windowShowWallpaper';

function expectSame(style: string, attributes: string) {
  for (const attribute of attributes.split(' ')) {
    const expected = styleValue(android, style, attribute);
    expect(expected, `${style} ${attribute}`).toBeTruthy();
    expect.soft(styleValue(ours, style, attribute), `${style} ${attribute}`).toBe(expected);
  }
}

test.each([
  ['Theme', THEME_METRICS],
  ['Theme.Light', THEME_METRICS],
  ['Theme.Holo', THEME_METRICS],
  ['Theme.Holo.Light', THEME_METRICS],
  [
    'Theme.Material',
    `${THEME_METRICS} colorPrimary colorPrimaryDark colorAccent colorBackgroundFloating`,
  ],
  [
    'Theme.Material.Light',
    `${THEME_METRICS} colorPrimary colorPrimaryDark colorBackgroundFloating`,
  ],
  ['Widget.Holo.Button', 'minWidth minHeight'],
  ['Widget.Material.Button', 'minWidth minHeight'],
  ['Widget.Holo.SeekBar', 'minHeight maxHeight thumbOffset'],
  ['Widget.ProgressBar.Large', 'minWidth maxHeight indeterminateDuration'],
  ['Widget.RatingBar', 'minHeight maxHeight'],
  ['Widget.Holo.CompoundButton.Switch', 'switchMinWidth switchPadding thumbTextPadding'],
])("%s has Android's metrics", expectSame);

test('every public theme gives the same kind of window', () => {
  const themes = publicNames('style/Theme.').filter(
    (name) => !/Voice|Leanback|Settings$/.test(name),
  );
  for (const name of themes) expectSame(name.slice('style/'.length), WINDOW_SWITCHES);
});

test("the public text sizes are Android's", () => {
  const sized =
    /^style\/TextAppearance(\.Holo|\.Material)?(\.(Large|Medium|Small|Display\d|Headline|Title|Subhead|Body\d|Caption|Button|Menu|DialogWindowTitle))?(\.Inverse)?$/;
  for (const name of publicNames().filter((each) => sized.test(each)))
    expectSame(name.slice('style/'.length), 'textSize');
});

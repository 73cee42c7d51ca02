/** The APK parsers, judged by what the SDK's aapt says of the same files. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Apk } from '@apk/Apk';
import { ValueType } from '@apk/resources/values';
import { buildTool, platformFile } from '../../scripts/android-sdk.mjs';
import { contentsOf } from '../apk/table-contents';

const APPS = [
  'test/apps/resources/app.apk',
  'node_modules/android-apidemos/bin/ApiDemos-debug.apk',
  'node_modules/apidemos-3/apks/ApiDemos-debug.apk',
  'node_modules/apidemos-5/apks/ApiDemos-debug.apk',
];

const aapt = (...words: string[]) =>
  execFileSync(buildTool('aapt'), words, { encoding: 'utf8', maxBuffer: 1 << 28 });
const found = (text: string, pattern: RegExp) =>
  [...text.matchAll(pattern)].map((match) => match.slice(1).join(' '));
const hex = (value: number, digits = 8) => (value >>> 0).toString(16).padStart(digits, '0');
const escaped = (text: string) => text.replace(/[\\"]/g, '\\$&').replaceAll('\n', '\\n');

test.each([...APPS, platformFile('android.jar')])('the resource table of %s', (file) => {
  const dump = aapt('dump', '--values', 'resources', file);
  const entries = contentsOf(new Apk(readFileSync(file)).resources);
  const values = entries.filter(({ items }) => !items).map(({ value }) => value);
  expect(entries.length).toBeGreaterThan(50);
  expect(entries.map(({ id, name }) => `${hex(id)} ${name}`)).toEqual(
    found(dump, /^ {8}resource 0x(\w+) [\w.]+:(\S+): /gm),
  );
  expect(values.flatMap((value) => (typeof value === 'string' ? escaped(value) : []))).toEqual(
    found(dump, /^ {10}\(string(?:8|16)\) "([^\n]*)"$/gm),
  );
  expect(
    values.flatMap((value) =>
      typeof value === 'string' ? [] : `${hex(value.type, 2)} ${hex(value.data)}`,
    ),
  ).toEqual(found(dump, /: t=0x(?!03)(\w+) d=0x(\w+)/g));
  expect(
    entries.flatMap(({ parent = 0, items }) => (items ? `${hex(parent)} ${items.length}` : [])),
  ).toEqual(found(dump, /Parent=0x(\w+)\(Resolved=\w+\), Count=(\d+)/g));
});

describe.each(APPS)('%s', (file) => {
  const apk = new Apk(readFileSync(file));

  test('the list of files', () => {
    expect(apk.archive.names).toEqual(aapt('list', file).trimEnd().split('\n'));
  });

  test('every compiled XML file', () => {
    const names = apk.archive.names.filter((name) =>
      /^(AndroidManifest|res\/(?!raw).*)\.xml$/.test(name),
    );
    const dump = aapt('dump', 'xmltree', file, ...names);
    const elements = names.flatMap((name) =>
      apk.xml(name).events.flatMap(({ kind, element }) => (kind === 'start' ? element : [])),
    );
    const attributes = elements
      .flatMap((element) => element.attributes)
      .filter(({ id }) => id !== 0);
    expect(elements.map(({ name, line }) => `${name} ${line}`)).toEqual(
      found(dump, /E: (?:\w+:)?(\S+) \(line=(\d+)\)/g),
    );
    expect(
      attributes.map(({ id, value: { type, data, strings } }) => {
        if (type === ValueType.string) return `${hex(id)} "${escaped(strings.get(data))}"`;
        if (type === ValueType.null) return `${hex(id)} (null)`;
        if (type <= ValueType.attribute) return `${hex(id)} ${' @?'[type]}0x${hex(data)}`;
        return `${hex(id)} (type 0x${hex(type, 1)})0x${hex(data, 1)}`;
      }),
    ).toEqual(found(dump, /A: \S+\(0x(\w+)\)=(.*?)(?: \(Raw: .*)?$/gm));
  });

  test('the manifest', () => {
    const dump = aapt('dump', 'badging', file);
    const { manifest } = apk;
    expect(found(dump, /^package: name='(.*?)' versionCode='(.*?)' versionName='(.*?)'/gm)).toEqual(
      [`${manifest.package} ${manifest.versionCode || ''} ${manifest.versionName ?? ''}`],
    );
    expect(found(dump, /^(?:sdk|targetSdk)Version:'(\d+)'/gm)).toEqual([
      `${manifest.minSdk}`,
      `${manifest.targetSdk}`,
    ]);
    expect(found(dump, /^uses-permission: name='(.*?)'/gm)).toEqual(
      expect.arrayContaining(manifest.usesPermissions.map(({ name }) => name)),
    );
    const launchable = manifest.activities.filter(({ filters }) =>
      filters.some(({ categories }) => categories.includes('android.intent.category.LAUNCHER')),
    );
    expect(launchable.map(({ name }) => name)).toEqual(
      found(dump, /^launchable-activity: name='(.*?)'/gm),
    );
  });
});

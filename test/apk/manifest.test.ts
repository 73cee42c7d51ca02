import { expect, test } from 'vitest';
import { fixture, phone } from './fixture';

const { manifest, resources } = fixture;

test('the package, its levels and its needs', () => {
  expect(manifest).toMatchObject({
    package: 'test.resources',
    versionCode: 7,
    versionName: '1.2',
    minSdk: 8,
    targetSdk: 23,
    usesPermissions: [{ name: 'android.permission.INTERNET', maxSdk: 22 }],
    features: [{ name: 'android.hardware.usb.host', required: false }],
  });
  expect(fixture.nativeAbis).toEqual([]);
});

test('meta-data keeps a resource as an id, and resolves a value', () => {
  expect(manifest.application.metaData).toEqual([
    { name: 'count', kind: 'int', value: 3 },
    { name: 'title', kind: 'string', value: 'Resources' },
    { name: 'file', kind: 'resource', value: resources.idOf('xml', 'data') },
  ]);
});

test('an activity is exported by having a filter', () => {
  const [values, drawables] = manifest.activities;
  expect(values).toMatchObject({ name: 'test.resources.Values', exported: true });
  expect(drawables).toMatchObject({ name: 'test.resources.Drawables', exported: false });
  expect(values.filters[1]).toMatchObject({
    priority: 5,
    schemes: ['demo'],
    authorities: [{ host: 'example.test', port: '80' }],
    paths: [{ kind: 'prefix', pattern: '/a' }],
  });
});

test("an alias has its target's settings, and may be enabled on some devices only", () => {
  const aliasOn = (version: number) => fixture.manifestFor(phone({ version })).activities.at(-1);
  expect(aliasOn(19)).toMatchObject({
    targetActivity: 'test.resources.Values',
    launchMode: 1,
    filters: [],
    enabled: false,
  });
  expect(aliasOn(21)?.enabled).toBe(true);
});

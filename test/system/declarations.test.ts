import { spawnSync } from 'node:child_process';
import { beforeAll, expect, test } from 'vitest';
import { MANIFEST_ATTRIBUTES } from '@apk/ManifestElement';
import { featureLevel, systemFeatures } from '@rules/features';
import * as listing from '../../scripts/declarations/listing.mjs';
import { readTypings } from '../../scripts/declarations/typings.mjs';
import { BUNDLED_PROFILES } from '../../src/main/lab/device-spec';
import { askWorker } from '../../src/main/lab/worker/spawn';

const PACKAGE_MANAGER = 'android.content.pm.PackageManager';

let platform;
beforeAll(async () => {
  platform = await askWorker({ kind: 'declarations' });
  listing.loadCompiled([...Object.keys(platform.constants), 'android.R$attr']);
});

test("every mark has the SDK's signature and level", { timeout: 180_000 }, () => {
  const { status, stderr } = spawnSync(process.execPath, ['scripts/declare.mjs', '--check'], {
    encoding: 'utf8',
  });
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});

test("every constant has the SDK's value at run time", () => {
  const constants = { ...platform.constants, 'android.R$attr': MANIFEST_ATTRIBUTES };
  const compared = Object.entries(constants).flatMap(([owner, values]) =>
    Object.entries(values).flatMap(([name, text]) => {
      const listed = listing.compiledMember(owner, name);
      if (listed?.value === undefined) return [];
      const number = { true: 1, false: 0 }[text] ?? Number(text);
      const held = { I: number | 0, F: Math.fround(number), Z: number }[listed.descriptor] ?? text;
      return [{ name: `${owner}.${name}`, held: String(held), listed: String(listed.value) }];
    }),
  );
  expect(compared.length).toBeGreaterThan(1000);
  expect(compared.filter(({ held, listed }) => held !== listed)).toEqual([]);
});

test('members above the SDK have the levels of the typings', () => {
  const typings = readTypings();
  const compared = Object.entries(platform.classes).flatMap(([owner, declared]) =>
    Object.entries(declared.members).flatMap(([signature, own]) => {
      const since = Math.max(own, declared.since);
      const name = signature.split('(')[0].replace('<init>', 'constructor');
      const overloads = typings.get(owner)?.members.get(name);
      // Where the two disagree, the SDK's own listing holds.
      if (listing.membersOf(owner.replaceAll('/', '.')).has(signature)) return [];
      // The typings merge overloads that look alike in TypeScript, and then give the oldest's level.
      if (since < listing.highestLevel || !overloads?.every((each) => each.since)) return [];
      return [{ name: `${owner}.${signature}`, since, known: overloads.map((each) => each.since) }];
    }),
  );
  expect(compared.length).toBeGreaterThan(20);
  expect(compared.filter(({ since, known }) => !known.includes(since))).toEqual([]);
});

test('a device has each feature from the level that named it', () => {
  const named = new Map();
  for (const [field, [{ since, value }]] of readTypings().get(PACKAGE_MANAGER.replaceAll('.', '/'))
    .members) {
    const listed = listing.membersOf(PACKAGE_MANAGER).get(field);
    if (field.startsWith('FEATURE_') && value) named.set(JSON.parse(value), listed ?? since);
  }
  const features = [...new Set(BUNDLED_PROFILES.flatMap((profile) => systemFeatures(profile, 37)))];
  expect(features.map((name) => [name, featureLevel(name)])).toEqual(
    features.map((name) => [name, named.get(name)]),
  );
});

test("the table of Android's levels is what its script makes", () => {
  const { status, stderr } = spawnSync(
    process.execPath,
    ['scripts/build-sdk-table.mjs', '--check'],
    {
      encoding: 'utf8',
    },
  );
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
});

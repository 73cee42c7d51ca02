import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { freshSetup, parseDeviceSpec } from '../../src/main/lab/device-spec';
import { Key, startDevice, TestDevice } from '../support/device';
import { changeUsers, checksOf, runChecks } from '../support/users';

const PROFILE = 10;
let device: TestDevice;

const switchTo = (user: number) => changeUsers(device, { action: 'switch', user });
const other = (run: string) => runChecks(device, run, 'test.other');

async function openSettings(page: string) {
  await device.handle.send({
    type: 'launch',
    package: 'com.android.settings',
    activity: '.Settings',
  });
  await device.advance();
  await device.tap(page);
}

beforeAll(async () => {
  device = new TestDevice(freshSetup(await parseDeviceSpec('tablet@18')));
  for (const app of ['users', 'users-other', 'users-private']) await device.install(app);
});
afterAll(() => device.handle.close());

// These are the steps of one story, on one device.
describe('a tablet with Android 4.3', () => {
  test('an authenticator in another process adds accounts and gives tokens', async () => {
    expect(await runChecks(device, 'Accounts.use')).toEqual({
      added: 'ann',
      again: 'false',
      removed: 'true',
      listener: '2',
      cached: 'pass1 pass1',
      invalidated: 'null',
      features: '1 false',
      offline: 'IOException',
      silent: 'OperationCanceledException',
      unknown: 'AuthenticatorException',
    });
  });

  test("another app gets no password, and a token only with the user's consent", async () => {
    expect(await other('accounts')).toEqual({ accounts: '2', refused: 'SecurityException' });
    expect(await other('token')).toEqual({});
    await device.tap('Deny');
    expect(checksOf(device).token).toBe('OperationCanceledException');
    await other('token');
    await device.tap('Allow');
    expect(checksOf(device).token).toBe('true');
    expect(await other('token')).toEqual({ token: 'true' });
    await other('choose');
    await device.tap('ann');
    expect(checksOf(device).chosen).toBe('ann');
  });

  test("a key signs and decrypts, is never exported, and is no other app's", async () => {
    expect(await runChecks(device, 'Keys.make')).toMatchObject({
      exported: 'null null',
      subject: 'CN=Ann,O=Library 200',
      decrypted: 'hello',
      rsaVerified: 'true',
      chain: 'true false',
    });
    expect(await other('keys')).toEqual({ key: 'null', refused: 'FileNotFoundException' });
    expect(await runChecks(device, 'Keys.list')).toEqual({ aliases: '[rsa]' });
  });

  test("the owner makes a profile in Settings, and sets an app's restrictions", async () => {
    await runChecks(device, 'Storage.fill');
    await openSettings('Users');
    await device.tap('Add restricted profile');
    expect(await device.texts()).toEqual(
      expect.arrayContaining([
        'This app can access your accounts',
        'This app is not supported in restricted profiles',
      ]),
    );
    await device.tap('Library');
    await device.tap('Library restrictions');
    for (const choice of ['Buy books', 'Under 12', 'Space']) await device.tap(choice);
    await device.press(Key.BACK);
    await device.press(Key.BACK);
    expect(await runChecks(device, 'Storage.limits')).toMatchObject({
      serial: '0',
      user: '[]',
      location: 'true',
      app: 'null null null null',
    });
    await runChecks(device, 'Storage.wantOwnScreen');
    await openSettings('Users');
    for (const step of ['Profile 1 settings', 'Library restrictions', 'Set restrictions'])
      await device.tap(step);
    await device.press(Key.BACK);
    await device.tap('Switch to Profile 1');
    const launcher = (await device.views()).map(({ text }) => text);
    expect(launcher).toContain('Library');
    expect(launcher).not.toContain('Reader');
    expect(await runChecks(device, 'Storage.limits')).toEqual({
      serial: '10',
      user: '[no_modify_accounts, no_share_location]',
      location: 'false',
      app: 'false 12 [a, s] 9-17',
      others: 'SecurityException',
    });
  });

  test("the profile cannot read the owner's files, providers, settings or keys", async () => {
    const denied = 'FileNotFoundException';
    expect(await runChecks(device, 'Storage.probe')).toEqual({
      uid: '1010000',
      files: '/data/user/10/test.users/files',
      ...Object.fromEntries(
        ['own', 'path', 'link', 'dots', 'sdcard', 'shared', 'obb', 'fileUri'].map((way) => [
          way,
          denied,
        ]),
      ),
      sqlite: 'SQLiteCantOpenDatabaseException',
      attach: 'SQLiteCantOpenDatabaseException',
      provider: '0',
      contacts: '0',
      setting: 'null',
    });
    expect(await runChecks(device, 'Keys.list')).toEqual({ aliases: '[]' });
  });

  test('an implicit intent finds no app that the profile lacks', async () => {
    expect(await runChecks(device, 'Storage.browse')).toEqual({
      resolved: 'null',
      started: 'ActivityNotFoundException',
    });
    await expect(other('accounts')).rejects.toThrow('test.other is turned off for Profile 1');
  });

  test("the profile sees the owner's accounts only through restrictedAccountType, and adds none", async () => {
    expect(await runChecks(device, 'Accounts.probe')).toEqual({
      accounts: '[Account {name=ann, type=test.shared}]',
      personal: 'null',
      token: 'true',
      explicit: 'false',
      add: 'OperationCanceledException',
    });
    const turnOn = (name: string) =>
      changeUsers(device, { action: 'setApp', user: PROFILE, package: name, available: true });
    expect(await turnOn('test.mail')).toMatch(/not supported in restricted profiles/);
    await turnOn('test.other');
    expect((await other('accounts')).accounts).toBe('0');
    expect(await other('token')).toEqual({ token: 'IllegalArgumentException' });
  });

  test('the owner finds everything as it was, and apps hear of each switch', async () => {
    expect(await changeUsers(device, { action: 'remove', user: PROFILE })).toMatch(/is in use/);
    await switchTo(0);
    expect(await runChecks(device, 'Storage.probe')).toEqual({
      uid: '10000',
      files: '/data/data/test.users/files',
      ...Object.fromEntries(
        ['own', 'path', 'link', 'dots', 'sdcard', 'shared', 'obb'].map((way) => [way, 'secret']),
      ),
      fileUri: 's',
      sqlite: '1',
      attach: '1',
      provider: '1',
      contacts: '1',
      setting: 'red',
    });
    expect(device.log('Heard').map((line) => line.replace('android.intent.action.', ''))).toEqual([
      'USER_BACKGROUND UserHandle{0}',
      'BOOT_COMPLETED UserHandle{0}',
      'USER_FOREGROUND UserHandle{0}',
    ]);
  });

  test('a full user has every app and its own accounts, which Settings adds and removes', async () => {
    await changeUsers(device, { action: 'add', kind: 'full', name: 'Bo' });
    await switchTo(PROFILE + 1);
    expect((await other('accounts')).accounts).toBe('0');
    await openSettings('Accounts');
    await device.tap('Add Books account');
    await device.advance();
    expect(await device.texts()).toContain('ann');
    await device.tap('ann');
    await device.tap('Remove');
    await device.advance();
    expect(await device.texts()).not.toContain('ann');
    await switchTo(0);
    await openSettings('Users');
    for (const step of ['Bo settings', 'Remove Bo', 'Delete']) await device.tap(step);
    expect(device.status.users.all.map(({ name }) => name)).toEqual(['Owner', 'Profile 1']);
    expect((await other('accounts')).accounts).toBe('2');
  });
});

describe('the same storage with Android 14', () => {
  test('keeps users, restrictions and keys, has the newer key store, and erases what is removed', async () => {
    const { rsaSignature } = checksOf(device);
    const updated = await startDevice('tablet@34', { files: device.files });
    expect((await runChecks(updated, 'Keys.reuse')).rsaSignature).toBe(rsaSignature);
    expect(await runChecks(updated, 'ModernKeys.make')).toMatchObject({
      aes: 'hello null',
      ownIv: 'InvalidAlgorithmParameterException',
      otherMode: 'InvalidKeyException',
      expired: 'KeyExpiredException',
      info: '256 false',
      wrapped: 'InvalidKeyException',
      deleted: 'InvalidKeyException',
      macLength: '32',
      imported: 'true',
      ecVerified: 'true',
    });
    await updated.handle.send({ type: 'clearData', package: 'test.users' });
    expect(await runChecks(updated, 'Keys.list')).toEqual({ aliases: '[]' });
    await runChecks(updated, 'quietToken', 'test.other');
    await updated.drag([300, 5], [300, 700]);
    await updated.tap('Permission requested');
    expect(await updated.texts()).toContain('Reader asks to use ann');
    await changeUsers(updated, { action: 'switch', user: PROFILE });
    expect(await runChecks(updated, 'Storage.declared')).toEqual({
      declared: 'Books true 7',
      values: '12',
    });
    await changeUsers(updated, { action: 'switch', user: 0 });
    expect(await changeUsers(updated, { action: 'remove', user: PROFILE })).toBeNull();
    expect(updated.files.filter(({ path }) => /\/10(\/|$)/.test(path))).toEqual([]);
    await updated.handle.send({ type: 'uninstall', package: 'test.users' });
    await updated.advance();
    expect(updated.files.filter(({ path }) => path.includes('test.users'))).toEqual([]);
  });
});

test('a phone with Android 4.2 has one user and no key store', async () => {
  const phone = await startDevice('phone@17');
  expect(await changeUsers(phone, { action: 'add', kind: 'full' })).toBe(
    'A phone with API level 17 cannot have more users',
  );
  await phone.install('users-other');
  expect(await runChecks(phone, 'keys', 'test.other')).toEqual({ refused: 'KeyStoreException' });
});

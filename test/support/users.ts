import type { UserChange } from '@shared/user-protocol';
import type { TestDevice } from './device';

/** Has a fixture of test/apps/users* run one of its checks, and gives what they logged by name. */
export async function runChecks(device: TestDevice, run: string, app = 'test.users') {
  const before = device.log('Check').length;
  const activity = app === 'test.users' ? '.Checks' : '.Other';
  const { error } = await device.handle.send({
    type: 'launch',
    package: app,
    activity,
    extras: { run },
  });
  if (error) throw new Error(error);
  await device.advance(1500);
  return checksOf(device, before);
}

export function checksOf(device: TestDevice, from = 0): Record<string, string> {
  return Object.fromEntries(
    device
      .log('Check')
      .slice(from)
      .map((line) => line.split(/=(.*)/s, 2)),
  );
}

export async function changeUsers(device: TestDevice, change: UserChange) {
  const { error } = await device.handle.send({ type: 'users', change });
  await device.advance();
  return error;
}

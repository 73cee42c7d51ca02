import type { UserChange } from '@shared/user-protocol';
import { InputError } from '../InputError';
import type { BenchDevice } from './BenchDevice';

export async function changeUsers(device: BenchDevice, change: UserChange): Promise<void> {
  const answer = await device.send({ type: 'users', change });
  const error = answer ? answer.error : 'The device has stopped';
  if (error !== null) throw new InputError(error);
}

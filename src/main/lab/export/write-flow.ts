import { sessionAsFlow } from '../flows/session-flow';
import { InputError } from '../InputError';
import type { Excerpt } from './Excerpt';
import type { OutputFile } from './OutputFile';

export function writeFlow({ session, devices, from, to }: Excerpt, file: OutputFile): void {
  const { summary } = session;
  if (from !== summary.start || to !== summary.end)
    throw new InputError('A flow needs every step from the start, so it takes no time range');
  if (devices.length > 1 && devices.length < summary.devices.length)
    throw new InputError("A flow holds one device's steps, so name one device");
  file.append(sessionAsFlow(session, devices.length === 1 ? devices[0].id : undefined));
}

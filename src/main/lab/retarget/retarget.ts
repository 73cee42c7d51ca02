/** Takes a session's steps again, on other devices or with another build. */
import { availableParallelism } from 'node:os';
import type { RecordSink } from '@shared/session/records';
import type { Session } from '@shared/session/session';
import { specName, type DeviceSpec } from '../device-spec';
import { InputError } from '../InputError';
import { newBuild } from './new-build';
import { busiestDevice, recordedBoots } from './recorded-boots';
import { RetargetedDevice, type RetargetedRun } from './RetargetedDevice';

export type { RetargetedRun };

export interface RetargetOptions {
  /** The session's own, where none are given. */
  devices?: DeviceSpec[];
  apk?: Uint8Array;
  screenshots?: boolean;
  /** Takes the new devices' records. They are numbered from 1. */
  sink?: RecordSink;
}

export async function retarget(
  session: Session,
  { devices, apk, screenshots = false, sink }: RetargetOptions,
): Promise<RetargetedRun[]> {
  const recorded = session.summary.devices;
  const pairs = devices?.length
    ? devices.map((spec) => ({
        spec,
        source: recorded.find(({ name }) => name === specName(spec)) ?? busiestDevice(session),
      }))
    : recorded.map((source) => ({ spec: undefined, source }));
  const work = pairs.map(({ spec, source }) => {
    if (source.unreplayable)
      throw new InputError(`${source.name} cannot be replayed: ${source.unreplayable}`);
    const boots = recordedBoots(session, source).filter(({ deeds }) =>
      deeds.some(({ type }) => type === 'step'),
    );
    return { spec, source, boots };
  });
  const boots = work.flatMap((each) => each.boots);
  if (boots.length === 0) throw new InputError('The session has no steps to take again');
  const build = apk && newBuild(apk, boots);

  const runs = work.map((): RetargetedRun[] => []);
  const queue = work.entries();
  const drain = async () => {
    for (const [index, { spec, boots }] of queue)
      for (const boot of boots) {
        const onward: RecordSink = (record) => sink?.({ ...record, device: index + 1 });
        const device = new RetargetedDevice(session, boot, {
          sink: onward,
          spec,
          build,
          screenshots,
        });
        runs[index].push(...(await device.run()));
      }
  };
  await Promise.all(Array.from({ length: availableParallelism() }, drain));
  return runs.flat();
}

/** Carries out the requests of the panel of processes. */
import type { ProcessSummary } from '@shared/process-protocol';
import type { ProcessRequest } from '@shared/process-requests';
import { InputError } from '../InputError';
import type { Bench } from './Bench';

function answered<Answer>(answer: Answer | null): Answer {
  if (answer === null) throw new InputError('The device has stopped');
  return answer;
}

export async function performProcessRequest(
  bench: Bench,
  request: ProcessRequest,
): Promise<unknown> {
  if (request.type === 'processes') {
    // The panel may ask just as its device is removed.
    const device = bench.devices.find(({ id }) => id === request.device);
    return (await device?.send({ type: 'processes' })) ?? { processes: [], restarting: [] };
  }
  const device = bench.device(request.device);
  /** Gives a way to record the end of some of the processes that run now. */
  const prepareKills = async () => {
    const { processes } = answered(await device.send({ type: 'processes' }));
    return (isKilled: (process: ProcessSummary) => boolean) => {
      for (const owner of new Set(processes.filter(isKilled).map((each) => each.package)))
        bench.steps.recordAll([device], { type: 'kill', package: owner });
    };
  };
  if (request.type === 'lowMemory') {
    const recordKills = await prepareKills();
    const { killed } = answered(
      await device.send({ type: 'lowMemory', pressure: request.pressure }),
    );
    recordKills(({ name }) => killed.includes(name));
    return killed;
  }
  if (request.type === 'killProcess') {
    (await prepareKills())(({ pid }) => pid === request.pid);
    const { error } = answered(await device.send({ type: 'killProcess', pid: request.pid }));
    if (error !== null) throw new InputError(error);
    return null;
  }
  const { text, error } = answered(
    await device.send({ type: 'dumpService', component: request.component }),
  );
  if (error !== null) throw new InputError(error);
  return text;
}

import { Worker } from 'node:worker_threads';
import { projectFile } from '@apk/project-files';
import type { CheckAnswer } from '@shared/check-report';
import type { DeviceSpec } from '../device-spec';

export interface CheckTask {
  apps: { name: string; apk: Uint8Array }[];
  devices: DeviceSpec[];
}

export function checkInWorker(workerData: CheckTask): Promise<CheckAnswer> {
  return new Promise<CheckAnswer>((resolve, reject) =>
    new Worker(projectFile('out/node/checker.js'), { workerData })
      .once('message', resolve)
      .once('error', reject),
  );
}

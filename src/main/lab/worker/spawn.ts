import { setFlagsFromString } from 'node:v8';
import { Worker, type MessagePort, type ResourceLimits } from 'node:worker_threads';
import { projectFile } from '@apk/project-files';
import type { Task } from './messages';

/** A main thread's stack on Android is 8 MB too. The young generation is most of an idle device. */
const RESOURCE_LIMITS = {
  stackSizeMb: 8,
  maxYoungGenerationSizeMb: 12,
  maxOldGenerationSizeMb: 1024,
};

// Node 20 optimises a function after so little use that a short run spends a third of its processor
// time on code that it never needs again. Later versions wait longer by themselves.
if (process.versions.v8.startsWith('11.3.') && !process.versions.electron)
  setFlagsFromString('--interrupt-budget=600000');

const start = (resourceLimits: ResourceLimits) =>
  new Worker(projectFile('out/node/worker.js'), { resourceLimits });

let spare: Worker | null = null;

/** Has a worker load the platform now, for the first device, while the caller reads its input. */
export function startSpareWorker(): void {
  spare ??= start(RESOURCE_LIMITS);
  spare.unref();
}

export function spawnWorker(task: Task, transferList: MessagePort[] = []): Worker {
  const isDevice = task.kind === 'device' || task.kind === 'replay';
  const worker = isDevice
    ? (spare ?? start(RESOURCE_LIMITS))
    : start({ stackSizeMb: RESOURCE_LIMITS.stackSizeMb });
  if (isDevice) spare = null;
  worker.ref();
  worker.postMessage(task, transferList);
  return worker;
}

/** Runs a task that gives one answer. */
export function askWorker<Answer>(task: Task): Promise<Answer> {
  return new Promise((resolve, reject) =>
    spawnWorker(task).once('message', resolve).once('error', reject),
  );
}

import { Worker, type MessagePort } from 'node:worker_threads';
import { projectFile } from '@apk/project-files';
import type { Task } from './messages';

/** A main thread's stack on Android is 8 MB too. The young generation is most of an idle device. */
const RESOURCE_LIMITS = {
  stackSizeMb: 8,
  maxYoungGenerationSizeMb: 12,
  maxOldGenerationSizeMb: 1024,
};

export function spawnWorker(task: Task, transferList: MessagePort[] = []): Worker {
  const resourceLimits =
    task.kind === 'device' ? RESOURCE_LIMITS : { stackSizeMb: RESOURCE_LIMITS.stackSizeMb };
  return new Worker(projectFile('out/node/worker.js'), {
    workerData: task,
    transferList,
    resourceLimits,
  });
}

/** Runs a task that gives one answer. */
export function askWorker<Answer>(task: Task): Promise<Answer> {
  return new Promise((resolve, reject) =>
    spawnWorker(task).once('message', resolve).once('error', reject),
  );
}

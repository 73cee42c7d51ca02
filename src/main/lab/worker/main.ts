/** The platform, and the tasks that a worker does with it. */
import { parentPort } from 'node:worker_threads';
import { adoptBuiltIns } from '@vm/link/dispatch';
import { enableStackTraces } from '@vm/stack-traces';
import { listApi } from './api-listing';
import { compileEveryMethod } from './compile-all';
import { listDeclarations } from './declarations';
import type { Task } from './messages';
import { runDevice } from './run-device';
import { runProgram } from './run-program';

import.meta.glob('../../platform/{java,android}/**/*.ts', { eager: true });

/** @param warmedUp Called once a device has run long enough to have compiled what most runs need. */
export function start(warmedUp: () => void): void {
  const send = (message: unknown) => parentPort?.postMessage(message);
  enableStackTraces();
  adoptBuiltIns();
  parentPort?.once('message', (task: Task) => {
    if (task.kind === 'device') runDevice(task, send, warmedUp);
    else if (task.kind === 'program') runProgram(task, send);
    else if (task.kind === 'declarations') send(listDeclarations());
    else send(task.kind === 'api' ? listApi() : compileEveryMethod(task.dexFiles));
  });
}

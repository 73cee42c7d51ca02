/** The platform, and the tasks that a worker does with it. */
import { readFileSync } from 'node:fs';
import { parentPort } from 'node:worker_threads';
import { projectFile } from '@apk/project-files';
import { adoptBuiltIns } from '@vm/link/dispatch';
import { loadEverything, loadOnDemand, type LoadModule } from '@vm/modules';
import { enableStackTraces } from '@vm/stack-traces';
import { listApi } from './api-listing';
import { compileEveryMethod } from './compile-all';
import { listDeclarations } from './declarations';
import type { Task } from './messages';
import { replayDevice } from './replay-device';
import { runDevice } from './run-device';
import { runProgram } from './run-program';

const MODULES = import.meta.glob<LoadModule>('./{java,android,system,rules}/**/*.ts', {
  base: '../../platform',
  eager: true,
  import: '$load',
});

function perform(task: Task, send: (message: unknown) => void, warmedUp: () => void): void {
  if (task.kind === 'declarations') {
    const index = loadEverything(MODULES);
    return send({ ...listDeclarations(), index });
  }
  if (task.kind === 'api') {
    loadEverything(MODULES);
    return send(listApi());
  }
  loadOnDemand(MODULES, JSON.parse(readFileSync(projectFile('out/node/modules.json'), 'utf8')));
  adoptBuiltIns();
  if (task.kind === 'device') runDevice(task, send, warmedUp);
  else if (task.kind === 'replay') replayDevice(task, send);
  else if (task.kind === 'program') runProgram(task, send);
  else send(compileEveryMethod(task.dexFiles));
}

/** @param warmedUp Called once a device has run long enough to have compiled what most runs need. */
export function start(warmedUp: () => void): void {
  const send = (message: unknown) => parentPort?.postMessage(message);
  enableStackTraces();
  parentPort?.once('message', (task: Task) => perform(task, send, warmedUp));
}

/** Checks apps away from the lab's thread, which has frames to pass on. */
import { parentPort, workerData } from 'node:worker_threads';
import type { CheckAnswer } from '@shared/check-report';
import { openApk } from '../files';
import { InputError } from '../InputError';
import { checkApp } from './check-app';
import type { CheckTask } from './check-in-worker';

function answer({ apps, devices }: CheckTask): CheckAnswer {
  try {
    return { apps: apps.map(({ name, apk }) => checkApp(name, openApk(name, apk), devices)) };
  } catch (error) {
    if (error instanceof InputError) return { badInput: error.message };
    throw error;
  }
}

parentPort?.postMessage(answer(workerData as CheckTask));

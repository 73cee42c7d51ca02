/**
 * Most codec libraries start or answer through promises, which a device does not wait for. So they
 * live in a thread of the device's own, and the device stands still until each answer comes. No
 * device time passes meanwhile, and nothing needs the journal.
 */
import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  type MessagePort,
} from 'node:worker_threads';
import { projectFile } from '@apk/project-files';
import type { CodecAnswer, CodecService } from '@shared/media/codec-service';
import { gap } from '@vm';

const PATIENCE_MILLIS = 60_000;

/** A library refused its data. */
export class BadMedia extends Error {}

let thread: { worker: Worker; port: MessagePort; answered: Int32Array } | null = null;
let lastId = 0;

function start(): NonNullable<typeof thread> {
  const { port1, port2 } = new MessageChannel();
  const answered = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(projectFile('out/node/codecs.js'), {
    workerData: { port: port2, answered },
    transferList: [port2],
  });
  worker.unref();
  return { worker, port: port1, answered };
}

export function newCodecId(): number {
  return ++lastId;
}

export function askCodecs<Name extends keyof CodecService>(
  name: Name,
  ...values: Parameters<CodecService[Name]>
): ReturnType<CodecService[Name]> {
  const { worker, port, answered } = (thread ??= start());
  Atomics.store(answered, 0, 0);
  port.postMessage({ name, values });
  if (Atomics.wait(answered, 0, 0, PATIENCE_MILLIS) === 'timed-out') {
    void worker.terminate();
    thread = null;
    gap('Media that keeps a codec busy for over a minute');
  }
  const answer = receiveMessageOnPort(port)?.message as CodecAnswer;
  if ('error' in answer) throw new BadMedia(answer.error);
  return answer.value as ReturnType<CodecService[Name]>;
}

/** Null where `action` meets bad media. */
export function unlessBad<Result>(action: () => Result): Result | null {
  try {
    return action();
  } catch (error) {
    if (error instanceof BadMedia) return null;
    throw error;
  }
}

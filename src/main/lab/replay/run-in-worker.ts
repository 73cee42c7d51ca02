import { MessageChannel } from 'node:worker_threads';
import type { SessionRecord } from '@shared/session/records';
import { DeviceFailure, failureReason, watchForHang } from '../device-failure';
import { Signal, type ReplayChunk, type ReplayNews } from '../worker/messages';
import { spawnWorker } from '../worker/spawn';

/** The chunks that wait at the worker, so that it runs on while the lab checks its frames. */
const CHUNKS_AHEAD = 8;

export interface ReplayListener {
  /** Null after the last. */
  nextChunk(): ReplayChunk | null;
  /** Gives false to stop the device. */
  hear(news: ReplayNews): boolean;
}

/** Runs one boot's journal in a worker. Rejects with a `DeviceFailure` on a fault in the lab. */
export async function runInWorker(
  { setup, pace }: SessionRecord<'boot'>,
  listener: ReplayListener,
  signal: AbortSignal,
): Promise<void> {
  signal.throwIfAborted();
  const { port1, port2 } = new MessageChannel();
  const signals = new Int32Array(new SharedArrayBuffer(8));
  const worker = spawnWorker({ kind: 'replay', setup, pace, chunks: port2, signals }, [port2]);
  const cleanUp: (() => void)[] = [];
  let hasSentAll = false;
  const feed = () => {
    if (hasSentAll) return;
    const chunk = listener.nextChunk();
    hasSentAll = chunk === null;
    port1.postMessage(chunk);
    Atomics.add(signals, Signal.REQUESTS, 1);
    Atomics.notify(signals, Signal.REQUESTS);
  };
  try {
    await new Promise<void>((resolve, reject) => {
      const abort = () => reject(signal.reason);
      signal.addEventListener('abort', abort);
      const watchdog = watchForHang(
        signals,
        () => true,
        () => reject(DeviceFailure.because('it hung')),
      );
      cleanUp.push(
        () => signal.removeEventListener('abort', abort),
        () => clearInterval(watchdog),
      );
      worker.on('error', (error) => reject(DeviceFailure.because(failureReason(error), error)));
      worker.on('message', (batch: ReplayNews[]) => {
        try {
          if (batch.every((news) => listener.hear(news) && !('ended' in news))) return feed();
          resolve();
        } catch (error) {
          reject(error);
        }
        worker.removeAllListeners('message');
      });
      for (let count = 0; count < CHUNKS_AHEAD; count++) feed();
    });
  } finally {
    for (const step of cleanUp) step();
    worker.removeAllListeners('message');
    port1.close();
    await worker.terminate();
  }
}

/** Exports away from the lab's thread. To cancel is to end this thread. */
import { basename } from 'node:path';
import { parentPort, workerData } from 'node:worker_threads';
import type { ExportFormat, Exported } from '@shared/session/export';
import { InputError } from '../InputError';
import { openSession } from '../session';
import { Excerpt } from './Excerpt';
import type { ExportMessage, ExportTask } from './export-session';
import { OutputFile } from './OutputFile';

type Writer = (excerpt: Excerpt, file: OutputFile) => void | Promise<void>;

const WRITERS: Record<ExportFormat, () => Promise<Writer>> = {
  mp4: async () => (await import('./video/write-video')).writeVideo,
  html: async () => (await import('./report/write-report')).writeReport,
  pcapng: async () => (await import('./capture/write-capture')).writeCapture,
  json: async () => (await import('./write-trace')).writeTrace,
  yaml: async () => (await import('./write-flow')).writeFlow,
};

const post = (message: ExportMessage) => parentPort?.postMessage(message);

let percent = 0;

function progress(fraction: number): void {
  if (Math.floor(fraction * 100) <= percent) return;
  percent = Math.floor(fraction * 100);
  post({ fraction: Math.min(1, fraction) });
}

async function run(task: ExportTask): Promise<Exported> {
  const excerpt = new Excerpt(
    openSession(task.session, task.name),
    basename(task.name),
    task,
    progress,
  );
  const file = new OutputFile(task.out);
  const write = await WRITERS[task.format]();
  await write(excerpt, file);
  file.close();
  return { size: file.size, warnings: excerpt.warnings };
}

run(workerData as ExportTask).then(
  (exported) => post({ exported }),
  (error: NodeJS.ErrnoException) => {
    const { code, message, syscall } = error;
    if (error instanceof InputError) post({ badInput: message });
    else if (syscall === 'write' || syscall === 'fsync') post({ writeFailure: { code, message } });
    else post({ fault: error });
  },
);

/** Runs a `main` method with no device around it, as dalvikvm does. */
import { fileAccessOf } from '@java/io/storage/app-access';
import { describeEnd, threadDump } from '@java/lang/process-end';
import { Runtime } from '@java/lang/Runtime';
import { Thread } from '@java/lang/Thread';
import { defaultHandler } from '@java/lang/UncaughtExceptionHandler';
import {
  environment,
  findMethod,
  loadClass,
  typedArray,
  type Steps,
  asThrowable,
  LabGap,
} from '@vm';
import { DexLoader } from '@vm/classes/DexLoader';
import { ProcessKilled } from '@vm/faults';
import type { Entry, Journal, Turn } from '@vm/journal';
import { callCode } from '@vm/threads/blocking';
import { runMachine, startMachine } from '@vm/threads/scheduler';
import { VmProcess, type ProcessEnd } from '@vm/threads/VmProcess';
import { RealTimeJournal, VIRTUAL_MILLIS_PER_WORK } from './journals';
import { FIXED_BOOT_TIME, type ProgramMessage, type ProgramTask } from './messages';

/** Gathers small writes, which would otherwise cost a message each. */
class Output {
  private stream: 'out' | 'err' = 'out';
  private chunks: Uint8Array[] = [];

  constructor(private readonly send: (message: ProgramMessage) => void) {}

  write(stream: 'out' | 'err', bytes: Uint8Array): void {
    if (stream !== this.stream) this.flush();
    this.stream = stream;
    this.chunks.push(Uint8Array.from(bytes));
  }

  flush(): void {
    if (this.chunks.length > 0)
      this.send({ stream: this.stream, bytes: new Uint8Array(Buffer.concat(this.chunks)) });
    this.chunks = [];
  }
}

function journalFor(task: ProgramTask): Journal<never> {
  if (task.pace === 'virtual')
    return {
      millisPerWork: VIRTUAL_MILLIS_PER_WORK,
      next: ({ idleUntil }) => ({ time: idleUntil }),
    };
  const never = new Int32Array(new SharedArrayBuffer(4));
  return new RealTimeJournal<never>({
    receive: (timeout) => void Atomics.wait(never, 0, 0, timeout),
  });
}

export function runProgram(task: ProgramTask, send: (message: ProgramMessage) => void): void {
  Object.assign(environment, {
    level: task.level,
    bootTime: task.pace === 'real' ? Date.now() : FIXED_BOOT_TIME,
  });
  const output = new Output(send);
  const complain = (text: string) => output.write('err', Buffer.from(text));
  let status = 0;

  const ended = (end: ProcessEnd) => {
    const diagnosis = describeEnd(end);
    if (end.reason === 'exited') status = end.status;
    if (!diagnosis) return;
    status = diagnosis.kind === 'unsupported' ? 3 : 1;
    complain(diagnosis.stack);
  };
  const process = new VmProcess(task.className, new DexLoader(task.dexFiles), task.level, {
    ended,
    write: (stream, bytes) => output.write(stream, bytes),
    usedInert: (member) => complain(`dreamlab: ${member} has no effect here\n`),
  });
  const fail = (message: string, code: number) => {
    complain(`dreamlab: ${message}\n`);
    process.end({ reason: 'exited', status: code });
  };

  function* main(): Steps<void> {
    Object.assign(defaultHandler(), { isApp: false, current: null });
    status = 1;
    const type = loadClass(task.className);
    const method = findMethod(type, 'main([Ljava/lang/String;)V');
    if (!method?.isStatic) {
      fail(`${task.className} has no static main(String[]) method`, 2);
      throw new ProcessKilled();
    }
    type.initialize();
    try {
      yield* callCode(method.code, null, [typedArray('[Ljava/lang/String;', task.args)]);
    } catch (error) {
      const { lacking } = asThrowable(error);
      throw lacking === null ? error : new LabGap(lacking);
    }
    status = 0;
  }
  fileAccessOf(process).unrestricted = true;
  Thread.startMain(process, main);

  const source = journalFor(task);
  const isOver = () => [...process.threads].every(({ daemon }) => daemon);
  const next = (turn: Turn): Entry<never> => {
    output.flush();
    if (turn.idleUntil !== Infinity) return source.next(turn);
    fail(`every thread waits for ever\n${[...process.threads].map(threadDump).join('')}`, 1);
    return { time: turn.now };
  };
  startMachine({ millisPerWork: source.millisPerWork, next }, () => {});
  runMachine(isOver);
  function* shutDown(): Steps<void> {
    yield* Runtime.getRuntime().exiting(status);
  }
  process.start(process.createThread('DestroyJavaVM'), shutDown());
  runMachine(() => !process.alive);
  output.flush();
  send({ status });
}

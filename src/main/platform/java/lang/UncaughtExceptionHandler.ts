import { java, javaInterface, JavaObject, processLocal } from '@vm';
import { ProcessKilled } from '@vm/faults';
import type { Thread } from './Thread';
import type { Throwable } from './Throwable';

export interface UncaughtExceptionHandler {
  uncaughtException(thread: Thread, thrown: Throwable): void;
}

export const UncaughtExceptionHandler = javaInterface<UncaughtExceptionHandler>(
  'java.lang.Thread$UncaughtExceptionHandler',
  { methods: { uncaughtException: '(Ljava/lang/Thread;Ljava/lang/Throwable;)V' } },
);

/** The handler that every app starts with. */
@java('dreamlab.CrashHandler', { hidden: true, implements: [UncaughtExceptionHandler] })
class CrashHandler extends JavaObject implements UncaughtExceptionHandler {
  uncaughtException({ vmThread: thread }: Thread, throwable: Throwable): void {
    thread.process.end({ reason: 'crashed', thread, throwable });
    throw new ProcessKilled();
  }
}

/** A plain program, unlike an app, has no default handler and outlives an uncaught exception. */
export const defaultHandler = processLocal(() => ({
  isApp: true,
  current: new CrashHandler() as UncaughtExceptionHandler | null,
}));

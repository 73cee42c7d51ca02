/** Runs a call to a provider on a binder thread of the provider's process. */
import { OperationApplicationException } from '@android/content/ContentProviderOperation';
import { SQLException } from '@android/database/exceptions';
import { binderThreadsOf } from '@android/os/binder/BinderThreads';
import { exceptionCode, exceptionOf } from '@android/os/binder/exception-codes';
import { callingIdentity, identityOf, setCallingIdentity } from '@android/os/binder/identity';
import { DeadObjectException, OperationCanceledException } from '@android/os/exceptions';
import { writeLog } from '@android/util/logcat';
import { FileNotFoundException } from '@java/io/exceptions';
import { Exception } from '@java/lang/exceptions';
import type { Throwable } from '@java/lang/Throwable';
import { asThrowable, classOf, currentProcess, WaitQueue, type Steps } from '@vm';
import type { AppProcess } from '../app/AppProcess';

/** What the caller is to throw. Any other exception leaves it with no answer. */
function carried(thrown: Throwable): Throwable {
  const code = exceptionCode(thrown);
  if (code !== 0) return exceptionOf(code, thrown.getMessage());
  const kinds = [
    FileNotFoundException,
    SQLException,
    OperationApplicationException,
    OperationCanceledException,
  ];
  if (
    kinds.some((kind) => thrown instanceof kind) &&
    /^(android|java)\./.test(classOf(thrown).name)
  )
    return thrown;
  writeLog('E', 'DatabaseUtils', `Writing exception to parcel\n${thrown.stackTraceText()}`);
  return new DeadObjectException();
}

export function* runningIn<T>(home: AppProcess, job: () => Steps<T>): Steps<T> {
  const caller = identityOf(currentProcess());
  const waiting = new WaitQueue();
  const wake = () => waiting.wakeAll();
  let outcome = null as { value: T } | { thrown: Throwable } | null;
  function* serving(): Steps<void> {
    yield* home.providersCreated.wait(() => home.hasProviders, false);
    const own = callingIdentity();
    setCallingIdentity(caller);
    try {
      outcome = { value: yield* job() };
    } catch (error) {
      const thrown = asThrowable<Throwable>(error);
      if (!(thrown instanceof Exception)) throw thrown;
      outcome = { thrown: carried(thrown) };
    }
    setCallingIdentity(own);
    wake();
  }
  home.endListeners.add(wake);
  binderThreadsOf(home.process).run(serving);
  yield* waiting.wait(() => outcome !== null || !home.process.alive, false);
  home.endListeners.delete(wake);
  if (!outcome) throw new DeadObjectException();
  if ('thrown' in outcome) throw outcome.thrown;
  return outcome.value;
}

/** Carries a call from one process to a binder in another, and the reply back. */
import { Exception } from '@java/lang/exceptions';
import type { Throwable } from '@java/lang/Throwable';
import { oversizedCallsAreNamed } from '@rules/services';
import { asThrowable, call, currentThread, park, processLocal, spend } from '@vm';
import type { Steps, VmProcess, VmThread } from '@vm';
import { Log } from '../../util/Log';
import { DeadObjectException, RemoteException, TransactionTooLargeException } from '../exceptions';
import type { IBinder } from '../IBinder';
import { Parcel } from '../Parcel';
import { binderThreadsOf } from './BinderThreads';
import { exceptionCode } from './exception-codes';
import { callingIdentity, identityOf, setCallingIdentity, type Identity } from './identity';

export const FLAG_ONEWAY = 1;
/** The room that a process has for calls in flight. */
const BUFFER_BYTES = 1024 * 1024 - 8192;
const CALL_WORK = 20_000;

interface Transaction {
  target: IBinder;
  code: number;
  data: Parcel;
  flags: number;
  identity: Identity;
  /** The thread that waits for the reply. Null for a one-way call. */
  caller: VmThread | null;
  /** The call that the caller was itself serving. */
  outer: Transaction | null;
  /** Calls back into the caller's process, which the waiting thread serves. */
  callbacks: Transaction[];
  outcome: { handled: boolean; reply: Parcel } | null;
}

const beingServed = new WeakMap<VmThread, Transaction | null>();
const unanswered = processLocal(() => new Set<Transaction>());
/** A binder takes its one-way calls one at a time, in order. */
const oneWayQueues = new WeakMap<IBinder, Transaction[]>();

function checkSize(parcel: Parcel): void {
  if (parcel.dataSize() <= BUFFER_BYTES) return;
  const message = `data parcel size ${parcel.dataSize()} bytes`;
  throw oversizedCallsAreNamed()
    ? new TransactionTooLargeException(message)
    : new RemoteException(message);
}

function copyInto(target: Parcel, source: Parcel | null): Parcel {
  target.setDataSize(0);
  if (source) target.appendFrom(source, 0, source.dataSize());
  target.setDataPosition(0);
  return target;
}

/** An `Error` is not caught, and so ends the process that serves the call. */
function* serving(transaction: Transaction): Steps<void> {
  const { target, code, data, flags, caller } = transaction;
  const thread = currentThread();
  const before = { identity: callingIdentity(), served: beingServed.get(thread) ?? null };
  const reply = new Parcel();
  let handled: boolean;
  setCallingIdentity(transaction.identity);
  beingServed.set(thread, transaction);
  try {
    handled = yield* call(target, 'transact', code, data, reply, flags);
  } catch (error) {
    const thrown = asThrowable<Throwable>(error);
    if (!(thrown instanceof Exception)) throw thrown;
    reply.setDataSize(0);
    handled = caller !== null && exceptionCode(thrown) !== 0;
    if (handled) reply.writeException(thrown);
    else Log.e('JavaBinder', `*** Uncaught remote exception!\n${thrown.stackTraceText()}`);
  } finally {
    setCallingIdentity(before.identity);
    beingServed.set(thread, before.served);
  }
  transaction.outcome = { handled, reply };
  if (unanswered(thread.process).delete(transaction)) caller?.unpark();
}

function sendOneWay(home: VmProcess, transaction: Transaction): void {
  const waiting = oneWayQueues.get(transaction.target);
  if (waiting) return void waiting.push(transaction);
  const queue = [transaction];
  oneWayQueues.set(transaction.target, queue);
  binderThreadsOf(home).run(function* () {
    for (let next; (next = queue.shift());) yield* serving(next);
    oneWayQueues.delete(transaction.target);
  });
}

/** A call back into a process that waits further up the chain runs on the thread that waits. */
function send(home: VmProcess, transaction: Transaction): void {
  unanswered(home).add(transaction);
  let origin = transaction.outer;
  while (origin && origin.caller?.process !== home) origin = origin.outer;
  if (!origin) return binderThreadsOf(home).run(() => serving(transaction));
  origin.callbacks.push(transaction);
  origin.caller?.unpark();
}

/** `IBinder.transact` on a binder that lives in `home`. */
export function* transacting(
  home: VmProcess,
  target: IBinder,
  code: number,
  data: Parcel | null,
  reply: Parcel | null,
  flags: number,
): Steps<boolean> {
  if (!home.alive) throw new DeadObjectException();
  if (data) checkSize(data);
  spend(CALL_WORK);
  const thread = currentThread();
  const oneWay = (flags & FLAG_ONEWAY) !== 0;
  const { pid, uid } = identityOf(thread.process);
  const transaction: Transaction = {
    target,
    code,
    data: copyInto(new Parcel(), data),
    flags,
    identity: { pid: oneWay ? 0 : pid, uid },
    caller: oneWay ? null : thread,
    outer: oneWay ? null : (beingServed.get(thread) ?? null),
    callbacks: [],
    outcome: null,
  };
  if (oneWay) {
    sendOneWay(home, transaction);
    return true;
  }
  send(home, transaction);
  while (!transaction.outcome) {
    const callback = transaction.callbacks.shift();
    if (callback) yield* serving(callback);
    else if (home.alive) yield* park();
    else throw new DeadObjectException();
  }
  checkSize(transaction.outcome.reply);
  if (reply) copyInto(reply, transaction.outcome.reply);
  return transaction.outcome.handled;
}

/** Wakes the threads that wait for a process that has died. */
export function abandonCallsTo(process: VmProcess): void {
  for (const { caller } of unanswered(process)) caller?.unpark();
  unanswered(process).clear();
}

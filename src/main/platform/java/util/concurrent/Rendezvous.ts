import { currentThread, WaitQueue, type Steps } from '@vm';
import { throwIfInterrupted } from '@vm/threads/blocking';

interface Party<Given, Received> {
  given: Given;
  received: { value: Received } | null;
  wait: WaitQueue;
}

/** Threads that wait, each with something to give, for another thread to come and swap with them. */
export class Rendezvous<Given, Received> {
  private readonly parties: Party<Given, Received>[] = [];

  /** Swaps with a waiting thread, if there is one. */
  meet(value: Received, longestWaiting = true): { value: Given } | null {
    const party = longestWaiting ? this.parties.shift() : this.parties.pop();
    if (!party) return null;
    party.received = { value };
    party.wait.wakeAll();
    return { value: party.given };
  }

  /** Gives null if the time ran out. A swap that has happened stands, even after an interrupt. */
  *waiting(given: Given, timeoutMillis: number): Steps<{ value: Received } | null> {
    const party: Party<Given, Received> = { given, received: null, wait: new WaitQueue() };
    const thread = currentThread();
    this.parties.push(party);
    yield* party.wait.until(() => party.received !== null || thread.interrupted, {
      timeoutMillis,
      interruptible: false,
    });
    if (party.received) return party.received;
    this.parties.splice(this.parties.indexOf(party), 1);
    throwIfInterrupted();
    return null;
  }
}

import {
  api,
  blocking,
  call,
  currentProcess,
  currentThread,
  java,
  JavaObject,
  processLocal,
} from '@vm';
import type { Thread } from './Thread';
import type { Throwable } from './Throwable';
import { defaultHandler, UncaughtExceptionHandler } from './UncaughtExceptionHandler';

@java('java.lang.ThreadGroup', { implements: [UncaughtExceptionHandler] })
export class ThreadGroup extends JavaObject implements UncaughtExceptionHandler {
  private name = '';
  private parent: ThreadGroup | null = null;

  @api('<init>(Ljava/lang/ThreadGroup;Ljava/lang/String;)V') initThreadGroup(
    parent: ThreadGroup | null,
    name: string,
  ): this {
    this.parent = parent;
    this.name = name;
    return this;
  }

  @api('<init>(Ljava/lang/String;)V') initNamed(name: string): this {
    const parent = (currentThread().peer as Thread | null)?.getThreadGroup() ?? mainThreadGroup();
    return this.initThreadGroup(parent, name);
  }

  @api('()Ljava/lang/String;') getName(): string {
    return this.name;
  }

  @api('()Ljava/lang/ThreadGroup;') getParent(): ThreadGroup | null {
    return this.parent;
  }

  @api('(Ljava/lang/ThreadGroup;)Z') parentOf(group: ThreadGroup | null): boolean {
    return group !== null && (group === this || this.parentOf(group.parent));
  }

  @api('()I') activeCount(): number {
    return this.members().length;
  }

  @api('([Ljava/lang/Thread;)I') enumerate(into: Thread[]): number {
    const members = this.members().slice(0, into.length);
    members.forEach((thread, index) => (into[index] = thread));
    return members.length;
  }

  @api('()V') interrupt(): void {
    for (const thread of this.members()) thread.interrupt();
  }

  @api('(Ljava/lang/Thread;Ljava/lang/Throwable;)V', { blocks: true }) uncaughtException(
    thread: Thread,
    thrown: Throwable,
  ): void {
    const next = this.parent ?? defaultHandler().current;
    if (next) return blocking(call(next, 'uncaughtException', thread, thrown));
    const report = `Exception in thread "${thread.getName()}" ${thrown.stackTraceText()}`;
    currentProcess().host.write('err', Buffer.from(report));
  }

  override toString(): string {
    return `${this.$class.name}[name=${this.name},maxpri=10]`;
  }

  private members(): Thread[] {
    const threads = [...currentProcess().threads].flatMap(
      ({ peer }) => (peer as Thread | null) ?? [],
    );
    return threads.filter((thread) => this.parentOf(thread.getThreadGroup()));
  }
}

export const mainThreadGroup = processLocal(() =>
  new ThreadGroup().initThreadGroup(new ThreadGroup().initThreadGroup(null, 'system'), 'main'),
);

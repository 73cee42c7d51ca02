import { api, call, clock, java, javaInterface, JavaObject, park } from '@vm';
import type { Steps, VmThread } from '@vm';
import { NullPointerException } from '@java/lang/exceptions';
import type { Message } from './Message';

export interface IdleHandler {
  queueIdle(): boolean;
}

export const IdleHandler = javaInterface<IdleHandler>('android.os.MessageQueue$IdleHandler', {
  methods: { queueIdle: '()Z' },
});

@java('android.os.MessageQueue')
export class MessageQueue extends JavaObject {
  quitting = false;
  /** The uptime at which the message now being handled was taken, or null between messages. */
  busySince: number | null = null;
  /** Told when the thread takes up work. */
  onBusy: (() => void) | null = null;
  /** No message is taken before this uptime. It lets a layout that is due run before what was posted after it. */
  pausedUntil = 0;
  /** Earliest first. */
  private messages: Message[] = [];
  private readonly idleHandlers: IdleHandler[] = [];
  private waiting = false;

  constructor(private readonly owner?: VmThread) {
    super();
  }

  @api('(Landroid/os/MessageQueue$IdleHandler;)V') addIdleHandler(
    handler: IdleHandler | null,
  ): void {
    if (handler === null) throw new NullPointerException("Can't add a null IdleHandler");
    this.idleHandlers.push(handler);
  }

  @api('(Landroid/os/MessageQueue$IdleHandler;)V') removeIdleHandler(handler: IdleHandler): void {
    const index = this.idleHandlers.indexOf(handler);
    if (index >= 0) this.idleHandlers.splice(index, 1);
  }

  @api('()Z', { since: 23 }) isIdle(): boolean {
    return this.messages.length === 0 || this.messages[0].due > clock.uptime();
  }

  /** A time of 0 puts the message before all others. It is safe to call between threads. */
  enqueue(message: Message, due: number): void {
    const { messages } = this;
    let index = due === 0 ? 0 : messages.length;
    while (index > 0 && messages[index - 1].due > due) index--;
    message.due = due;
    message.inUse = true;
    messages.splice(index, 0, message);
    if (index === 0) this.wake();
  }

  has(matches: (message: Message) => boolean): boolean {
    return this.messages.some(matches);
  }

  remove(matches: (message: Message) => boolean): void {
    if (!this.has(matches)) return;
    this.messages = this.messages.filter((message) => (message.inUse = !matches(message)));
  }

  /** Refuses new messages, and drops those that are due after `lastDue`. */
  quit(lastDue: number): void {
    this.quitting = true;
    this.remove((message) => message.due > lastDue);
    this.wake();
  }

  /** Waits for the next message that is due. Gives null once the queue has quit. */
  *next(): Steps<Message | null> {
    let wasIdle = false;
    for (;;) {
      this.busySince = null;
      const now = clock.uptime();
      const delay = Math.max(this.messages[0]?.due ?? Infinity, this.pausedUntil) - now;
      if (delay <= 0) {
        this.becomeBusy(now);
        return this.messages.shift() as Message;
      }
      if (this.quitting) return null;
      if (!wasIdle && now >= this.pausedUntil && this.idleHandlers.length > 0) {
        this.becomeBusy(now);
        for (const handler of [...this.idleHandlers]) {
          if (!(yield* call(handler, 'queueIdle'))) this.removeIdleHandler(handler);
        }
        wasIdle = true;
      } else {
        this.waiting = true;
        yield* park(delay);
        this.waiting = false;
      }
    }
  }

  private becomeBusy(now: number): void {
    this.busySince = now;
    this.onBusy?.();
  }

  private wake(): void {
    if (this.waiting) this.owner?.unpark();
  }
}

import { api, blocking, call, clock, java, javaInterface, JavaObject, type Steps } from '@vm';
import { IllegalStateException, RuntimeException } from '@java/lang/exceptions';
import { runnable, type Runnable } from '@java/lang/Runnable';
import { Log } from '../util/Log';
import { Looper } from './Looper';
import { Message } from './Message';

export interface HandlerCallback {
  handleMessage(message: Message): boolean;
}

export const HandlerCallback = javaInterface<HandlerCallback>('android.os.Handler$Callback', {
  since: 3,
  methods: { handleMessage: '(Landroid/os/Message;)Z' },
});

/** A null token matches every message. */
const carries = (message: Message, token: unknown) => token === null || message.obj === token;

@java('android.os.Handler')
export class Handler extends JavaObject {
  private looper!: Looper;
  private callback: HandlerCallback | null = null;

  @api('<init>(Landroid/os/Looper;)V')
  @api('<init>(Landroid/os/Looper;Landroid/os/Handler$Callback;)V', { since: 3 })
  initHandler(
    looper: Looper | null = Looper.myLooper(),
    callback: HandlerCallback | null = null,
  ): this {
    if (looper === null) {
      throw new RuntimeException(
        "Can't create handler inside thread that has not called Looper.prepare()",
      );
    }
    this.looper = looper;
    this.callback = callback;
    return this;
  }

  @api('<init>()V')
  @api('<init>(Landroid/os/Handler$Callback;)V', { since: 3 })
  initOnThisThread(callback: HandlerCallback | null = null): this {
    return this.initHandler(Looper.myLooper(), callback);
  }

  @api('(Landroid/os/Looper;)Landroid/os/Handler;', { since: 28 })
  @api('(Landroid/os/Looper;Landroid/os/Handler$Callback;)Landroid/os/Handler;', { since: 28 })
  static createAsync(looper: Looper, callback: HandlerCallback | null = null): Handler {
    return new Handler().initHandler(looper, callback);
  }

  @api('()Landroid/os/Looper;') getLooper(): Looper {
    return this.looper;
  }

  @api('(Landroid/os/Message;)V') handleMessage(_message: Message): void {}

  @api('(Landroid/os/Message;)V', { blocks: true }) dispatchMessage(message: Message): void {
    return blocking(message.callback ? call(message.callback, 'run') : this.handling(message));
  }

  private *handling(message: Message): Steps<void> {
    if (this.callback && (yield* call(this.callback, 'handleMessage', message))) return;
    yield* call(this as Handler, 'handleMessage', message);
  }

  @api('()Landroid/os/Message;')
  @api('(I)Landroid/os/Message;')
  @api('(III)Landroid/os/Message;')
  @api('(IIILjava/lang/Object;)Landroid/os/Message;')
  obtainMessage(what = 0, arg1 = 0, arg2 = 0, obj: unknown = null): Message {
    return Message.obtain(this, what, arg1, arg2, obj);
  }

  @api('obtainMessage(ILjava/lang/Object;)Landroid/os/Message;') obtainMessageWithObject(
    what: number,
    obj: unknown,
  ): Message {
    return Message.obtain(this, what, 0, 0, obj);
  }

  /** Posts the platform's own work. The result is for `removeCallbacks`. */
  schedule(action: () => void, delayMillis = 0): Runnable {
    const task = runnable(action);
    this.enqueue(Message.obtainForCallback(this, task), clock.uptimeMillis() + delayMillis);
    return task;
  }

  @api('(Ljava/lang/Runnable;)Z') post(task: Runnable | null): boolean {
    return this.sendMessage(Message.obtainForCallback(this, task));
  }

  @api('(Ljava/lang/Runnable;J)Z') postDelayed(task: Runnable | null, delay: bigint): boolean {
    return this.postDelayedWithToken(task, null, delay);
  }

  @api('postDelayed(Ljava/lang/Runnable;Ljava/lang/Object;J)Z', { since: 28 })
  postDelayedWithToken(task: Runnable | null, token: unknown, delay: bigint): boolean {
    return this.sendMessageDelayed(this.messageFor(task, token), delay);
  }

  @api('(Ljava/lang/Runnable;J)Z') postAtTime(task: Runnable | null, uptime: bigint): boolean {
    return this.postAtTimeWithToken(task, null, uptime);
  }

  @api('postAtTime(Ljava/lang/Runnable;Ljava/lang/Object;J)Z')
  postAtTimeWithToken(task: Runnable | null, token: unknown, uptime: bigint): boolean {
    return this.sendMessageAtTime(this.messageFor(task, token), uptime);
  }

  @api('(Ljava/lang/Runnable;)Z') postAtFrontOfQueue(task: Runnable | null): boolean {
    return this.enqueue(this.messageFor(task, null), 0);
  }

  @api('(Landroid/os/Message;)Z') sendMessage(message: Message): boolean {
    return this.sendMessageDelayed(message, 0n);
  }

  @api('(I)Z') sendEmptyMessage(what: number): boolean {
    return this.sendMessage(this.obtainMessage(what));
  }

  @api('(IJ)Z') sendEmptyMessageDelayed(what: number, delay: bigint): boolean {
    return this.sendMessageDelayed(this.obtainMessage(what), delay);
  }

  @api('(IJ)Z') sendEmptyMessageAtTime(what: number, uptime: bigint): boolean {
    return this.sendMessageAtTime(this.obtainMessage(what), uptime);
  }

  @api('(Landroid/os/Message;J)Z') sendMessageDelayed(message: Message, delay: bigint): boolean {
    return this.sendMessageAtTime(
      message,
      BigInt(clock.uptimeMillis()) + (delay > 0n ? delay : 0n),
    );
  }

  @api('(Landroid/os/Message;J)Z') sendMessageAtTime(message: Message, uptime: bigint): boolean {
    return this.enqueue(message, Number(uptime));
  }

  @api('(Landroid/os/Message;)Z') sendMessageAtFrontOfQueue(message: Message): boolean {
    return this.enqueue(message, 0);
  }

  @api('(Ljava/lang/Runnable;)V')
  @api('(Ljava/lang/Runnable;Ljava/lang/Object;)V')
  removeCallbacks(task: Runnable | null, token: unknown = null): void {
    if (task === null) return;
    this.looper.queue.remove(
      (each) => each.target === this && each.callback === task && carries(each, token),
    );
  }

  @api('(I)V')
  @api('(ILjava/lang/Object;)V')
  removeMessages(what: number, token: unknown = null): void {
    this.looper.queue.remove(this.matching(what, token));
  }

  @api('(Ljava/lang/Object;)V') removeCallbacksAndMessages(token: unknown): void {
    this.looper.queue.remove((each) => each.target === this && carries(each, token));
  }

  @api('(I)Z')
  @api('(ILjava/lang/Object;)Z')
  hasMessages(what: number, token: unknown = null): boolean {
    return this.looper.queue.has(this.matching(what, token));
  }

  @api('(Ljava/lang/Runnable;)Z', { since: 29 }) hasCallbacks(task: Runnable): boolean {
    return this.looper.queue.has((each) => each.target === this && each.callback === task);
  }

  @api('(Landroid/os/Message;)Ljava/lang/String;', { since: 14 }) getMessageName(
    message: Message,
  ): string {
    const { callback } = message;
    return callback instanceof JavaObject ? callback.$class.name : `0x${message.what.toString(16)}`;
  }

  override toString(): string {
    return `Handler (${this.$class.name}) {${this.hashCode().toString(16)}}`;
  }

  private matching(what: number, token: unknown): (message: Message) => boolean {
    return (each) => each.target === this && each.what === what && carries(each, token);
  }

  private messageFor(task: Runnable | null, token: unknown): Message {
    const message = Message.obtainForCallback(this, task);
    message.obj = token;
    return message;
  }

  private enqueue(message: Message, due: number): boolean {
    const { queue } = this.looper;
    if (message.inUse && queue.has((each) => each === message)) {
      throw new IllegalStateException(`${message} This message is already in use.`);
    }
    if (queue.quitting) {
      Log.w('MessageQueue', `${this} sending message to a Handler on a dead thread`);
      return false;
    }
    message.target = this;
    queue.enqueue(message, due);
    return true;
  }
}

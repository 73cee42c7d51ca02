import { api, java, JavaObject } from '@vm';

/** No debugger can attach, and there is no native heap. */
@java('android.os.Debug')
export class Debug extends JavaObject {
  @api('()Z') @api('waitingForDebugger()Z') static isDebuggerConnected(): boolean {
    return false;
  }

  @api('()J')
  @api('getNativeHeapAllocatedSize()J')
  @api('getNativeHeapFreeSize()J')
  static getNativeHeapSize(): bigint {
    return 0n;
  }

  /** Android's answer where the system does not count it. */
  @api('()J') static threadCpuTimeNanos(): bigint {
    return -1n;
  }

  @api('()V', { inert: true })
  @api('(Ljava/lang/String;)V', { inert: true })
  @api('(Ljava/lang/String;I)V', { inert: true })
  @api('stopMethodTracing()V', { inert: true })
  @api('startAllocCounting()V', { inert: true })
  @api('stopAllocCounting()V', { inert: true })
  static startMethodTracing(): void {}
}

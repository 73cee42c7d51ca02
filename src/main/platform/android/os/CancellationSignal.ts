import { api, java, javaInterface, JavaObject } from '@vm';
import { OperationCanceledException } from './exceptions';

export interface CancellationListener {
  onCancel(): void;
}

export const CancellationListener = javaInterface<CancellationListener>(
  'android.os.CancellationSignal$OnCancelListener',
  { since: 16, methods: { onCancel: '()V' } },
);

@java('android.os.CancellationSignal', { since: 16, newable: true })
export class CancellationSignal extends JavaObject {
  private canceled = false;
  private listener: CancellationListener | null = null;

  @api('()Z') isCanceled(): boolean {
    return this.canceled;
  }

  @api('()V') throwIfCanceled(): void {
    if (this.canceled) throw new OperationCanceledException('The operation has been canceled.');
  }

  @api('()V') cancel(): void {
    if (this.canceled) return;
    this.canceled = true;
    this.listener?.onCancel();
  }

  @api('(Landroid/os/CancellationSignal$OnCancelListener;)V') setOnCancelListener(
    listener: CancellationListener | null,
  ): void {
    if (listener === this.listener) return;
    this.listener = listener;
    if (this.canceled) listener?.onCancel();
  }
}

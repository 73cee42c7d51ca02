import { api, java, JavaObject } from '@vm';
import { IllegalStateException } from '@java/lang/exceptions';
import { Bundle } from '../os/Bundle';
import { writeLog } from '../util/logcat';
import type { BroadcastResult } from './broadcast-service';

export interface Delivery {
  ordered: boolean;
  /** Whether it is a stored broadcast, given as the receiver was registered. */
  initialSticky: boolean;
  result: BroadcastResult;
  /** In milliseconds, where the system waits for the receiver. */
  timeLimit?: number;
  finished?(result: BroadcastResult, aborted: boolean): void;
}

/** One receiver's turn at a broadcast. */
@java('android.content.BroadcastReceiver$PendingResult', { since: 11 })
export class PendingResult extends JavaObject {
  private readonly result: BroadcastResult;
  private aborted = false;
  private over = false;

  constructor(readonly delivery: Delivery) {
    super();
    const { code, data, extras } = delivery.result;
    this.result = { code, data, extras: extras && extras.transported() };
  }

  @api('(I)V') setResultCode(code: number): void {
    this.change({ code });
  }

  @api('()I') getResultCode(): number {
    return this.result.code;
  }

  @api('(Ljava/lang/String;)V') setResultData(data: string | null): void {
    this.change({ data });
  }

  @api('()Ljava/lang/String;') getResultData(): string | null {
    return this.result.data;
  }

  @api('(Landroid/os/Bundle;)V') setResultExtras(extras: Bundle | null): void {
    this.change({ extras });
  }

  @api('(Z)Landroid/os/Bundle;') getResultExtras(makeMap: boolean): Bundle | null {
    return makeMap ? (this.result.extras ??= new Bundle()) : this.result.extras;
  }

  @api('(ILjava/lang/String;Landroid/os/Bundle;)V') setResult(
    code: number,
    data: string | null,
    extras: Bundle | null,
  ): void {
    this.change({ code, data, extras });
  }

  @api('()Z') getAbortBroadcast(): boolean {
    return this.aborted;
  }

  @api('()V') abortBroadcast(): void {
    this.change({});
    this.aborted = true;
  }

  @api('()V') clearAbortBroadcast(): void {
    this.aborted = false;
  }

  @api('()V') finish(): void {
    if (this.over) throw new IllegalStateException('Broadcast already finished');
    this.over = true;
    const { code, data, extras } = this.result;
    this.delivery.finished?.({ code, data, extras: extras && extras.transported() }, this.aborted);
  }

  private change(changes: Partial<BroadcastResult>): void {
    if (!this.delivery.ordered && !this.delivery.initialSticky) {
      const complaint = 'BroadcastReceiver trying to return result during a non-ordered broadcast';
      writeLog('E', 'BroadcastReceiver', complaint);
    }
    Object.assign(this.result, changes);
  }
}

import { api, java, JavaObject } from '@vm';
import { IllegalStateException } from '@java/lang/exceptions';
import type { Bundle } from '../os/Bundle';
import type { Context } from './Context';
import type { Intent } from './Intent';
import { PendingResult, type Delivery } from './PendingResult';

@java('android.content.BroadcastReceiver', {
  newable: true,
  abstract: { onReceive: '(Landroid/content/Context;Landroid/content/Intent;)V' },
})
export abstract class BroadcastReceiver extends JavaObject {
  /** Null outside `onReceive`, and once `goAsync` has taken it. */
  private turn: PendingResult | null = null;
  private debugUnregister = false;

  abstract onReceive(context: Context, intent: Intent): void;

  /** Called by the system, on the receiver's thread. */
  takeDelivery(context: Context, intent: Intent, delivery: Delivery): void {
    this.turn = new PendingResult(delivery);
    this.onReceive(context, intent);
    this.goAsync()?.finish();
  }

  @api('()Landroid/content/BroadcastReceiver$PendingResult;', { since: 11 })
  goAsync(): PendingResult | null {
    const { turn } = this;
    this.turn = null;
    return turn;
  }

  @api('(I)V') setResultCode(code: number): void {
    this.openTurn().setResultCode(code);
  }

  @api('()I') getResultCode(): number {
    return this.turn?.getResultCode() ?? 0;
  }

  @api('(Ljava/lang/String;)V') setResultData(data: string | null): void {
    this.openTurn().setResultData(data);
  }

  @api('()Ljava/lang/String;') getResultData(): string | null {
    return this.turn?.getResultData() ?? null;
  }

  @api('(Landroid/os/Bundle;)V') setResultExtras(extras: Bundle | null): void {
    this.openTurn().setResultExtras(extras);
  }

  @api('(Z)Landroid/os/Bundle;') getResultExtras(makeMap: boolean): Bundle | null {
    return this.turn?.getResultExtras(makeMap) ?? null;
  }

  @api('(ILjava/lang/String;Landroid/os/Bundle;)V') setResult(
    code: number,
    data: string | null,
    extras: Bundle | null,
  ): void {
    this.openTurn().setResult(code, data, extras);
  }

  @api('()Z') getAbortBroadcast(): boolean {
    return this.turn?.getAbortBroadcast() ?? false;
  }

  @api('()V') abortBroadcast(): void {
    this.openTurn().abortBroadcast();
  }

  @api('()V') clearAbortBroadcast(): void {
    this.turn?.clearAbortBroadcast();
  }

  @api('()Z', { since: 5 }) isOrderedBroadcast(): boolean {
    return this.turn?.delivery.ordered ?? false;
  }

  @api('()Z', { since: 5 }) isInitialStickyBroadcast(): boolean {
    return this.turn?.delivery.initialSticky ?? false;
  }

  /** The SDK lists it for the system's use, and Android does nothing with it. */
  @api('(Z)V') setOrderedHint(_ordered: boolean): void {}

  @api('(Z)V') setDebugUnregister(debug: boolean): void {
    this.debugUnregister = debug;
  }

  @api('()Z') getDebugUnregister(): boolean {
    return this.debugUnregister;
  }

  private openTurn(): PendingResult {
    if (this.turn) return this.turn;
    throw new IllegalStateException('Call while result is not pending');
  }
}

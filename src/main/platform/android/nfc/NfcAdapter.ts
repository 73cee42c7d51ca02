import type { Activity } from '@android/app/Activity';
import type { PendingIntent } from '@android/app/PendingIntent';
import type { IntentFilter } from '@android/content/IntentFilter';
import { binderThreadsOf } from '@android/os/binder/BinderThreads';
import type { Handler } from '@android/os/Handler';
import { IllegalStateException, NullPointerException } from '@java/lang/exceptions';
import { pushIsRemoved } from '@rules/nfc';
import { api, call, currentProcess, java, JavaObject, processLocal } from '@vm';
import { noteLack } from '@vm/lacks';
import {
  NfcEvent,
  type CreateNdefMessageCallback,
  type OnNdefPushCompleteCallback,
  type OnTagRemovedListener,
  type ReaderCallback,
} from './callbacks';
import type { NdefMessage } from './NdefMessage';
import { nfcService, type ActivityWishes } from './nfc-service';
import { requireNfcPermission } from './permission';
import type { Tag } from './Tag';

type Activities = (Activity | null)[];

const adapters = processLocal(() => new NfcAdapter());

function requireResumed(activity: Activity | null, message: string): void {
  if (activity === null) throw new NullPointerException();
  if (!nfcService().isResumed(activity)) throw new IllegalStateException(message);
  requireNfcPermission();
}

function wish(activities: Activities, wishes: ActivityWishes): void {
  for (const activity of activities) {
    if (activity === null) throw new NullPointerException('activity cannot be null');
    if (activity.isDestroyed()) throw new IllegalStateException('activity is already destroyed');
    requireNfcPermission();
    Object.assign(nfcService().wishesOf(activity), wishes);
  }
}

/** Its callbacks come on a binder thread, so that they may talk to the tag. */
@java('android.nfc.NfcAdapter', { since: 9 })
export class NfcAdapter extends JavaObject {
  private readonly threads = binderThreadsOf(currentProcess());

  @api('()Landroid/nfc/NfcAdapter;')
  @api('(Landroid/content/Context;)Landroid/nfc/NfcAdapter;', { since: 10 })
  static getDefaultAdapter(): NfcAdapter | null {
    if (nfcService().present) return adapters();
    noteLack({ name: 'android.hardware.nfc' });
    return null;
  }

  /** A device has no switch for NFC. */
  @api('()Z') isEnabled(): boolean {
    return true;
  }

  @api('()Z', { since: 16 }) isNdefPushEnabled(): boolean {
    return !pushIsRemoved();
  }

  @api('()Z', { since: 29 }) isSecureNfcSupported(): boolean {
    return false;
  }

  @api('()Z', { since: 29 }) isSecureNfcEnabled(): boolean {
    return false;
  }

  @api(
    '(Landroid/app/Activity;Landroid/app/PendingIntent;[Landroid/content/IntentFilter;[[Ljava/lang/String;)V',
    { since: 10 },
  )
  enableForegroundDispatch(
    activity: Activity | null,
    target: PendingIntent | null,
    filters: (IntentFilter | null)[] | null,
    techLists: string[][] | null,
  ): void {
    if (target === null) throw new NullPointerException();
    requireResumed(
      activity,
      'Foreground dispatch can only be enabled when your activity is resumed',
    );
    nfcService().setForegroundDispatch({
      target,
      filters: filters?.length
        ? filters.flatMap((filter) => (filter ? structuredClone(filter.terms) : []))
        : null,
      techLists: techLists?.length ? techLists.map((list) => [...list]) : null,
    });
  }

  @api('(Landroid/app/Activity;)V', { since: 10 }) disableForegroundDispatch(
    activity: Activity | null,
  ): void {
    requireResumed(
      activity,
      'You must disable foreground dispatching while your activity is still resumed',
    );
    nfcService().setForegroundDispatch(null);
  }

  /** A lost tag is noticed at once, so the extras' delay between presence checks has no use. */
  @api('(Landroid/app/Activity;Landroid/nfc/NfcAdapter$ReaderCallback;ILandroid/os/Bundle;)V', {
    since: 19,
  })
  enableReaderMode(
    activity: Activity | null,
    callback: ReaderCallback | null,
    flags: number,
  ): void {
    const discovered = (tag: Tag) =>
      this.threads.run(function* () {
        if (callback) yield* call(callback, 'onTagDiscovered', tag);
      });
    wish([activity], { reader: flags === 0 ? undefined : { flags, discovered } });
    if (activity && nfcService().isResumed(activity)) nfcService().restartDiscovery();
  }

  @api('(Landroid/app/Activity;)V', { since: 19 }) disableReaderMode(activity: Activity): void {
    nfcService().wishesOf(activity).reader = undefined;
  }

  @api('(Landroid/nfc/Tag;ILandroid/nfc/NfcAdapter$OnTagRemovedListener;Landroid/os/Handler;)Z', {
    since: 24,
  })
  ignore(
    tag: Tag,
    debounceMillis: number,
    listener: OnTagRemovedListener | null,
    handler: Handler | null,
  ): boolean {
    requireNfcPermission();
    return nfcService().ignore(tag.session, debounceMillis, () => {
      if (!listener) return;
      if (handler) handler.schedule(() => listener.onTagRemoved());
      else this.threads.run(() => call(listener, 'onTagRemoved'));
    });
  }

  @api('(Landroid/app/Activity;Landroid/nfc/NdefMessage;)V', { since: 10 })
  enableForegroundNdefPush(activity: Activity | null, message: NdefMessage | null): void {
    if (message === null) throw new NullPointerException();
    requireResumed(activity, 'API cannot be called while activity is paused');
    this.setNdefPushMessage(message, activity, []);
  }

  @api('(Landroid/app/Activity;)V', { since: 10 }) disableForegroundNdefPush(
    activity: Activity | null,
  ): void {
    requireResumed(activity, 'API cannot be called while activity is paused');
    wish([activity], { message: null, createMessage: undefined, pushed: undefined });
  }

  @api('(Landroid/nfc/NdefMessage;Landroid/app/Activity;[Landroid/app/Activity;)V', { since: 14 })
  setNdefPushMessage(
    message: NdefMessage | null,
    activity: Activity | null,
    others: Activities,
  ): void {
    wish([activity, ...others], { message });
    nfcService().offerPush();
  }

  @api(
    '(Landroid/nfc/NfcAdapter$CreateNdefMessageCallback;Landroid/app/Activity;[Landroid/app/Activity;)V',
    { since: 14 },
  )
  setNdefPushMessageCallback(
    callback: CreateNdefMessageCallback | null,
    activity: Activity | null,
    others: Activities,
  ): void {
    const event = new NfcEvent(this);
    const createMessage: ActivityWishes['createMessage'] = callback
      ? (done) =>
          this.threads.run(function* () {
            done(yield* call(callback, 'createNdefMessage', event));
          })
      : undefined;
    wish([activity, ...others], { createMessage });
    nfcService().offerPush();
  }

  @api(
    '(Landroid/nfc/NfcAdapter$OnNdefPushCompleteCallback;Landroid/app/Activity;[Landroid/app/Activity;)V',
    { since: 14 },
  )
  setOnNdefPushCompleteCallback(
    callback: OnNdefPushCompleteCallback | null,
    activity: Activity | null,
    others: Activities,
  ): void {
    const pushed = callback
      ? () => this.threads.run(() => call(callback, 'onNdefPushComplete', new NfcEvent(this)))
      : undefined;
    wish([activity, ...others], { pushed });
  }
}

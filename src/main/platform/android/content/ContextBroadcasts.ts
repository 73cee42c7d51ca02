import { api, javaPart } from '@vm';
import type { Bundle } from '../os/Bundle';
import { Handler } from '../os/Handler';
import { broadcastService, type BroadcastOptions, type BroadcastResult } from './broadcast-service';
import type { BroadcastReceiver } from './BroadcastReceiver';
import type { Context } from './Context';
import { ContextPermissions } from './ContextPermissions';
import type { Intent } from './Intent';
import type { IntentFilter } from './IntentFilter';
import type { IntentSender } from './IntentSender';
import { enforcePermission } from './permission-checks';

const RESULT_OK = -1;
const BROADCAST_STICKY = 'android.permission.BROADCAST_STICKY';

/** The part of `Context` that sends broadcasts and registers receivers. */
@javaPart('android.content.Context')
export abstract class ContextBroadcasts extends ContextPermissions {
  /** The application, activity or service beneath any wrappers. Its receivers end with it. */
  abstract owningComponent(): Context;

  @api('(Landroid/content/Intent;)V')
  @api('(Landroid/content/Intent;Ljava/lang/String;)V')
  sendBroadcast(intent: Intent, permission: string | null = null): void {
    broadcastService().sendAsCaller(intent.transported(), { permission });
  }

  @api('(Landroid/content/Intent;Ljava/lang/String;)V')
  @api(
    '(Landroid/content/Intent;Ljava/lang/String;Landroid/content/BroadcastReceiver;Landroid/os/Handler;ILjava/lang/String;Landroid/os/Bundle;)V',
  )
  sendOrderedBroadcast(
    intent: Intent,
    permission: string | null,
    last: BroadcastReceiver | null = null,
    handler: Handler | null = null,
    code = RESULT_OK,
    data: string | null = null,
    extras: Bundle | null = null,
  ): void {
    this.sendInOrder(intent, { permission }, last, handler, { code, data, extras });
  }

  @api('(Landroid/content/Intent;)V') sendStickyBroadcast(intent: Intent): void {
    broadcastService().sendAsCaller(intent.transported(), { sticky: true });
  }

  @api(
    '(Landroid/content/Intent;Landroid/content/BroadcastReceiver;Landroid/os/Handler;ILjava/lang/String;Landroid/os/Bundle;)V',
    { since: 5 },
  )
  sendStickyOrderedBroadcast(
    intent: Intent,
    last: BroadcastReceiver | null,
    handler: Handler | null,
    code: number,
    data: string | null,
    extras: Bundle | null,
  ): void {
    this.sendInOrder(intent, { sticky: true }, last, handler, { code, data, extras });
  }

  @api('(Landroid/content/Intent;)V') removeStickyBroadcast(intent: Intent): void {
    enforcePermission(
      BROADCAST_STICKY,
      `Permission Denial: unbroadcastIntent() requires ${BROADCAST_STICKY}`,
    );
    broadcastService().removeSticky(intent);
  }

  @api(
    '(Landroid/content/BroadcastReceiver;Landroid/content/IntentFilter;)Landroid/content/Intent;',
  )
  @api(
    '(Landroid/content/BroadcastReceiver;Landroid/content/IntentFilter;I)Landroid/content/Intent;',
    { since: 26 },
  )
  registerReceiver(
    receiver: BroadcastReceiver | null,
    filter: IntentFilter,
    flags = 0,
  ): Intent | null {
    return this.registerGuardedReceiver(receiver, filter, null, null, flags);
  }

  @api(
    'registerReceiver(Landroid/content/BroadcastReceiver;Landroid/content/IntentFilter;Ljava/lang/String;Landroid/os/Handler;)Landroid/content/Intent;',
  )
  @api(
    'registerReceiver(Landroid/content/BroadcastReceiver;Landroid/content/IntentFilter;Ljava/lang/String;Landroid/os/Handler;I)Landroid/content/Intent;',
    { since: 26 },
  )
  registerGuardedReceiver(
    receiver: BroadcastReceiver | null,
    filter: IntentFilter,
    permission: string | null,
    handler: Handler | null,
    flags = 0,
  ): Intent | null {
    const context = this.owningComponent();
    return broadcastService().register({ context, receiver, filter, permission, handler, flags });
  }

  @api('(Landroid/content/BroadcastReceiver;)V') unregisterReceiver(
    receiver: BroadcastReceiver,
  ): void {
    broadcastService().unregister(this.owningComponent(), receiver);
  }

  @api('(Landroid/content/IntentSender;Landroid/content/Intent;III)V', { since: 5 })
  @api('(Landroid/content/IntentSender;Landroid/content/Intent;IIILandroid/os/Bundle;)V', {
    since: 16,
  })
  startIntentSender(
    sender: IntentSender,
    fillIn: Intent | null,
    flagsMask: number,
    flagsValues: number,
  ): void {
    sender.start({ fillIn, flagsMask, flagsValues });
  }

  private sendInOrder(
    intent: Intent,
    options: BroadcastOptions,
    last: BroadcastReceiver | null,
    handler: Handler | null,
    first: BroadcastResult,
  ): void {
    const context = this.owningComponent();
    const sent = intent.transported();
    const thread = handler ?? new Handler().initHandler(context.getMainLooper());
    broadcastService().sendAsCaller(sent, {
      ...options,
      ordered: { ...first, extras: first.extras && first.extras.transported() },
      finished: (result) =>
        thread.schedule(() =>
          last?.takeDelivery(context, sent.transported(), {
            ordered: false,
            initialSticky: false,
            result,
          }),
        ),
    });
  }
}

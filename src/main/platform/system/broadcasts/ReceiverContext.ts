import type { BroadcastReceiver } from '@android/content/BroadcastReceiver';
import { ContextWrapper } from '@android/content/ContextWrapper';
import type { Intent } from '@android/content/Intent';
import type { IntentFilter } from '@android/content/IntentFilter';
import type { Handler } from '@android/os/Handler';
import { AndroidRuntimeException } from '@android/util/AndroidException';
import { java } from '@vm';

@java('android.content.ReceiverCallNotAllowedException')
export class ReceiverCallNotAllowedException extends AndroidRuntimeException {}

/** What a manifest's receiver is given. It refuses what would outlast `onReceive`. */
@java('android.app.ReceiverRestrictedContext', { hidden: true })
export class ReceiverContext extends ContextWrapper {
  override registerGuardedReceiver(
    receiver: BroadcastReceiver | null,
    filter: IntentFilter,
    permission: string | null,
    handler: Handler | null,
    flags = 0,
  ): Intent | null {
    if (!receiver) return super.registerGuardedReceiver(null, filter, permission, handler, flags);
    throw new ReceiverCallNotAllowedException(
      'BroadcastReceiver components are not allowed to register to receive intents',
    );
  }

  override bindService(): boolean {
    throw new ReceiverCallNotAllowedException(
      'BroadcastReceiver components are not allowed to bind to services',
    );
  }
}

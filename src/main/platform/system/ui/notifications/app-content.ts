/** Loading an app's pictures and layouts in the system's process, where a fault is the app's. */
import { RemoteServiceException } from '@android/app/service-exceptions';
import type { Context } from '@android/content/Context';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { PorterDuffMode } from '@android/graphics/PorterDuff';
import { NotFoundException } from '@android/content/res/NotFoundException';
import { Exception } from '@java/lang/exceptions';
import { notificationIconsAreSilhouettes } from '@rules/notifications';
import type { Posted } from '../../notifications/Notifications';
import { processNameOf } from '../../packages/package-infos';
import type { System } from '../../System';

/** Gives null if it fails. The notification is then removed, and its app is stopped with the cause. */
export function loadFor<T>(system: System, posted: Posted, load: () => T): T | null {
  try {
    return load();
  } catch (error) {
    const { owner } = posted;
    system.notifications.remove((each) => each === posted);
    system.processes.obtain(owner, processNameOf(owner)).handler.schedule(() => {
      if (!(error instanceof Exception)) throw error;
      throw new RemoteServiceException(
        `Bad notification posted from package ${owner.name}: ${error.toString()}`,
      );
    });
    return null;
  }
}

/** @param color What it is drawn in, if it is drawn as a silhouette. */
export function smallIconOf(context: Context, posted: Posted, color: number): Drawable {
  const icon = posted.content.smallIcon?.loadDrawable(context);
  if (!icon) throw new NotFoundException(`Couldn't create icon: ${posted.content.smallIcon}`);
  icon.setLevel(posted.notification.iconLevel);
  if (notificationIconsAreSilhouettes(posted.owner.manifest.targetSdk))
    icon.setColorFilterWithMode(color | 0, PorterDuffMode.SRC_IN);
  return icon;
}

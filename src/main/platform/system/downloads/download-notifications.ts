/** What the shade shows of a download. */
import { Status, Visibility, type Download } from '@android/app/download-service';
import { NotificationBuilder } from '@android/app/NotificationBuilder';
import { PendingIntent } from '@android/app/PendingIntent';
import { ComponentName } from '@android/content/ComponentName';
import type { Context } from '@android/content/Context';
import { Intent } from '@android/content/Intent';
import { Bitmap, BitmapConfig } from '@android/graphics/Bitmap';
import { Canvas } from '@android/graphics/Canvas';
import { Icon } from '@android/graphics/drawable/Icon';
import { InstalledPackage } from '../packages/InstalledPackage';
import { SETTINGS_PACKAGE } from '../settings/settings-app';
import type { System } from '../System';
import { fill, polyline, WHITE } from '../ui/look';

export const EXTRA_OPEN = 'open';
const FLAG_IMMUTABLE = 0x4000000;
const ARROW = [18, 6, 30, 6, 30, 18, 39, 18, 24, 33, 9, 18, 18, 18];

let poster: { owner: InstalledPackage; icon: Icon } | undefined;

/** Settings holds the list of downloads, and lends its package under another label. */
function makePoster(system: System) {
  const { apk, manifest, settings } = system.packages.find(SETTINGS_PACKAGE) as InstalledPackage;
  const application = { ...manifest.application, label: { text: 'Downloads', resourceId: 0 } };
  const bitmap = Bitmap.createBitmap(48, 48, BitmapConfig.ARGB_8888);
  const canvas = new Canvas().initCanvas(bitmap);
  canvas.drawPath(polyline(ARROW, true), fill(WHITE));
  canvas.drawRect(9, 37, 39, 42, fill(WHITE));
  const owner = new InstalledPackage(apk, { ...manifest, application }, settings);
  return { owner, icon: Icon.createWithBitmap(bitmap) };
}

export function stateOf({ status, reason, description }: Download): string {
  if (status === Status.SUCCESSFUL) return 'Download complete';
  if (status === Status.FAILED) return `Download unsuccessful (${reason})`;
  return status === Status.RUNNING ? description || 'Downloading' : 'Queued';
}

export const clickedIntent = (download: Download) =>
  new Intent('android.intent.action.DOWNLOAD_NOTIFICATION_CLICKED')
    .setPackage(download.package)
    .putExtra('extra_click_download_ids', BigInt64Array.of(BigInt(download.id)));

/** Runs on the thread of the system's views. */
export function showDownload(
  system: System,
  context: Context,
  download: Download,
  isKept: boolean,
): void {
  const { id, status, visibility, total, done } = download;
  const hasEnded = status === Status.SUCCESSFUL || status === Status.FAILED;
  const shows =
    visibility === Visibility.ALWAYS ||
    visibility === (hasEnded ? Visibility.COMPLETED : Visibility.RUNNING);
  if (!isKept || !shows)
    return system.notifications.remove((each) => each.owner === poster?.owner && each.id === id);
  const { owner, icon } = (poster ??= makePoster(system));
  const builder = new NotificationBuilder()
    .initNotificationBuilder(context)
    .setSmallIcon(icon)
    .setContentTitle(download.title || download.uri)
    .setContentText(stateOf(download))
    .setOngoing(!hasEnded)
    .setAutoCancel(hasEnded)
    .setPriority(-1)
    .setOnlyAlertOnce(true);
  if (status === Status.RUNNING)
    builder.setProgress(100, Math.floor((100 * done) / Math.max(1, total)), total < 0);
  const notification = builder.build();
  const opening = new Intent()
    .setComponent(new ComponentName(SETTINGS_PACKAGE, `${SETTINGS_PACKAGE}.DownloadList`))
    .setFlags(Intent.FLAG_ACTIVITY_CLEAR_TASK)
    .putIntExtra(EXTRA_OPEN, id);
  notification.contentIntent = hasEnded
    ? PendingIntent.getActivity(context, id, opening, FLAG_IMMUTABLE)
    : PendingIntent.getBroadcast(context, id, clickedIntent(download), FLAG_IMMUTABLE);
  system.notifications.postForSystem(owner, id, notification);
}

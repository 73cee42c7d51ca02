import { registerSystemService } from '@android/content/system-services';
import { displays, type DisplayWatcher } from '@android/hardware/display/displays';
import { Handler } from '@android/os/Handler';
import { Looper } from '@android/os/Looper';
import type { Display } from '@android/view/Display';
import { deviceHardware } from '@android/hardware/sensors/pose';
import { IllegalArgumentException, IndexOutOfBoundsException } from '@java/lang/exceptions';
import { api, java, JavaObject, processLocal } from '@vm';

/** `ROUTE_TYPE_LIVE_AUDIO` and `ROUTE_TYPE_LIVE_VIDEO`. */
const LIVE_TYPES = 3;
const STREAM_MUSIC = 3;
const NAMES = { phone: 'Phone', tablet: 'Tablet', tv: 'TV' };

/** The device's own screen and speaker. */
@java('android.media.MediaRouter$RouteInfo', { since: 16 })
export class RouteInfo extends JavaObject {
  private tag: unknown = null;

  @api('()Ljava/lang/CharSequence;')
  @api('(Landroid/content/Context;)Ljava/lang/CharSequence;')
  getName(): string {
    return NAMES[deviceHardware().form];
  }
  @api('()I') getSupportedTypes(): number {
    return LIVE_TYPES;
  }
  @api('()I') getPlaybackStream(): number {
    return STREAM_MUSIC;
  }
  @api('()Z', { since: 17 }) isEnabled(): boolean {
    return true;
  }
  @api('()Z', { since: 18 }) isConnecting(): boolean {
    return false;
  }
  @api('()Ljava/lang/Object;') getTag(): unknown {
    return this.tag;
  }
  @api('(Ljava/lang/Object;)V') setTag(tag: unknown): void {
    this.tag = tag;
  }

  /** `PLAYBACK_TYPE_LOCAL` and `DEVICE_TYPE_UNKNOWN`. */
  @api('getPlaybackType()I') @api('getDeviceType()I', { since: 24 }) getKind(): number {
    return 0;
  }

  @api('()Landroid/view/Display;', { since: 17 }) getPresentationDisplay(): Display | null {
    return displays.second;
  }

  @api('getDescription()Ljava/lang/CharSequence;', { since: 18 })
  @api('getStatus()Ljava/lang/CharSequence;')
  @api('getGroup()Landroid/media/MediaRouter$RouteGroup;')
  @api('getIconDrawable()Landroid/graphics/drawable/Drawable;')
  getNothing(): null {
    return null;
  }
}

@java('android.media.MediaRouter$Callback', { since: 16, newable: true })
export class RouteCallback extends JavaObject {
  @api('(Landroid/media/MediaRouter;Landroid/media/MediaRouter$RouteInfo;)V', { since: 17 })
  onRoutePresentationDisplayChanged(_router: MediaRouter, _route: RouteInfo): void {}
}

@java('android.media.MediaRouter$SimpleCallback', { since: 16, newable: true })
export class SimpleRouteCallback extends RouteCallback {}

/** A device has one route, of which only the presentation display changes. */
@java('android.media.MediaRouter', { since: 16 })
export class MediaRouter extends JavaObject {
  private readonly route = new RouteInfo();
  private readonly watchers = new Map<RouteCallback, DisplayWatcher>();

  @api('()Landroid/media/MediaRouter$RouteInfo;', { since: 18 })
  @api('getSelectedRoute(I)Landroid/media/MediaRouter$RouteInfo;')
  getDefaultRoute(): RouteInfo {
    return this.route;
  }

  @api('()I') getRouteCount(): number {
    return 1;
  }

  @api('(I)Landroid/media/MediaRouter$RouteInfo;') getRouteAt(index: number): RouteInfo {
    if (index !== 0) throw new IndexOutOfBoundsException(`Index: ${index}, Size: 1`);
    return this.route;
  }

  @api('(ILandroid/media/MediaRouter$RouteInfo;)V') selectRoute(
    _types: number,
    route: RouteInfo | null,
  ): void {
    if (!route) throw new IllegalArgumentException('Route cannot be null.');
  }

  @api('(ILandroid/media/MediaRouter$Callback;)V')
  @api('(ILandroid/media/MediaRouter$Callback;I)V', { since: 18 })
  addCallback(types: number, callback: RouteCallback): void {
    if (!(types & LIVE_TYPES) || this.watchers.has(callback)) return;
    const handler = new Handler().initHandler(Looper.getMainLooper());
    const watcher = () =>
      void handler.schedule(() => callback.onRoutePresentationDisplayChanged(this, this.route));
    this.watchers.set(callback, watcher);
    displays.watchers.add(watcher);
  }

  @api('(Landroid/media/MediaRouter$Callback;)V') removeCallback(callback: RouteCallback): void {
    const watcher = this.watchers.get(callback);
    if (watcher) displays.watchers.delete(watcher);
    this.watchers.delete(callback);
  }
}

const routers = processLocal(() => new MediaRouter());

registerSystemService('media_router', {
  className: 'android.media.MediaRouter',
  since: 16,
  create: () => routers(),
});

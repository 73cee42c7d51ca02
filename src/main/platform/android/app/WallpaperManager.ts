import { api, java, JavaObject } from '@vm';
import type { Context } from '../content/Context';
import { registerSystemService } from '../content/system-services';

/** The launcher's wallpaper is fixed, as on a device whose policy forbids changing it. */
@java('android.app.WallpaperManager', { since: 5 })
export class WallpaperManager extends JavaObject {
  constructor(private readonly context: Context) {
    super();
  }

  @api('(Landroid/content/Context;)Landroid/app/WallpaperManager;') static getInstance(
    context: Context,
  ): object | null {
    return context.getSystemService('wallpaper');
  }

  @api('()Z', { since: 24 })
  @api('isWallpaperSupported()Z', { since: 23 })
  isSetWallpaperAllowed(): boolean {
    return false;
  }

  /** It is not a live one. */
  @api('()Landroid/app/WallpaperInfo;', { since: 7 }) getWallpaperInfo(): null {
    return null;
  }

  @api('()I') getDesiredMinimumWidth(): number {
    return this.context.getResources().getDisplayMetrics().widthPixels;
  }

  @api('()I') getDesiredMinimumHeight(): number {
    return this.context.getResources().getDisplayMetrics().heightPixels;
  }
}

registerSystemService('wallpaper', {
  className: 'android.app.WallpaperManager',
  create: (context) => new WallpaperManager(context),
});

import { api, java, JavaObject } from '@vm';
import type { InputStream } from '@java/io/InputStream';
import type { Context } from '../content/Context';
import { enforcePermission } from '../content/permission-checks';
import { registerSystemService } from '../content/system-services';
import { Bitmap, BitmapConfig } from '../graphics/Bitmap';
import { BitmapFactory } from '../graphics/BitmapFactory';
import { BitmapDrawable } from '../graphics/drawable/BitmapDrawable';
import { RecordingCanvas } from '../graphics/RecordingCanvas';
import { Process } from '../os/Process';
import { wallpaperService } from './wallpaper-service';

function replace(picture: Bitmap | null): void {
  const permission = 'android.permission.SET_WALLPAPER';
  enforcePermission(
    permission,
    `Access denied to process: ${Process.myPid()}, must have permission ${permission}`,
  );
  wallpaperService().set(picture);
}

/** There is one wallpaper, the size of the screen. A picture that an app sets lasts until a restart. */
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
    return true;
  }

  @api('()Landroid/graphics/drawable/Drawable;')
  @api('peekDrawable()Landroid/graphics/drawable/Drawable;')
  @api('getFastDrawable()Landroid/graphics/drawable/Drawable;')
  @api('peekFastDrawable()Landroid/graphics/drawable/Drawable;')
  getDrawable(): BitmapDrawable {
    const [width, height] = [this.getDesiredMinimumWidth(), this.getDesiredMinimumHeight()];
    const canvas = new RecordingCanvas(width, height);
    wallpaperService().draw(canvas, width, height);
    const bitmap = Bitmap.createBitmap(width, height, BitmapConfig.ARGB_8888);
    bitmap.paint(canvas.finish());
    return new BitmapDrawable().initBitmapDrawable(this.context.getResources(), bitmap);
  }

  @api('(Landroid/graphics/Bitmap;)V') setBitmap(bitmap: Bitmap): void {
    replace(bitmap.copy(null, false));
  }

  @api('(Ljava/io/InputStream;)V') setStream(stream: InputStream): void {
    replace(BitmapFactory.decodeStream(stream));
  }

  @api('(I)V') setResource(id: number): void {
    replace(BitmapFactory.decodeResource(this.context.getResources(), id));
  }

  @api('()V') clear(): void {
    replace(null);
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

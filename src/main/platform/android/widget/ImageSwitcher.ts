import type { Context } from '@android/content/Context';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { Uri } from '@android/net/Uri';
import type { AttributeSet } from '@android/util/AttributeSet';
import { ClassCastException, NullPointerException } from '@java/lang/exceptions';
import { api, java } from '@vm';
import { ImageView } from './ImageView';
import { ViewSwitcher } from './ViewSwitcher';

@java('android.widget.ImageSwitcher')
export class ImageSwitcher extends ViewSwitcher {
  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  initImageSwitcher(context: Context, attrs: AttributeSet | null = null): this {
    return this.initViewSwitcher(context, attrs);
  }

  @api('(I)V') setImageResource(id: number): void {
    this.nextImage().setImageResource(id);
    this.showNext();
  }

  @api('(Landroid/graphics/drawable/Drawable;)V') setImageDrawable(
    drawable: Drawable | null,
  ): void {
    this.nextImage().setImageDrawable(drawable);
    this.showNext();
  }

  @api('(Landroid/net/Uri;)V') setImageURI(uri: Uri | null): void {
    this.nextImage().setImageURI(uri);
    this.showNext();
  }

  private nextImage(): ImageView {
    const view = this.getNextView();
    if (view instanceof ImageView) return view;
    if (view === null) throw new NullPointerException('The ImageSwitcher has no views');
    throw new ClassCastException(`${view.$class.name} cannot be cast to android.widget.ImageView`);
  }
}

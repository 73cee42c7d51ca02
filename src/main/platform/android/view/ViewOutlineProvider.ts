import type { Outline } from '@android/graphics/Outline';
import { api, field, java, JavaObject } from '@vm';
import type { View } from './View';

type Describe = (view: View, outline: Outline) => void;

@java('android.view.ViewOutlineProvider', { since: 21, newable: true })
export class ViewOutlineProvider extends JavaObject {
  @field('Landroid/view/ViewOutlineProvider;') static readonly BACKGROUND: ViewOutlineProvider =
    new ViewOutlineProvider((view, outline) => {
      const background = view.getBackground();
      if (background) return background.getOutline(outline);
      outline.setRect(0, 0, view.getWidth(), view.getHeight());
      outline.setAlpha(0);
    });

  @field('Landroid/view/ViewOutlineProvider;') static readonly BOUNDS: ViewOutlineProvider =
    new ViewOutlineProvider((view, outline) =>
      outline.setRect(0, 0, view.getWidth(), view.getHeight()),
    );

  @field('Landroid/view/ViewOutlineProvider;') static readonly PADDED_BOUNDS: ViewOutlineProvider =
    new ViewOutlineProvider((view, outline) =>
      outline.setRect(
        view.getPaddingLeft(),
        view.getPaddingTop(),
        view.getWidth() - view.getPaddingRight(),
        view.getHeight() - view.getPaddingBottom(),
      ),
    );

  /** An app's subclass passes nothing, and overrides `getOutline`. */
  constructor(private readonly describe?: Describe) {
    super();
  }

  @api('(Landroid/view/View;Landroid/graphics/Outline;)V') getOutline(
    view: View,
    outline: Outline,
  ): void {
    this.describe?.(view, outline);
  }
}

import { api, gap, java, JavaObject } from '@vm';
import type { Resources } from '@android/content/res/Resources';
import type { Theme } from '@android/content/res/Theme';
import type { Drawable } from './Drawable';

@java('android.graphics.drawable.Drawable$ConstantState', {
  newable: true,
  abstract: {
    newDrawable: '()Landroid/graphics/drawable/Drawable;',
    getChangingConfigurations: '()I',
  },
})
export abstract class ConstantState extends JavaObject {
  abstract newDrawable(): Drawable;
  abstract getChangingConfigurations(): number;

  @api('newDrawable(Landroid/content/res/Resources;)Landroid/graphics/drawable/Drawable;', {
    since: 5,
  })
  newDrawableFor(_resources: Resources | null): Drawable {
    return this.newDrawable();
  }

  @api(
    'newDrawable(Landroid/content/res/Resources;Landroid/content/res/Resources$Theme;)Landroid/graphics/drawable/Drawable;',
    { since: 21 },
  )
  newThemedDrawable(resources: Resources | null, _theme: Theme | null): Drawable {
    return this.newDrawableFor(resources);
  }

  @api('()Z', { since: 21 }) canApplyTheme(): boolean {
    return false;
  }
}

/**
 * The constant state of every platform drawable. Drawables from one resource have the same one,
 * which apps compare, and it makes copies of whichever of them was last asked for it.
 */
@java('dreamlab.SharedDrawableState', { hidden: true })
export class SharedState extends ConstantState {
  model: Drawable | null = null;

  newDrawable(): Drawable {
    const copy =
      this.model?.duplicate() ?? gap('Copying a drawable that has lost its constant state');
    copy.sharedState = this;
    return copy;
  }

  override newThemedDrawable(_resources: Resources | null, theme: Theme | null): Drawable {
    const copy = this.newDrawable();
    if (theme) copy.applyTheme(theme);
    return copy;
  }

  override canApplyTheme(): boolean {
    return this.model?.canApplyTheme() ?? false;
  }

  getChangingConfigurations(): number {
    return 0;
  }
}

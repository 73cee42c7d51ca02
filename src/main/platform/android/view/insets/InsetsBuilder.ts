import type { Insets } from '@android/graphics/Insets';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, gap, java, JavaObject } from '@vm';
import { WindowInsets } from '../WindowInsets';
import { InsetsTable } from './InsetsTable';
import { Kind } from './InsetsType';

@java('android.view.WindowInsets$Builder', { since: 29, newable: true })
export class InsetsBuilder extends JavaObject {
  private readonly draft = new WindowInsets();

  @api('<init>(Landroid/view/WindowInsets;)V') initInsetsBuilder(source: WindowInsets): this {
    this.draft.initWindowInsets(source);
    return this;
  }

  @api('(Landroid/graphics/Insets;)Landroid/view/WindowInsets$Builder;') setSystemWindowInsets(
    insets: Insets,
  ): this {
    this.draft.present = (this.draft.present ?? new InsetsTable()).withBars(insets);
    return this;
  }

  @api('(Landroid/graphics/Insets;)Landroid/view/WindowInsets$Builder;') setStableInsets(
    insets: Insets,
  ): this {
    this.draft.stable = (this.draft.stable ?? new InsetsTable()).withBars(insets);
    return this;
  }

  @api('(ILandroid/graphics/Insets;)Landroid/view/WindowInsets$Builder;', { since: 30 }) setInsets(
    kinds: number,
    insets: Insets,
  ): this {
    this.draft.present = (this.draft.present ?? new InsetsTable()).with(kinds, insets);
    return this;
  }

  @api('(ILandroid/graphics/Insets;)Landroid/view/WindowInsets$Builder;', { since: 30 })
  setInsetsIgnoringVisibility(kinds: number, insets: Insets): this {
    if (kinds === Kind.IME)
      throw new IllegalArgumentException('Maximum inset not available for IME');
    this.draft.stable = (this.draft.stable ?? new InsetsTable()).with(kinds, insets);
    return this;
  }

  @api('(IZ)Landroid/view/WindowInsets$Builder;', { since: 30 }) setVisible(
    kinds: number,
    visible: boolean,
  ): this {
    this.draft.visibleKinds = (this.draft.visibleKinds & ~kinds) | (visible ? kinds : 0);
    return this;
  }

  @api('(Landroid/graphics/Insets;)Landroid/view/WindowInsets$Builder;') setSystemGestureInsets(
    insets: Insets,
  ): this {
    return this.setInsets(Kind.GESTURES, insets);
  }

  @api('(Landroid/graphics/Insets;)Landroid/view/WindowInsets$Builder;')
  setMandatorySystemGestureInsets(insets: Insets): this {
    return this.setInsets(Kind.MANDATORY_GESTURES, insets);
  }

  @api('(Landroid/graphics/Insets;)Landroid/view/WindowInsets$Builder;') setTappableElementInsets(
    insets: Insets,
  ): this {
    return this.setInsets(Kind.TAPPABLE, insets);
  }

  @api('(Landroid/view/DisplayCutout;)Landroid/view/WindowInsets$Builder;') setDisplayCutout(
    cutout: object | null,
  ): this {
    return cutout ? gap('Display cutouts') : this;
  }

  @api('()Landroid/view/WindowInsets;') build(): WindowInsets {
    return new WindowInsets().initWindowInsets(this.draft);
  }
}

import { api, java } from '@vm';
import type { XmlSource } from '@android/content/res/XmlSource';
import { R } from '@android/R';
import { StateSet } from '@android/util/StateSet';
import type { Drawable } from './Drawable';
import { DrawableContainer } from './DrawableContainer';
import { requiredChild } from './ParentDrawable';

@java('android.graphics.drawable.StateListDrawable', { newable: true })
export class StateListDrawable extends DrawableContainer {
  /** By child. A child with null is never chosen by state. */
  private specifications: readonly (Int32Array | null)[] = [];

  @api('([ILandroid/graphics/drawable/Drawable;)V') addState(
    states: Int32Array,
    drawable: Drawable | null,
  ): void {
    if (!drawable) return;
    this.addItem(states, drawable);
    this.onStateChange(this.state);
  }

  @api('()I', { since: 29 }) getStateCount(): number {
    return this.children.length;
  }

  @api('(I)[I', { since: 29 }) getStateSet(index: number): Int32Array | null {
    return this.specifications[index] ?? null;
  }

  @api('(I)Landroid/graphics/drawable/Drawable;', { since: 29 }) getStateDrawable(
    index: number,
  ): Drawable | null {
    return this.children[index] ?? null;
  }

  @api('([I)I', { since: 29 }) findStateDrawableIndex(state: Int32Array): number {
    return this.specifications.findIndex(
      (each) => each !== null && StateSet.stateSetMatches(each, state),
    );
  }

  override isStateful(): boolean {
    return true;
  }

  protected addItem(states: Int32Array | null, drawable: Drawable | null): number {
    this.specifications = [...this.specifications, states];
    return this.addChild(drawable);
  }

  protected override onStateChange(state: Int32Array): boolean {
    const index = this.findStateDrawableIndex(state);
    const chosen = index < 0 ? this.findStateDrawableIndex(StateSet.WILD_CARD) : index;
    return this.showItem(chosen) || super.onStateChange(state);
  }

  protected showItem(index: number): boolean {
    return this.selectDrawable(index);
  }

  protected override readXml(source: XmlSource): void {
    super.readXml(source);
    this.specifications = [];
    for (const item of source.children('item')) {
      this.addItem(item.states([R.attr.drawable, R.attr.id]), requiredChild(item));
    }
    if (source.boolean('autoMirrored', false)) this.setAutoMirrored(true);
    this.onStateChange(this.state);
  }

  protected override blank(): StateListDrawable {
    return new StateListDrawable();
  }

  protected override detach(): void {
    super.detach();
    this.onStateChange(this.state);
  }
}

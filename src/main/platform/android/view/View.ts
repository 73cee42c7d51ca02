import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import { DrawableCallback } from '@android/graphics/drawable/Drawable';
import type { Parcelable } from '@android/os/Parcelable';
import type { AttributeSet } from '@android/util/AttributeSet';
import type { SparseArray } from '@android/util/SparseArray';
import { IllegalStateException, NullPointerException } from '@java/lang/exceptions';
import { api, field, identityHashCode, java, platformConstructor } from '@vm';
import { AbsSavedState } from './AbsSavedState';
import { AccessibilityEventSource } from './accessibility/AccessibilityEvent';
import { resourceName } from './inspection';
import { KeyEventCallback } from './KeyEvent';
import type { LayoutInflater } from './LayoutInflater';
import { ViewDragging } from './parts/ViewDragging';
import { applyViewAttributes } from './view-attributes';
import type { ViewGroup } from './ViewGroup';
import { ViewProperty } from './ViewProperty';
import { ViewPropertyAnimator } from './ViewPropertyAnimator';

/** The last of the layers in `parts/`: construction and saved state. */
@java('android.view.View', {
  implements: [DrawableCallback, KeyEventCallback, AccessibilityEventSource],
})
export class View extends ViewDragging implements DrawableCallback, KeyEventCallback {
  @field('Landroid/util/Property;', { since: 14 }) static readonly ALPHA = new ViewProperty(
    'Alpha',
  );
  @field('Landroid/util/Property;', { since: 14 }) static readonly TRANSLATION_X = new ViewProperty(
    'TranslationX',
  );
  @field('Landroid/util/Property;', { since: 14 }) static readonly TRANSLATION_Y = new ViewProperty(
    'TranslationY',
  );
  @field('Landroid/util/Property;', { since: 21 }) static readonly TRANSLATION_Z = new ViewProperty(
    'TranslationZ',
  );
  @field('Landroid/util/Property;', { since: 14 }) static readonly X = new ViewProperty('X');
  @field('Landroid/util/Property;', { since: 14 }) static readonly Y = new ViewProperty('Y');
  @field('Landroid/util/Property;', { since: 21 }) static readonly Z = new ViewProperty('Z');
  @field('Landroid/util/Property;', { since: 14 }) static readonly ROTATION = new ViewProperty(
    'Rotation',
  );
  @field('Landroid/util/Property;', { since: 14 }) static readonly ROTATION_X = new ViewProperty(
    'RotationX',
  );
  @field('Landroid/util/Property;', { since: 14 }) static readonly ROTATION_Y = new ViewProperty(
    'RotationY',
  );
  @field('Landroid/util/Property;', { since: 14 }) static readonly SCALE_X = new ViewProperty(
    'ScaleX',
  );
  @field('Landroid/util/Property;', { since: 14 }) static readonly SCALE_Y = new ViewProperty(
    'ScaleY',
  );

  private propertyAnimator: ViewPropertyAnimator | null = null;
  private reachedBaseState = false;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initView(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    if (context === null) throw new NullPointerException('A view needs a context');
    this.viewContext = context;
    if (attrs || defStyleAttr || defStyleRes)
      applyViewAttributes(this, styledAttributes(context, attrs, defStyleAttr, defStyleRes));
    return this;
  }

  @api('(Landroid/content/Context;ILandroid/view/ViewGroup;)Landroid/view/View;') static inflate(
    context: Context,
    resource: number,
    root: ViewGroup | null,
  ): View {
    return platformConstructor<typeof LayoutInflater>('android.view.LayoutInflater')
      .from(context)
      .inflate(resource, root);
  }

  @api('()Landroid/view/ViewPropertyAnimator;', { since: 12 }) animate(): ViewPropertyAnimator {
    return (this.propertyAnimator ??= new ViewPropertyAnimator(this));
  }

  @api('()Z') isSaveEnabled(): boolean {
    return this.viewFlags.savesState;
  }

  @api('(Z)V') setSaveEnabled(enabled: boolean): void {
    this.viewFlags.savesState = enabled;
  }

  @api('()Z', { since: 11 }) isSaveFromParentEnabled(): boolean {
    return this.viewFlags.savesStateFromParent;
  }

  @api('(Z)V', { since: 11 }) setSaveFromParentEnabled(enabled: boolean): void {
    this.viewFlags.savesStateFromParent = enabled;
  }

  @api('(Landroid/util/SparseArray;)V') saveHierarchyState(
    container: SparseArray<Parcelable>,
  ): void {
    this.dispatchSaveInstanceState(container);
  }

  @api('(Landroid/util/SparseArray;)V') restoreHierarchyState(
    container: SparseArray<Parcelable>,
  ): void {
    this.dispatchRestoreInstanceState(container);
  }

  @api('(Landroid/util/SparseArray;)V') dispatchSaveInstanceState(
    container: SparseArray<Parcelable>,
  ): void {
    if (this.viewId === View.NO_ID || !this.viewFlags.savesState) return;
    this.reachedBaseState = false;
    const state = this.onSaveInstanceState();
    this.checkReachedBase('onSaveInstanceState');
    if (state) container.put(this.viewId, state);
  }

  @api('(Landroid/util/SparseArray;)V') dispatchRestoreInstanceState(
    container: SparseArray<Parcelable>,
  ): void {
    const state = this.viewId === View.NO_ID ? null : container.get(this.viewId);
    if (!state) return;
    this.reachedBaseState = false;
    this.onRestoreInstanceState(state);
    this.checkReachedBase('onRestoreInstanceState');
  }

  @api('()Landroid/os/Parcelable;') onSaveInstanceState(): Parcelable | null {
    this.reachedBaseState = true;
    return AbsSavedState.EMPTY_STATE;
  }

  @api('(Landroid/os/Parcelable;)V') onRestoreInstanceState(_state: Parcelable | null): void {
    this.reachedBaseState = true;
  }

  private checkReachedBase(method: string): void {
    if (!this.reachedBaseState)
      throw new IllegalStateException(`Derived class did not call super.${method}()`);
  }

  override toString(): string {
    const { left, top, right, bottom } = this.viewBox;
    const name = resourceName(this);
    const id =
      this.viewId === View.NO_ID ? '' : ` #${this.viewId.toString(16)}${name ? ` ${name}` : ''}`;
    return `${this.$class.name}{${identityHashCode(this).toString(16)} ${left},${top}-${right},${bottom}${id}}`;
  }
}

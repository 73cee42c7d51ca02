import { AnimatorInflater } from '@android/animation/AnimatorInflater';
import { ObjectAnimator } from '@android/animation/ObjectAnimator';
import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import { DataWatcher } from '@android/database/DataSetObserver';
import { Rect } from '@android/graphics/Rect';
import type { Parcelable } from '@android/os/Parcelable';
import type { AttributeSet } from '@android/util/AttributeSet';
import { isExact, MeasureSpec } from '@android/view/MeasureSpec';
import { MotionEvent } from '@android/view/MotionEvent';
import { View } from '@android/view/View';
import { detached, setShown } from '@android/view/window/furniture';
import { api, java, javaInterface } from '@vm';
import type { Adapter } from './Adapter';
import { AdapterView } from './AdapterView';
import { FrameLayout } from './FrameLayout';
import { WidgetState } from './WidgetState';

export interface Advanceable {
  advance(): void;
  fyiWillBeAdvancedByHostKThx(): void;
}
export const Advanceable = javaInterface<Advanceable>('android.widget.Advanceable', {
  since: 16,
  methods: { advance: '()V', fyiWillBeAdvancedByHostKThx: '()V' },
});

const FADE_MILLIS = 200n;

/** Shows one of an adapter's items at a time. */
@java('android.widget.AdapterViewAnimator', { since: 11, implements: [Advanceable] })
export class AdapterViewAnimator extends AdapterView implements Advanceable {
  protected loops = false;
  private source: Adapter | null = null;
  private displayed = 0;
  private animatesFirst = true;
  private inAnimator: ObjectAnimator | null = null;
  private outAnimator: ObjectAnimator | null = null;
  /** The frames around the items on show, by position. */
  protected readonly cards = new Map<number, FrameLayout>();
  private readonly watcher = new DataWatcher(() => this.reload(false));

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V', { since: 14 })
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initAdapterViewAnimator(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    this.initAdapterView(context, attrs, defStyleAttr, defStyleRes);
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    this.loops = styled.boolean('loopViews', this.loops);
    this.animatesFirst = styled.boolean('animateFirstView', true);
    [this.inAnimator, this.outAnimator] = ['inAnimation', 'outAnimation'].map((name, out) => {
      if (styled.has(name))
        return AnimatorInflater.loadAnimator(context, styled.resourceId(name)) as ObjectAnimator;
      const fade = new ObjectAnimator();
      fade.setPropertyName('alpha');
      fade.setFloatValues(Float32Array.of(out, 1 - out));
      fade.setDuration(FADE_MILLIS);
      return fade;
    });
    return this;
  }

  getAdapter(): Adapter | null {
    return this.source;
  }
  setAdapter(adapter: Adapter | null): void {
    this.source?.unregisterDataSetObserver(this.watcher);
    this.source = adapter;
    adapter?.registerDataSetObserver(this.watcher);
    this.displayed = 0;
    this.reload(this.animatesFirst);
  }

  override getCount(): number {
    return this.source?.getCount() ?? 0;
  }

  getSelectedView(): View | null {
    return this.getCurrentView();
  }
  setSelection(position: number): void {
    this.setDisplayedChild(position);
  }
  @api('()Landroid/view/View;') getCurrentView(): View | null {
    return this.cards.get(this.displayed) ?? null;
  }

  @api('()I') getDisplayedChild(): number {
    return this.displayed;
  }

  @api('(I)V') setDisplayedChild(position: number): void {
    const last = this.getCount() - 1;
    if (last < 0) return;
    this.displayed =
      position > last ? (this.loops ? 0 : last) : position < 0 ? (this.loops ? last : 0) : position;
    this.deal(true);
  }

  @api('()V') showNext(): void {
    this.setDisplayedChild(this.displayed + 1);
  }

  @api('()V') showPrevious(): void {
    this.setDisplayedChild(this.displayed - 1);
  }

  advance(): void {
    this.showNext();
  }
  fyiWillBeAdvancedByHostKThx(): void {}
  @api('(Z)V') setAnimateFirstView(animates: boolean): void {
    this.animatesFirst = animates;
  }

  @api('()Landroid/animation/ObjectAnimator;') getInAnimation(): ObjectAnimator | null {
    return this.inAnimator;
  }

  @api('()Landroid/animation/ObjectAnimator;') getOutAnimation(): ObjectAnimator | null {
    return this.outAnimator;
  }

  @api('(Landroid/animation/ObjectAnimator;)V') setInAnimation(
    animator: ObjectAnimator | null,
  ): void {
    this.inAnimator = animator;
  }

  @api('(Landroid/animation/ObjectAnimator;)V') setOutAnimation(
    animator: ObjectAnimator | null,
  ): void {
    this.outAnimator = animator;
  }

  @api('setInAnimation(Landroid/content/Context;I)V') setInAnimationResource(
    context: Context,
    id: number,
  ): void {
    this.setInAnimation(AnimatorInflater.loadAnimator(context, id) as ObjectAnimator);
  }

  @api('setOutAnimation(Landroid/content/Context;I)V') setOutAnimationResource(
    context: Context,
    id: number,
  ): void {
    this.setOutAnimation(AnimatorInflater.loadAnimator(context, id) as ObjectAnimator);
  }

  override onTouchEvent(event: MotionEvent): boolean {
    const card = this.getCurrentView();
    if (!card || !this.isEnabled()) return false;
    const bounds = new Rect();
    card.getHitRect(bounds);
    if (
      event.getActionMasked() === MotionEvent.ACTION_UP &&
      bounds.contains(Math.floor(event.getX()), Math.floor(event.getY()))
    )
      this.performItemClick(card, this.displayed, this.source?.getItemId(this.displayed) ?? 0n);
    return true;
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const spread = this.spread();
    const insets = [
      this.getPaddingLeft() + this.getPaddingRight(),
      this.getPaddingTop() + this.getPaddingBottom(),
    ];
    const [across, down] = [widthSpec, heightSpec].map((spec, axis) => {
      const room = Math.max(
        0,
        Math.floor((MeasureSpec.getSize(spec) - insets[axis]) * (1 - spread)),
      );
      return MeasureSpec.makeMeasureSpec(
        room,
        spread > 0 && isExact(spec) ? MeasureSpec.AT_MOST : MeasureSpec.getMode(spec),
      );
    });
    for (const child of this.childViews()) child.measure(across, down);
    const card = this.getCurrentView();
    this.setMeasuredDimension(
      View.resolveSize(
        Math.ceil((card?.getMeasuredWidth() ?? 0) / (1 - spread)) + insets[0],
        widthSpec,
      ),
      View.resolveSize(
        Math.ceil((card?.getMeasuredHeight() ?? 0) / (1 - spread)) + insets[1],
        heightSpec,
      ),
    );
  }

  override onLayout(): void {
    const [left, top] = [this.getPaddingLeft(), this.getPaddingTop()];
    for (const child of this.childViews())
      child.layout(left, top, left + child.getMeasuredWidth(), top + child.getMeasuredHeight());
  }

  override onSaveInstanceState(): Parcelable | null {
    return WidgetState.wrap(super.onSaveInstanceState(), this.displayed);
  }

  override onRestoreInstanceState(state: Parcelable | null): void {
    const saved = WidgetState.unwrap(state, (inner) => super.onRestoreInstanceState(inner));
    if (saved) this.setDisplayedChild(saved[0]);
  }

  /** The share of each side that is kept for the items behind the first. */
  protected spread(): number {
    return 0;
  }

  /** The positions on show, the front one first. */
  protected positionsShown(): number[] {
    return this.displayed < this.getCount() ? [this.displayed] : [];
  }

  private reload(animate: boolean): void {
    this.removeAllViewsInLayout();
    this.cards.clear();
    if (this.displayed >= this.getCount()) this.displayed = 0;
    this.deal(animate);
    const empty = this.getEmptyView();
    if (!empty) return;
    setShown(empty, this.getCount() === 0);
    setShown(this, this.getCount() > 0);
  }

  private deal(animate: boolean): void {
    const positions = this.positionsShown();
    const play = (animator: ObjectAnimator | null, card: View) => {
      const copy = animate ? animator?.clone() : null;
      copy?.setTarget(card);
      copy?.start();
      return copy ? copy.getStartDelay() + copy.getDuration() : 0n;
    };
    for (const [position, card] of this.cards) {
      if (positions.includes(position)) continue;
      this.cards.delete(position);
      const remove = () => {
        if (card.getParent() === this) this.removeViewInLayout(card);
        this.invalidate();
      };
      this.postDelayed({ run: remove }, play(this.outAnimator, card));
    }
    for (const position of positions.toReversed()) {
      let card = this.cards.get(position);
      if (!card && this.source) {
        card = new FrameLayout().initFrameLayout(this.getContext());
        card.addView(detached(this.source.getView(position, null, this)));
        this.cards.set(position, card);
        this.addViewInLayout(card, -1, this.generateDefaultLayoutParams());
        play(this.inAnimator, card);
      } else if (card) this.bringChildToFront(card);
    }
    this.requestLayout();
    this.invalidate();
  }
}

import { ActionBarLayoutParams } from '@android/app/ActionBar';
import type { Context } from '@android/content/Context';
import type { StyledAttributes } from '@android/content/res/StyledAttributes';
import type { AttributeSet } from '@android/util/AttributeSet';
import { Gravity } from '@android/view/Gravity';
import { LayoutParams } from '@android/view/LayoutParams';
import type { MotionEvent } from '@android/view/MotionEvent';
import { View } from '@android/view/View';
import { ViewGroup } from '@android/view/ViewGroup';
import { detached } from '@android/view/window/furniture';
import { api, java, javaPart } from '@vm';

@java('android.widget.Toolbar$LayoutParams', { since: 21 })
export class ToolbarLayoutParams extends ActionBarLayoutParams {
  @api('<init>(II)V')
  @api('<init>(III)V')
  initToolbarLayoutParams(width: number, height: number, gravity = this.gravity): this {
    return this.initActionBarLayoutParams(width, height, gravity);
  }
  @api('<init>(I)V') initToolbarLayoutParamsAt(gravity: number): this {
    return this.initActionBarLayoutParamsAt(gravity);
  }

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  initToolbarLayoutParamsFromXml(context: Context, attrs: AttributeSet | null): this {
    return this.initActionBarLayoutParamsFromXml(context, attrs);
  }

  @api('<init>(Landroid/view/ViewGroup$LayoutParams;)V')
  @api('<init>(Landroid/view/ViewGroup$MarginLayoutParams;)V')
  @api('<init>(Landroid/app/ActionBar$LayoutParams;)V')
  @api('<init>(Landroid/widget/Toolbar$LayoutParams;)V')
  initToolbarLayoutParamsFrom(source: LayoutParams): this {
    return this.initActionBarLayoutParamsFrom(source);
  }
}

/** The views that a toolbar makes for itself. Each is there only while it shows. */
type Part = 'navigation' | 'collapse' | 'logo' | 'title' | 'subtitle' | 'menu' | 'expanded';

const UNSET = -0x80000000;
const paramsOf = (view: View) => view.getLayoutParams() as ToolbarLayoutParams;
const outerWidth = (view: View | null) =>
  view ? view.getMeasuredWidth() + paramsOf(view).leftMargin + paramsOf(view).rightMargin : 0;
const outerHeight = (view: View | null) =>
  view ? view.getMeasuredHeight() + paramsOf(view).topMargin + paramsOf(view).bottomMargin : 0;

/** The part of `Toolbar` that places its children. It works from the start edge, and mirrors last. */
@javaPart('android.widget.Toolbar')
export abstract class ToolbarFrame extends ViewGroup {
  private readonly ownViews = new Map<Part, View>();
  private insets = { start: 0, end: 0, withNavigation: UNSET, withActions: UNSET };
  private titleMargins = { start: 0, top: 0, end: 0, bottom: 0 };

  protected readFrame(styled: StyledAttributes): void {
    const size = (name: string, otherwise: number) => styled.pixelOffset(name, otherwise);
    this.insets = {
      start: size('contentInsetStart', size('contentInsetLeft', 0)),
      end: size('contentInsetEnd', size('contentInsetRight', 0)),
      withNavigation: size('contentInsetStartWithNavigation', UNSET),
      withActions: size('contentInsetEndWithActions', UNSET),
    };
    const all = size('titleMargin', 0);
    this.setTitleMargin(
      size('titleMarginStart', all),
      size('titleMarginTop', all),
      size('titleMarginEnd', all),
      size('titleMarginBottom', all),
    );
  }

  @api('()I') getContentInsetStart(): number {
    return this.insets.start;
  }

  @api('()I') getContentInsetEnd(): number {
    return this.insets.end;
  }

  @api('()I') getContentInsetLeft(): number {
    return this.mirrored ? this.insets.end : this.insets.start;
  }

  @api('()I') getContentInsetRight(): number {
    return this.mirrored ? this.insets.start : this.insets.end;
  }

  @api('(II)V') setContentInsetsRelative(start: number, end: number): void {
    Object.assign(this.insets, { start, end });
    this.requestLayout();
  }

  @api('(II)V') setContentInsetsAbsolute(left: number, right: number): void {
    if (this.mirrored) this.setContentInsetsRelative(right, left);
    else this.setContentInsetsRelative(left, right);
  }

  @api('()I', { since: 24 }) getContentInsetStartWithNavigation(): number {
    return this.insets.withNavigation === UNSET ? this.insets.start : this.insets.withNavigation;
  }

  @api('(I)V', { since: 24 }) setContentInsetStartWithNavigation(inset: number): void {
    this.insets.withNavigation = inset < 0 ? UNSET : inset;
    this.requestLayout();
  }

  @api('()I', { since: 24 }) getContentInsetEndWithActions(): number {
    return this.insets.withActions === UNSET ? this.insets.end : this.insets.withActions;
  }

  @api('(I)V', { since: 24 }) setContentInsetEndWithActions(inset: number): void {
    this.insets.withActions = inset < 0 ? UNSET : inset;
    this.requestLayout();
  }

  @api('()I', { since: 24 }) getCurrentContentInsetStart(): number {
    return Math.max(this.insets.start, this.leadButton ? this.insets.withNavigation : 0);
  }

  @api('()I', { since: 24 }) getCurrentContentInsetEnd(): number {
    return Math.max(this.insets.end, this.ownView('menu') ? this.insets.withActions : 0);
  }

  @api('()I', { since: 24 }) getTitleMarginStart(): number {
    return this.titleMargins.start;
  }

  @api('()I', { since: 24 }) getTitleMarginTop(): number {
    return this.titleMargins.top;
  }

  @api('()I', { since: 24 }) getTitleMarginEnd(): number {
    return this.titleMargins.end;
  }

  @api('()I', { since: 24 }) getTitleMarginBottom(): number {
    return this.titleMargins.bottom;
  }

  @api('(IIII)V', { since: 24 }) setTitleMargin(
    start: number,
    top: number,
    end: number,
    bottom: number,
  ): void {
    this.changeMargins({ start, top, end, bottom });
  }

  @api('(I)V', { since: 24 }) setTitleMarginStart(start: number): void {
    this.changeMargins({ start });
  }

  @api('(I)V', { since: 24 }) setTitleMarginTop(top: number): void {
    this.changeMargins({ top });
  }

  @api('(I)V', { since: 24 }) setTitleMarginEnd(end: number): void {
    this.changeMargins({ end });
  }

  @api('(I)V', { since: 24 }) setTitleMarginBottom(bottom: number): void {
    this.changeMargins({ bottom });
  }

  override checkLayoutParams(params: LayoutParams | null): boolean {
    return params instanceof ToolbarLayoutParams;
  }

  @api('()Landroid/widget/Toolbar$LayoutParams;')
  override generateDefaultLayoutParams(): LayoutParams {
    return new ToolbarLayoutParams().initToolbarLayoutParams(
      LayoutParams.WRAP_CONTENT,
      LayoutParams.WRAP_CONTENT,
    );
  }

  @api('(Landroid/util/AttributeSet;)Landroid/widget/Toolbar$LayoutParams;')
  override generateLayoutParams(attrs: AttributeSet): LayoutParams {
    return new ToolbarLayoutParams().initToolbarLayoutParamsFromXml(this.getContext(), attrs);
  }

  @api(
    'generateLayoutParams(Landroid/view/ViewGroup$LayoutParams;)Landroid/widget/Toolbar$LayoutParams;',
  )
  override convertLayoutParams(params: LayoutParams): LayoutParams {
    return new ToolbarLayoutParams().initToolbarLayoutParamsFrom(params);
  }

  override onTouchEvent(event: MotionEvent): boolean {
    super.onTouchEvent(event);
    return true;
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    let used = 0;
    let tallest = 0;
    const take = (view: View | null, least = 0) => {
      if (view) this.measureChildWithMargins(view, widthSpec, used, heightSpec, 0);
      used += Math.max(least, outerWidth(view));
      tallest = Math.max(tallest, outerHeight(view));
    };
    take(this.leadButton, this.getCurrentContentInsetStart());
    take(this.ownView('menu'), this.getCurrentContentInsetEnd());
    take(this.ownView('logo'));
    for (const view of this.contentViews()) take(view);
    const { start, top, end, bottom } = this.titleMargins;
    const titles = this.titleViews();
    for (const view of titles)
      this.measureChildWithMargins(view, widthSpec, used + start + end, heightSpec, top + bottom);
    if (titles.length > 0) used += Math.max(...titles.map(outerWidth)) + start + end;
    tallest = Math.max(
      tallest,
      titles.reduce((sum, view) => sum + outerHeight(view), top + bottom),
    );
    this.setMeasuredDimension(
      View.resolveSize(
        Math.max(
          used + this.getPaddingLeft() + this.getPaddingRight(),
          this.getSuggestedMinimumWidth(),
        ),
        widthSpec,
      ),
      View.resolveSize(
        Math.max(
          tallest + this.getPaddingTop() + this.getPaddingBottom(),
          this.getSuggestedMinimumHeight(),
        ),
        heightSpec,
      ),
    );
  }

  override onLayout(): void {
    const width = this.getWidth();
    const roomTop = this.getPaddingTop();
    const roomHeight = this.getHeight() - roomTop - this.getPaddingBottom();
    const place = (view: View, start: number, top = roomTop + this.topOf(view, roomHeight)) => {
      const left =
        (this.mirrored ? width - start - outerWidth(view) : start) + paramsOf(view).leftMargin;
      const y = top + paramsOf(view).topMargin;
      view.layout(left, y, left + view.getMeasuredWidth(), y + view.getMeasuredHeight());
    };
    let from = this.getPaddingStart();
    let to = width - this.getPaddingEnd();
    const [button, menu, logo] = [this.leadButton, this.ownView('menu'), this.ownView('logo')];
    if (button) place(button, from);
    if (menu) place(menu, to - outerWidth(menu));
    from += Math.max(outerWidth(button), this.getCurrentContentInsetStart());
    to -= Math.max(outerWidth(menu), this.getCurrentContentInsetEnd());
    if (logo) place(logo, from);
    from += outerWidth(logo);

    const titles = this.titleViews();
    const margins = this.titleMargins;
    let top =
      roomTop +
      Math.max(
        margins.top,
        (roomHeight - titles.reduce((sum, view) => sum + outerHeight(view), 0)) >> 1,
      );
    for (const view of titles) {
      place(view, from + margins.start, top);
      top += outerHeight(view);
    }
    if (titles.length > 0)
      from += Math.max(...titles.map(outerWidth)) + margins.start + margins.end;

    const centred: View[] = [];
    for (const view of this.contentViews()) {
      const side =
        Gravity.getAbsoluteGravity(paramsOf(view).gravity, this.getLayoutDirection()) &
        Gravity.HORIZONTAL_GRAVITY_MASK;
      if (side === Gravity.CENTER_HORIZONTAL) centred.push(view);
      else if (side === (this.mirrored ? Gravity.LEFT : Gravity.RIGHT))
        place(view, (to -= outerWidth(view)));
      else {
        place(view, from);
        from += outerWidth(view);
      }
    }
    const span = centred.reduce((sum, view) => sum + outerWidth(view), 0);
    from = Math.max(from, Math.min((width - span) >> 1, to - span));
    for (const view of centred) {
      place(view, from);
      from += outerWidth(view);
    }
    // What an expanded action view has put aside takes no room.
    const shown = [button, menu, logo, ...titles, ...this.contentViews()];
    for (const child of this.childViews()) if (!shown.includes(child)) child.layout(0, 0, 0, 0);
  }

  protected showPart(name: Part, view: View | null): void {
    const old = this.ownViews.get(name) ?? null;
    if (old === view && (view === null || view.getParent() === this)) return;
    if (old?.getParent() === this) this.removeView(old);
    this.ownViews.delete(name);
    if (!view) return;
    this.ownViews.set(name, view);
    this.addView(detached(view));
  }

  private get mirrored(): boolean {
    return this.getLayoutDirection() === 1;
  }

  private get leadButton(): View | null {
    return this.ownView('collapse') ?? this.ownView('navigation');
  }

  private ownView(name: Part): View | null {
    const view = this.ownViews.get(name);
    return view?.getParent() === this && view.getVisibility() !== View.GONE ? view : null;
  }

  private titleViews(): View[] {
    return this.ownView('expanded')
      ? []
      : [this.ownView('title'), this.ownView('subtitle')].filter((view) => view !== null);
  }

  private contentViews(): View[] {
    const expanded = this.ownView('expanded');
    const own = [...this.ownViews.values()];
    return expanded ? [expanded] : this.presentChildren().filter((child) => !own.includes(child));
  }

  private topOf(view: View, room: number): number {
    const gravity = paramsOf(view).gravity & Gravity.VERTICAL_GRAVITY_MASK;
    const slack = room - outerHeight(view);
    return gravity === Gravity.TOP ? 0 : gravity === Gravity.BOTTOM ? slack : slack >> 1;
  }

  private changeMargins(margins: Partial<ToolbarFrame['titleMargins']>): void {
    Object.assign(this.titleMargins, margins);
    this.requestLayout();
  }
}

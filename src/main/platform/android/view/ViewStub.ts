import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import type { AttributeSet } from '@android/util/AttributeSet';
import { IllegalArgumentException, IllegalStateException } from '@java/lang/exceptions';
import { api, java, javaInterface } from '@vm';
import type { LayoutInflater } from './LayoutInflater';
import { View } from './View';

export interface OnInflateListener {
  onInflate(stub: ViewStub, inflated: View): void;
}
export const OnInflateListener = javaInterface<OnInflateListener>(
  'android.view.ViewStub$OnInflateListener',
  { methods: { onInflate: '(Landroid/view/ViewStub;Landroid/view/View;)V' } },
);

@java('android.view.ViewStub')
export class ViewStub extends View {
  private layoutResource = 0;
  private inflatedId: number = View.NO_ID;
  private inflater: LayoutInflater | null = null;
  private listener: OnInflateListener | null = null;
  private inflated: View | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initViewStub(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    this.initView(context);
    const styled = styledAttributes(context, attrs, defStyleAttr, defStyleRes);
    this.viewId = styled.resourceId('id', View.NO_ID);
    this.inflatedId = styled.resourceId('inflatedId', View.NO_ID);
    this.layoutResource = styled.resourceId('layout', 0);
    this.viewFlags.visibility = View.GONE;
    return this;
  }

  @api('<init>(Landroid/content/Context;I)V') initViewStubForLayout(
    context: Context,
    layout: number,
  ): this {
    this.initViewStub(context).layoutResource = layout;
    return this;
  }

  @api('()I') getInflatedId(): number {
    return this.inflatedId;
  }

  @api('(I)V') setInflatedId(id: number): void {
    this.inflatedId = id;
  }

  @api('()I') getLayoutResource(): number {
    return this.layoutResource;
  }

  @api('(I)V') setLayoutResource(layout: number): void {
    this.layoutResource = layout;
  }

  @api('()Landroid/view/LayoutInflater;', { since: 16 })
  getLayoutInflater(): LayoutInflater | null {
    return this.inflater;
  }

  @api('(Landroid/view/LayoutInflater;)V', { since: 16 }) setLayoutInflater(
    inflater: LayoutInflater | null,
  ): void {
    this.inflater = inflater;
  }

  @api('(Landroid/view/ViewStub$OnInflateListener;)V') setOnInflateListener(
    listener: OnInflateListener | null,
  ): void {
    this.listener = listener;
  }

  override onMeasure(): void {
    this.setMeasuredDimension(0, 0);
  }

  override setVisibility(visibility: number): void {
    if (this.inflated) this.inflated.setVisibility(visibility);
    else if (visibility !== View.GONE) this.inflate();
  }

  @api('()Landroid/view/View;') inflate(): View {
    const parent = this.parentGroup;
    if (parent === null)
      throw new IllegalStateException('ViewStub must have a non-null ViewGroup viewParent');
    if (this.layoutResource === 0)
      throw new IllegalArgumentException('ViewStub must have a valid layoutResource');
    const inflater =
      this.inflater ?? (this.viewContext.getSystemService('layout_inflater') as LayoutInflater);
    const view = inflater.inflate(this.layoutResource, parent, false);
    if (this.inflatedId !== View.NO_ID) view.setId(this.inflatedId);
    const index = parent.indexOfChild(this);
    parent.removeViewInLayout(this);
    parent.addViewAtWithParams(view, index, this.getLayoutParams() ?? view.getLayoutParams());
    this.inflated = view;
    this.listener?.onInflate(this, view);
    return view;
  }
}

import type { Context } from '@android/content/Context';
import { styledAttributes, type StyledAttributes } from '@android/content/res/StyledAttributes';
import type { AttributeSet } from '@android/util/AttributeSet';
import { LayoutParams } from '@android/view/LayoutParams';
import { View } from '@android/view/View';
import { api, java, javaInterface } from '@vm';
import type { CompoundButton } from './CompoundButton';
import { LinearLayout } from './LinearLayout';
import { LinearLayoutParams } from './LinearLayoutParams';
import { RadioButton } from './RadioButton';

const NONE = -1;

export interface OnRadioChangeListener {
  onCheckedChanged(group: RadioGroup, checkedId: number): void;
}
export const OnRadioChangeListener = javaInterface<OnRadioChangeListener>(
  'android.widget.RadioGroup$OnCheckedChangeListener',
  { methods: { onCheckedChanged: '(Landroid/widget/RadioGroup;I)V' } },
);

@java('android.widget.RadioGroup$LayoutParams')
export class RadioGroupParams extends LinearLayoutParams {
  @api('<init>(II)V')
  @api('<init>(IIF)V')
  initRadioGroupParams(width: number, height: number, weight = 0): this {
    return this.initLinearLayoutParams(width, height, weight);
  }

  @api('<init>(Landroid/view/ViewGroup$LayoutParams;)V')
  @api('<init>(Landroid/view/ViewGroup$MarginLayoutParams;)V')
  initRadioGroupParamsFrom(source: LayoutParams): this {
    return this.initLinearLayoutParamsFrom(source);
  }

  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  initRadioGroupParamsFromXml(context: Context, attrs: AttributeSet | null): this {
    return this.initLinearLayoutParamsFromXml(context, attrs);
  }

  /** A button in a group need not give its size. */
  protected override readSize(styled: StyledAttributes): void {
    this.width = styled.layoutDimension('layout_width', LayoutParams.WRAP_CONTENT);
    this.height = styled.layoutDimension('layout_height', LayoutParams.WRAP_CONTENT);
  }
}

@java('android.widget.RadioGroup')
export class RadioGroup extends LinearLayout {
  private checkedId = NONE;
  private checkedListener: OnRadioChangeListener | null = null;
  /** While the group itself changes its buttons, it does not listen to them. */
  private isChecking = false;
  private readonly buttonListener = {
    onCheckedChanged: (button: CompoundButton, checked: boolean) => {
      if (this.isChecking) return;
      if (checked) this.check(button.getId());
      else if (button.getId() === this.checkedId) this.checkedId = NONE;
    },
  };

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  initRadioGroup(context: Context, attrs: AttributeSet | null = null): this {
    this.initLinearLayout(context, attrs);
    const styled = styledAttributes(context, attrs);
    this.checkedId = styled.resourceId('checkedButton', NONE);
    this.setOrientation(styled.int('orientation', LinearLayout.VERTICAL));
    return this;
  }

  @api('()I') getCheckedRadioButtonId(): number {
    return this.checkedId;
  }
  @api('(Landroid/widget/RadioGroup$OnCheckedChangeListener;)V') setOnCheckedChangeListener(
    listener: OnRadioChangeListener | null,
  ): void {
    this.checkedListener = listener;
  }
  @api('()V') clearCheck(): void {
    this.check(NONE);
  }

  @api('(I)V') check(id: number): void {
    if (id !== NONE && id === this.checkedId) return;
    const previous = this.checkedId;
    this.checkedId = id;
    this.setButton(previous, false);
    this.setButton(id, true);
    this.checkedListener?.onCheckedChanged(this, id);
  }

  override generateDefaultLayoutParams(): LayoutParams {
    return new RadioGroupParams(LayoutParams.WRAP_CONTENT, LayoutParams.WRAP_CONTENT);
  }

  @api('(Landroid/util/AttributeSet;)Landroid/widget/RadioGroup$LayoutParams;')
  override generateLayoutParams(attrs: AttributeSet): LayoutParams {
    return new RadioGroupParams().initRadioGroupParamsFromXml(this.getContext(), attrs);
  }

  override onFinishInflate(): void {
    super.onFinishInflate();
    this.setButton(this.checkedId, true);
  }

  override onViewAdded(child: View): void {
    if (child instanceof RadioButton) {
      if (child.getId() === NONE) child.setId(View.generateViewId());
      child.groupListener = this.buttonListener;
      if (child.isChecked()) this.check(child.getId());
    }
    super.onViewAdded(child);
  }

  override onViewRemoved(child: View): void {
    if (child instanceof RadioButton) child.groupListener = null;
    super.onViewRemoved(child);
  }

  private setButton(id: number, checked: boolean): void {
    const button = id === NONE ? null : this.findViewById(id);
    if (!(button instanceof RadioButton)) return;
    this.isChecking = true;
    try {
      button.setChecked(checked);
    } finally {
      this.isChecking = false;
    }
  }
}

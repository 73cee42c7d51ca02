import type { Context } from '@android/content/Context';
import { R } from '@android/R';
import type { Editable } from '@android/text/Editable';
import { ArrowKeyMovementMethod } from '@android/text/method/ArrowKeyMovementMethod';
import type { MovementMethod } from '@android/text/method/MovementMethod';
import { Selection } from '@android/text/Selection';
import { TruncateAt } from '@android/text/TruncateAt';
import type { AttributeSet } from '@android/util/AttributeSet';
import type { CharSequence } from '@java/lang/CharSequence';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, java } from '@vm';
import { BufferType } from './text/TextViewContent';
import { TextView } from './TextView';

@java('android.widget.EditText')
export class EditText extends TextView {
  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initEditText(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.editTextStyle,
    defStyleRes = 0,
  ): this {
    return this.initTextView(context, attrs, defStyleAttr, defStyleRes);
  }

  override getDefaultEditable(): boolean {
    return true;
  }
  override getDefaultMovementMethod(): MovementMethod {
    return ArrowKeyMovementMethod.getInstance();
  }
  override getFreezesText(): boolean {
    return true;
  }

  @api('()Landroid/text/Editable;') override getText(): Editable {
    return this.storedText as Editable;
  }

  override setTextAs(text: CharSequence | null, _type: BufferType): void {
    super.setTextAs(text, BufferType.EDITABLE);
  }

  protected override store(text: CharSequence, _type: BufferType): void {
    super.store(text, BufferType.EDITABLE);
  }

  @api('(I)V') @api('(II)V') setSelection(start: number, end = start): void {
    Selection.setSelection(this.getText(), start, end);
  }
  @api('()V') selectAll(): void {
    Selection.selectAll(this.getText());
  }
  @api('(I)V') extendSelection(end: number): void {
    Selection.extendSelection(this.getText(), end);
  }

  override setEllipsize(where: TruncateAt | null): void {
    if (where === TruncateAt.MARQUEE)
      throw new IllegalArgumentException(
        'EditText cannot use the ellipsize mode TextUtils.TruncateAt.MARQUEE',
      );
    super.setEllipsize(where);
  }
}

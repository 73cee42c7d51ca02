import type { Editable } from '@android/text/Editable';
import { BaseInputConnection } from '@android/view/inputmethod/BaseInputConnection';
import { ExtractedText, type ExtractedTextRequest } from '@android/view/inputmethod/ExtractedText';
import { java } from '@vm';
import type { TextView } from '../TextView';

@java('dreamlab.TextViewConnection', { hidden: true })
export class TextViewConnection extends BaseInputConnection {
  constructor(private readonly field: TextView) {
    super();
    this.initBaseInputConnection(field, true);
  }

  override getEditable(): Editable | null {
    return this.field.getEditableText();
  }

  override getExtractedText(request: ExtractedTextRequest): ExtractedText | null {
    const extracted = new ExtractedText();
    return this.field.extractText(request, extracted) ? extracted : null;
  }

  override commitText(...commit: Parameters<BaseInputConnection['commitText']>): boolean {
    return this.field.editByUser(() => super.commitText(...commit));
  }

  override performEditorAction(action: number): boolean {
    this.field.onEditorAction(action);
    return true;
  }

  override performContextMenuAction(id: number): boolean {
    return this.field.onTextContextMenuItem(id);
  }
}

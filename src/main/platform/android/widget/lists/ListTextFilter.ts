/** Narrowing a list by typing at it. */
import type { Canvas } from '@android/graphics/Canvas';
import { KeyEvent } from '@android/view/KeyEvent';
import type { CharSequence } from '@java/lang/CharSequence';
import { api, javaPart } from '@vm';
import { type Filter, Filterable } from '../Filter';
import { drawCaption } from './draw-caption';
import { ListTouch } from './ListTouch';

@javaPart('android.widget.AbsListView')
export abstract class ListTextFilter extends ListTouch {
  private filtersByText = false;
  private typedFilter = '';

  @api('()Z') isTextFilterEnabled(): boolean {
    return this.filtersByText;
  }
  @api('(Z)V') setTextFilterEnabled(enabled: boolean): void {
    this.filtersByText = enabled;
  }
  @api('()Z') hasTextFilter(): boolean {
    return this.typedFilter !== '';
  }
  @api('()Z') override isInFilterMode(): boolean {
    return this.typedFilter !== '';
  }
  @api('()Ljava/lang/CharSequence;', { since: 3 }) getTextFilter(): CharSequence | null {
    return this.typedFilter || null;
  }
  @api('()V') clearTextFilter(): void {
    if (this.typedFilter) this.applyFilter('');
  }

  @api('(Ljava/lang/String;)V') setFilterText(text: string | null): void {
    if (this.filtersByText && text) this.applyFilter(text);
  }

  onFilterComplete(count: number): void {
    if (this.selectedItemPosition < 0 && count > 0) this.setSelection(0);
  }

  private get sourceFilter(): Filter | null {
    return Filterable.is(this.itemSource) ? this.itemSource.getFilter() : null;
  }

  private applyFilter(text: string): void {
    this.typedFilter = text;
    this.sourceFilter?.filter(text, this);
    this.invalidate();
  }

  override commitTypedText(text: string): boolean {
    if (
      !this.filtersByText ||
      this.sourceFilter === null ||
      (this.typedFilter + text).trim() === ''
    )
      return false;
    this.applyFilter(this.typedFilter + text);
    return true;
  }

  /** True if the key edited the filter. */
  protected filterByKey(keyCode: number, event: KeyEvent): boolean {
    if (this.typedFilter && keyCode === KeyEvent.KEYCODE_DEL) {
      this.applyFilter([...this.typedFilter].slice(0, -1).join(''));
      return true;
    }
    if (this.typedFilter && keyCode === KeyEvent.KEYCODE_BACK) {
      this.applyFilter('');
      return true;
    }
    const character = event.getUnicodeChar();
    return character >= 0x20 && this.commitTypedText(String.fromCodePoint(character));
  }

  override dispatchDraw(canvas: Canvas): void {
    super.dispatchDraw(canvas);
    if (this.typedFilter) drawCaption(canvas, this, this.typedFilter, this.getHeight() * 0.85);
  }
}

import type { Parcel } from '@android/os/Parcel';
import { parcelCreator } from '@android/os/Parcelable';
import { field, java } from '@vm';
import { type AbsSavedState, BaseSavedState } from '@android/view/AbsSavedState';

/** What a list or a spinner keeps when its activity is made again. */
@java('android.widget.AbsListView$SavedState', { hidden: true })
export class SavedList extends BaseSavedState {
  @field('Landroid/os/Parcelable$Creator;') static override readonly CREATOR = parcelCreator(
    (parcel): AbsSavedState => new SavedList().initBaseSavedStateFromParcel(parcel).read(parcel),
  );

  position = 0;
  offset = 0;
  selected = -1;
  filter: string | null = null;
  checked: number[] = [];
  /** The open groups of an expandable list. */
  expanded: number[] = [];

  private read(parcel: Parcel): this {
    const numbers = () => Array.from({ length: parcel.readInt() }, () => parcel.readInt());
    [this.position, this.offset, this.selected] = numbers();
    this.checked = numbers();
    this.expanded = numbers();
    this.filter = parcel.readString();
    return this;
  }

  override writeToParcel(parcel: Parcel, flags: number): void {
    super.writeToParcel(parcel, flags);
    for (const numbers of [
      [this.position, this.offset, this.selected],
      this.checked,
      this.expanded,
    ]) {
      for (const value of [numbers.length, ...numbers]) parcel.writeInt(value);
    }
    parcel.writeString(this.filter);
  }
}

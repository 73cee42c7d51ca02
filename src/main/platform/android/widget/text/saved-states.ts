/** What the text widgets keep while their activity is made anew. */
import type { Parcel } from '@android/os/Parcel';
import { parcelCreator, type Parcelable } from '@android/os/Parcelable';
import { readCharSequence, writeCharSequence } from '@android/os/parcel-values';
import { BaseSavedState } from '@android/view/AbsSavedState';
import type { CharSequence } from '@java/lang/CharSequence';
import { field, java } from '@vm';

@java('android.widget.TextView$SavedState')
export class TextState extends BaseSavedState {
  @field('Landroid/os/Parcelable$Creator;') static override readonly CREATOR = parcelCreator(
    (parcel) =>
      Object.assign(new TextState().initBaseSavedStateFromParcel(parcel), {
        start: parcel.readInt(),
        end: parcel.readInt(),
        text: readCharSequence(parcel),
        error: readCharSequence(parcel),
      }),
  );

  start = -1;
  end = -1;
  text: CharSequence | null = null;
  error: CharSequence | null = null;

  override writeToParcel(parcel: Parcel, flags: number): void {
    super.writeToParcel(parcel, flags);
    parcel.writeInt(this.start);
    parcel.writeInt(this.end);
    writeCharSequence(parcel, this.text);
    writeCharSequence(parcel, this.error);
  }
}

@java('android.widget.CompoundButton$SavedState', { hidden: true })
export class CheckedState extends BaseSavedState {
  @field('Landroid/os/Parcelable$Creator;', { hidden: true }) static override readonly CREATOR =
    parcelCreator((parcel) =>
      Object.assign(new CheckedState().initBaseSavedStateFromParcel(parcel), {
        checked: parcel.readInt() !== 0,
      }),
    );

  checked = false;

  static of(superState: Parcelable | null, checked: boolean): CheckedState {
    return Object.assign(new CheckedState().initBaseSavedState(superState), { checked });
  }

  override writeToParcel(parcel: Parcel, flags: number): void {
    super.writeToParcel(parcel, flags);
    parcel.writeInt(this.checked ? 1 : 0);
  }
}

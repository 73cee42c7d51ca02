/** What the text widgets keep while their activity is made anew. */
import type { Parcel } from '@android/os/Parcel';
import { parcelCreator, type Parcelable } from '@android/os/Parcelable';
import { BaseSavedState } from '@android/view/AbsSavedState';
import type { CharSequence } from '@java/lang/CharSequence';
import { field, java } from '@vm';

@java('android.widget.TextView$SavedState')
export class TextState extends BaseSavedState {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator((parcel) =>
    Object.assign(new TextState().initBaseSavedStateFromParcel(parcel), {
      start: parcel.readInt(),
      end: parcel.readInt(),
      text: parcel.readCharSequence(),
      error: parcel.readCharSequence(),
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
    parcel.writeCharSequence(this.text);
    parcel.writeCharSequence(this.error);
  }
}

@java('android.widget.CompoundButton$SavedState', { hidden: true })
export class CheckedState extends BaseSavedState {
  @field('Landroid/os/Parcelable$Creator;', { hidden: true }) static readonly CREATOR =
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

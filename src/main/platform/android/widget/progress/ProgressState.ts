import type { Parcel } from '@android/os/Parcel';
import { parcelCreator } from '@android/os/Parcelable';
import { BaseSavedState } from '@android/view/AbsSavedState';
import { field, java } from '@vm';

@java('android.widget.ProgressBar$SavedState', { hidden: true })
export class ProgressState extends BaseSavedState {
  @field('Landroid/os/Parcelable$Creator;', { hidden: true }) static override readonly CREATOR =
    parcelCreator((parcel) =>
      Object.assign(new ProgressState().initBaseSavedStateFromParcel(parcel), {
        progress: parcel.readInt(),
        secondary: parcel.readInt(),
      }),
    );

  progress = 0;
  secondary = 0;

  override writeToParcel(parcel: Parcel, flags: number): void {
    super.writeToParcel(parcel, flags);
    parcel.writeInt(this.progress);
    parcel.writeInt(this.secondary);
  }
}

import { field, java, JavaObject } from '@vm';
import { Bundle } from '../../os/Bundle';
import type { Parcel } from '../../os/Parcel';
import { Parcelable, parcelCreator } from '../../os/Parcelable';

@java('android.app.Fragment$SavedState', { since: 13, implements: [Parcelable] })
export class FragmentSavedState extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$ClassLoaderCreator;') static readonly CREATOR = parcelCreator(
    (parcel) => new FragmentSavedState(parcel.readBundle() ?? new Bundle()),
  );

  constructor(readonly saved: Bundle) {
    super();
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.writeBundle(this.saved);
  }
}

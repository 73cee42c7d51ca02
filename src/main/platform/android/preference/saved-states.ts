import { Bundle } from '@android/os/Bundle';
import type { Parcel } from '@android/os/Parcel';
import { type Parcelable, parcelCreator } from '@android/os/Parcelable';
import { AbsSavedState } from '@android/view/AbsSavedState';
import { api, field, java } from '@vm';

@java('android.preference.Preference$BaseSavedState')
export class PreferenceBaseState extends AbsSavedState {
  @field('Landroid/os/Parcelable$Creator;') static override readonly CREATOR = parcelCreator(
    (parcel): AbsSavedState => new PreferenceBaseState().initFromParcel(parcel),
  );

  @api('<init>(Landroid/os/Parcelable;)V') initPreferenceBaseState(
    superState: Parcelable | null,
  ): this {
    return this.initAbsSavedState(superState);
  }

  @api('<init>(Landroid/os/Parcel;)V') initFromParcel(parcel: Parcel): this {
    return this.initAbsSavedStateFromParcel(parcel);
  }
}

/** What one stock class saved, wrapped around what its superclass did. */
@java('dreamlab.PreferenceState', { hidden: true })
export class PreferenceState extends PreferenceBaseState {
  @field('Landroid/os/Parcelable$Creator;', { hidden: true }) static override readonly CREATOR =
    parcelCreator((parcel): AbsSavedState =>
      Object.assign(new PreferenceState().initFromParcel(parcel), {
        owner: parcel.readString(),
        values: parcel.readBundle(),
      }),
    );

  private owner: string | null = null;
  private values = new Bundle();

  static wrap(
    owner: string,
    inner: Parcelable | null,
    write: (values: Bundle) => void,
  ): Parcelable {
    const state = new PreferenceState().initAbsSavedState(inner ?? AbsSavedState.EMPTY_STATE);
    state.owner = owner;
    write(state.values);
    return state;
  }

  /** Has the superclass restore its share, and gives the owner's, if it saved any. */
  static unwrap(
    owner: string,
    state: Parcelable | null,
    restoreInner: (inner: Parcelable | null) => void,
  ): Bundle | null {
    const isOwn = state instanceof PreferenceState && state.owner === owner;
    restoreInner(isOwn ? state.getSuperState() : state);
    return isOwn ? state.values : null;
  }

  override writeToParcel(parcel: Parcel, flags: number): void {
    super.writeToParcel(parcel, flags);
    parcel.writeString(this.owner);
    parcel.writeBundle(this.values);
  }
}

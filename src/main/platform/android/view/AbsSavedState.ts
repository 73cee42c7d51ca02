import type { Parcel } from '@android/os/Parcel';
import { Parcelable, parcelCreator } from '@android/os/Parcelable';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, field, java, JavaObject } from '@vm';

@java('android.view.AbsSavedState', { implements: [Parcelable] })
export class AbsSavedState extends JavaObject implements Parcelable {
  @field('Landroid/view/AbsSavedState;') static readonly EMPTY_STATE: AbsSavedState =
    new AbsSavedState();

  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator(
    (parcel): AbsSavedState => {
      parcel.readParcelable<Parcelable>();
      return AbsSavedState.EMPTY_STATE;
    },
  );

  private superState: Parcelable | null = null;

  @api('<init>(Landroid/os/Parcelable;)V') initAbsSavedState(superState: Parcelable | null): this {
    if (superState === null) throw new IllegalArgumentException('superState must not be null');
    this.superState = superState === AbsSavedState.EMPTY_STATE ? null : superState;
    return this;
  }

  @api('<init>(Landroid/os/Parcel;)V')
  @api('<init>(Landroid/os/Parcel;Ljava/lang/ClassLoader;)V', { since: 24 })
  initAbsSavedStateFromParcel(parcel: Parcel): this {
    this.superState = parcel.readParcelable<Parcelable>() ?? AbsSavedState.EMPTY_STATE;
    return this;
  }

  @api('()Landroid/os/Parcelable;') getSuperState(): Parcelable | null {
    return this.superState;
  }

  @api('()I') describeContents(): number {
    return 0;
  }

  @api('(Landroid/os/Parcel;I)V') writeToParcel(parcel: Parcel, flags: number): void {
    parcel.writeParcelable(this.superState, flags);
  }
}

@java('android.view.View$BaseSavedState')
export class BaseSavedState extends AbsSavedState {
  @field('Landroid/os/Parcelable$Creator;') static override readonly CREATOR = parcelCreator(
    (parcel): AbsSavedState => new BaseSavedState().initBaseSavedStateFromParcel(parcel),
  );

  @api('<init>(Landroid/os/Parcelable;)V') initBaseSavedState(superState: Parcelable | null): this {
    return this.initAbsSavedState(superState);
  }

  @api('<init>(Landroid/os/Parcel;)V')
  @api('<init>(Landroid/os/Parcel;Ljava/lang/ClassLoader;)V', { since: 24 })
  initBaseSavedStateFromParcel(parcel: Parcel): this {
    return this.initAbsSavedStateFromParcel(parcel);
  }
}

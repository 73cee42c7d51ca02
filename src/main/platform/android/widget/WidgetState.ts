import type { Parcel } from '@android/os/Parcel';
import { type Parcelable, parcelCreator } from '@android/os/Parcelable';
import { AbsSavedState, BaseSavedState } from '@android/view/AbsSavedState';
import { field, java } from '@vm';

/** What a stock widget keeps while its activity is made anew. */
@java('dreamlab.WidgetState', { hidden: true })
export class WidgetState extends BaseSavedState {
  @field('Landroid/os/Parcelable$Creator;', { hidden: true }) static override readonly CREATOR =
    parcelCreator((parcel): AbsSavedState =>
      Object.assign(new WidgetState().initBaseSavedStateFromParcel(parcel), {
        values: parcel.createIntArray(),
      }),
    );

  private values = new Int32Array();

  static wrap(inner: Parcelable | null, ...values: number[]): WidgetState {
    const state = new WidgetState().initBaseSavedState(inner ?? AbsSavedState.EMPTY_STATE);
    state.values = Int32Array.from(values);
    return state;
  }

  /** Has the superclass restore its share, and gives the widget's own, if it saved any. */
  static unwrap(
    state: Parcelable | null,
    restoreInner: (inner: Parcelable | null) => void,
  ): number[] | null {
    restoreInner(state instanceof WidgetState ? state.getSuperState() : state);
    return state instanceof WidgetState ? [...state.values] : null;
  }

  override writeToParcel(parcel: Parcel, flags: number): void {
    super.writeToParcel(parcel, flags);
    parcel.writeIntArray(this.values);
  }
}

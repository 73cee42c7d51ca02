import { JavaObject } from '@vm';
import type { Parcel } from './Parcel';
import { parcelCreator, type Creator, type Parcelable } from './Parcelable';

/** A parcelable that never changes once it is made, and so travels as it is. */
export abstract class ParcelledValue extends JavaObject implements Parcelable {
  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.buffer.writeObject(this);
  }
}

export function valueCreator<T>(): Creator<T> {
  return parcelCreator((parcel) => parcel.buffer.readObject() as T);
}

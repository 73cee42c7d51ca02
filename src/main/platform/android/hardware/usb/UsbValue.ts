import type { Parcel } from '@android/os/Parcel';
import { parcelCreator, type Creator, type Parcelable } from '@android/os/Parcelable';
import { present } from '@java/util/checks';
import { JavaObject } from '@vm';

/** A parcelable whose whole state is plain data. Java does not see this class. */
export abstract class UsbValue<Fields> extends JavaObject implements Parcelable {
  constructor(readonly fields: Fields) {
    super();
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.writeString(JSON.stringify(this.fields));
  }
}

export function valueCreator<Fields, Value>(create: (fields: Fields) => Value): Creator<Value> {
  return parcelCreator((parcel) => create(JSON.parse(present(parcel.readString())) as Fields));
}

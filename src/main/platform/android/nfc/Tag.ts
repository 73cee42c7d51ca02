import type { Parcel } from '@android/os/Parcel';
import { Parcelable, parcelCreator } from '@android/os/Parcelable';
import { api, field, java, JavaObject } from '@vm';
import { signed } from './java-bytes';
import type { TagSession } from './TagSession';

@java('android.nfc.Tag', { since: 10, implements: [Parcelable] })
export class Tag extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator(
    (parcel) => parcel.buffer.readObject() as Tag,
  );

  constructor(readonly session: TagSession) {
    super();
  }

  @api('()[B') getId(): Int8Array {
    return signed(this.session.identity.uid);
  }

  @api('()[Ljava/lang/String;') getTechList(): string[] {
    return this.session.techList;
  }

  describeContents(): number {
    return 0;
  }

  /** It stands for something live, as a binder does, and so travels by reference. */
  writeToParcel(parcel: Parcel): void {
    parcel.buffer.writeObject(this);
  }

  override toString(): string {
    return `TAG: Tech [${this.session.techList.join(', ')}]`;
  }
}

import { api, field, java } from '@vm';
import { Cloneable } from '@java/lang/Cloneable';
import { elementsOf } from '@java/util/Iterator';
import { BaseBundle, type Key } from './BaseBundle';
import type { Parcel } from './Parcel';
import { Parcelable, parcelCreator } from './Parcelable';

@java('android.os.PersistableBundle', { since: 21, implements: [Parcelable, Cloneable] })
export class PersistableBundle extends BaseBundle implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator((parcel) => {
    const bundle = new PersistableBundle();
    for (let left = parcel.readInt(); left > 0; left--)
      bundle.put(parcel.readString(), parcel.readValue());
    return bundle;
  });

  @field('Landroid/os/PersistableBundle;') static get EMPTY(): PersistableBundle {
    return new PersistableBundle();
  }

  @api('<init>()V')
  @api('<init>(I)V')
  initPersistableBundle(): this {
    return this;
  }

  @api('<init>(Landroid/os/PersistableBundle;)V') initCopy(source: PersistableBundle): this {
    this.putAllPersistable(source);
    return this;
  }

  override clone(): PersistableBundle {
    return new PersistableBundle().initCopy(this);
  }

  @api('()Landroid/os/PersistableBundle;', { since: 26 }) deepCopy(): PersistableBundle {
    const copy = new PersistableBundle();
    for (const key of elementsOf(this.keySet())) {
      const value = this.get(key);
      if (value instanceof PersistableBundle) copy.put(key, value.deepCopy());
      else copy.put(key, ArrayBuffer.isView(value) ? (value as Int32Array).slice() : value);
    }
    return copy;
  }

  @api('(Ljava/lang/String;Landroid/os/PersistableBundle;)V') putPersistableBundle(
    key: Key,
    value: PersistableBundle | null,
  ): void {
    this.put(key, value);
  }

  @api('(Ljava/lang/String;)Landroid/os/PersistableBundle;') getPersistableBundle(
    key: Key,
  ): PersistableBundle | null {
    return this.typed(key, 'android.os.PersistableBundle');
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.writeInt(this.size());
    for (const key of elementsOf(this.keySet())) {
      parcel.writeString(key);
      parcel.writeValue(this.get(key));
    }
  }

  override toString(): string {
    return `PersistableBundle[${this.values.toString()}]`;
  }
}

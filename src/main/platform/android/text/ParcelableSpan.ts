import type { Parcel } from '@android/os/Parcel';
import { Parcelable } from '@android/os/Parcelable';
import { javaInterface } from '@vm';

export interface ParcelableSpan {
  getSpanTypeId(): number;
  describeContents(): number;
  writeToParcel(parcel: Parcel, flags: number): void;
}

export const ParcelableSpan = javaInterface<ParcelableSpan>('android.text.ParcelableSpan', {
  since: 3,
  extends: [Parcelable],
  methods: { getSpanTypeId: '()I' },
});

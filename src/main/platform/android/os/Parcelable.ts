import { java, javaInterface, JavaObject } from '@vm';
import type { ClassLoader } from '@java/lang/ClassLoader';
import type { Parcel } from './Parcel';

export interface Parcelable {
  describeContents(): number;
  writeToParcel(parcel: Parcel, flags: number): void;
}

export const Parcelable = javaInterface<Parcelable>('android.os.Parcelable', {
  methods: { describeContents: '()I', writeToParcel: '(Landroid/os/Parcel;I)V' },
});

export interface Creator<T> {
  createFromParcel(parcel: Parcel): T;
  newArray(size: number): (T | null)[];
}

export const Creator = javaInterface<Creator<unknown>>('android.os.Parcelable$Creator', {
  methods: {
    createFromParcel: '(Landroid/os/Parcel;)Ljava/lang/Object;',
    newArray: '(I)[Ljava/lang/Object;',
  },
});

export interface ClassLoaderCreator<T> extends Creator<T> {
  createWithLoader(parcel: Parcel, loader: ClassLoader | null): T;
}

export const ClassLoaderCreator = javaInterface<ClassLoaderCreator<unknown>>(
  'android.os.Parcelable$ClassLoaderCreator',
  {
    since: 13,
    extends: [Creator],
    methods: {
      createWithLoader:
        'createFromParcel(Landroid/os/Parcel;Ljava/lang/ClassLoader;)Ljava/lang/Object;',
    },
  },
);

@java('dreamlab.PlatformCreator', { hidden: true, implements: [Creator] })
class PlatformCreator<T> extends JavaObject implements Creator<T> {
  constructor(private readonly read: (parcel: Parcel) => T) {
    super();
  }

  createFromParcel(parcel: Parcel): T {
    return this.read(parcel);
  }

  newArray(size: number): (T | null)[] {
    return new Array<T | null>(size).fill(null);
  }
}

/** The `CREATOR` of a platform class. */
export function parcelCreator<T>(read: (parcel: Parcel) => T): Creator<T> {
  return new PlatformCreator(read);
}

/** A bundle keeps an array as it is given, so the platform's own must carry their Java types. */
import { typedArray } from '@vm';
import type { Parcelable } from './Parcelable';

export const stringArray = (values: readonly string[] | null) =>
  values && typedArray('[Ljava/lang/String;', [...values]);

export const parcelableArray = (values: readonly Parcelable[] | null) =>
  values && typedArray('[Landroid/os/Parcelable;', [...values]);

/** Interfaces of constants, which apps' own contract classes implement. */
import { javaInterface } from '@vm';

export const BaseColumns = javaInterface<object>('android.provider.BaseColumns', { methods: {} });
export const OpenableColumns = javaInterface<object>('android.provider.OpenableColumns', {
  methods: {},
});
export const MediaColumns = javaInterface<object>('android.provider.MediaStore$MediaColumns', {
  extends: [BaseColumns],
  methods: {},
});

/** The ways in which an app names media, each read whole. They throw `IOException`. */
import type { Context } from '@android/content/Context';
import type { AssetFileDescriptor } from '@android/content/res/AssetFileDescriptor';
import { Uri } from '@android/net/Uri';
import { IOException } from '@java/io/exceptions';
import { FileDescriptor } from '@java/io/FileDescriptor';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { call, gap, type Steps } from '@vm';
import { builtInSound } from '../ringtones';

export function readDescriptor(file: FileDescriptor | null, offset = 0n, length = -1n): Uint8Array {
  if (!file?.valid()) throw new IllegalArgumentException('The file descriptor is not valid');
  const { bytes } = file.node;
  const end = length < 0n ? bytes.length : Number(offset + length);
  return new Uint8Array(bytes.subarray(Number(offset), Math.min(end, bytes.length)));
}

export function readAsset(asset: AssetFileDescriptor): Uint8Array {
  return readDescriptor(
    asset.getFileDescriptor(),
    asset.getStartOffset(),
    asset.getDeclaredLength(),
  );
}

export function isRemote(path: string): boolean {
  return /^(https?|rtsp):/i.test(path);
}

/** A path, or a `file:` URI. */
export function readPath(path: string): Uint8Array {
  const local = path.startsWith('file:') ? (Uri.parse(path).getPath() ?? '') : path;
  return readDescriptor(FileDescriptor.open(local, 'read'));
}

/** A URI that is not remote. */
export function* readingUri(context: Context, uri: Uri): Steps<Uint8Array> {
  const sound = builtInSound(uri.toString());
  if (sound) return sound;
  if ((uri.getScheme() ?? 'file') === 'file') return readPath(uri.getPath() ?? '');
  if (isRemote(uri.toString())) gap('Reading media from the network here');
  const asset = yield* call(context.getContentResolver(), 'openAssetFileDescriptor', uri, 'r');
  if (!asset) throw new IOException(`No media at ${uri.toString()}`);
  try {
    return readAsset(asset);
  } finally {
    asset.close();
  }
}

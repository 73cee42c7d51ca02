import type { Context } from '@android/content/Context';
import { Drawable } from '@android/graphics/drawable/Drawable';
import type { Uri } from '@android/net/Uri';
import { Log } from '@android/util/Log';
import { Exception } from '@java/lang/exceptions';
import { gap } from '@vm';

/** `android.resource://package/123`, or `android.resource://package/type/name`. */
function resourceAt(context: Context, uri: Uri): Drawable | null {
  const owner = uri.getAuthority();
  if (owner !== 'android' && owner !== context.getPackageName())
    gap("An image from another app's resources");
  const [first, name] = (uri.getPath() ?? '').split('/').slice(1);
  const id = name ? context.getResources().getIdentifier(name, first, owner) : Number(first);
  return id ? context.getDrawable(id) : null;
}

function providedAt(context: Context, uri: Uri): Drawable | null {
  try {
    return Drawable.createFromStream(context.getContentResolver().openInputStream(uri), null);
  } catch (error) {
    if (error instanceof Exception) return null;
    throw error;
  }
}

/** An image that cannot be read is logged and shown as nothing, as on Android. */
export function imageAt(context: Context, uri: Uri): Drawable | null {
  const scheme = uri.getScheme();
  const image =
    scheme === 'android.resource'
      ? resourceAt(context, uri)
      : scheme === 'content'
        ? providedAt(context, uri)
        : Drawable.createFromPath(uri.getPath());
  if (!image) Log.w('ImageView', `resolveUri failed on bad bitmap uri: ${uri.toString()}`);
  return image;
}

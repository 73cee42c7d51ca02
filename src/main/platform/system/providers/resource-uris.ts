import { NotFoundException } from '@android/content/res/NotFoundException';
import { Resources } from '@android/content/res/Resources';
import type { Uri } from '@android/net/Uri';
import { readAll } from '@java/io/InputStream';
import type { System } from '../System';

/** `android.resource://package/123`, or `android.resource://package/type/name`. */
export function resourceBytes(system: System, uri: Uri): Int8Array | null {
  const owner = uri.getAuthority() ?? '';
  const resources =
    owner === 'android' ? Resources.getSystem() : system.packages.find(owner)?.resources;
  const [first, name] = (uri.getPath() ?? '').split('/').slice(1);
  const id = name ? resources?.getIdentifier(name, first, owner) : Number(first);
  if (!resources || !id) return null;
  try {
    return readAll(resources.openRawResource(id));
  } catch (error) {
    if (error instanceof NotFoundException) return null;
    throw error;
  }
}

import { Long } from '@java/lang/Long';
import { api, java, JavaObject } from '@vm';
import type { Uri, UriBuilder } from '../net/Uri';

@java('android.content.ContentUris', { newable: true })
export class ContentUris extends JavaObject {
  @api('(Landroid/net/Uri;)J') static parseId(uri: Uri): bigint {
    const last = uri.getLastPathSegment();
    return last === null ? -1n : Long.valueOfString(last).value;
  }

  @api('(Landroid/net/Uri$Builder;J)Landroid/net/Uri$Builder;') static appendId(
    builder: UriBuilder,
    id: bigint,
  ): UriBuilder {
    return builder.appendEncodedPath(`${id}`);
  }
  @api('(Landroid/net/Uri;J)Landroid/net/Uri;') static withAppendedId(uri: Uri, id: bigint): Uri {
    return ContentUris.appendId(uri.buildUpon(), id).build();
  }

  @api('(Landroid/net/Uri;)Landroid/net/Uri;', { since: 29 }) static removeId(uri: Uri): Uri {
    ContentUris.parseId(uri);
    return uri
      .buildUpon()
      .encodedPath((uri.getEncodedPath() ?? '').replace(/\/[^/]+\/*$/, ''))
      .build();
  }
}

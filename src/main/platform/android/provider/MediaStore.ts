import { api, field, java, JavaObject } from '@vm';
import type { ContentResolver } from '../content/ContentResolver';
import { ContentValues } from '../content/ContentValues';
import type { Cursor } from '../database/Cursor';
import { CompressFormat, type Bitmap } from '../graphics/Bitmap';
import { BitmapFactory } from '../graphics/BitmapFactory';
import { Uri } from '../net/Uri';
import { FileInputStream } from '@java/io/FileInputStream';
import { File } from '@java/io/File';
import { SecurityException } from '@java/lang/exceptions';
import { Log } from '../util/Log';

const INSERTED_QUALITY = 50;
const at = (path: string) => new Uri(`content://media${path}`);

@java('android.provider.MediaStore$Images$Media')
export class ImagesMedia extends JavaObject {
  @field('Landroid/net/Uri;') static readonly INTERNAL_CONTENT_URI = at('/internal/images/media');
  @field('Landroid/net/Uri;') static readonly EXTERNAL_CONTENT_URI = at('/external/images/media');

  @api('(Ljava/lang/String;)Landroid/net/Uri;') static getContentUri(volume: string): Uri {
    return at(`/${volume}/images/media`);
  }

  @api(
    '(Landroid/content/ContentResolver;Landroid/net/Uri;[Ljava/lang/String;)Landroid/database/Cursor;',
  )
  @api(
    '(Landroid/content/ContentResolver;Landroid/net/Uri;[Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)Landroid/database/Cursor;',
  )
  static query(
    resolver: ContentResolver,
    uri: Uri,
    projection: string[] | null,
    where: string | null = null,
    order: string | null = null,
  ): Cursor | null {
    return resolver.query(uri, projection, where, null, order ?? 'bucket_display_name');
  }

  @api('(Landroid/content/ContentResolver;Landroid/net/Uri;)Landroid/graphics/Bitmap;')
  static getBitmap(resolver: ContentResolver, uri: Uri): Bitmap | null {
    return BitmapFactory.decodeStream(resolver.openInputStream(uri));
  }

  /** Null where the image could not be stored. */
  @api(
    '(Landroid/content/ContentResolver;Landroid/graphics/Bitmap;Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;',
  )
  @api(
    '(Landroid/content/ContentResolver;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;',
  )
  static insertImage(
    resolver: ContentResolver,
    source: Bitmap | string | null,
    title: string | null,
    description: string | null,
  ): string | null {
    const bitmap =
      typeof source === 'string'
        ? BitmapFactory.decodeStream(new FileInputStream().initFileInputStream(new File(source)))
        : source;
    try {
      const uri =
        bitmap &&
        resolver.insert(
          ImagesMedia.EXTERNAL_CONTENT_URI,
          ContentValues.of({ title, description, mime_type: 'image/jpeg' }),
        );
      const stream = uri && resolver.openOutputStream(uri);
      if (!bitmap || !uri || !stream) return null;
      bitmap.compress(CompressFormat.JPEG, INSERTED_QUALITY, stream);
      stream.close();
      return uri.toString();
    } catch (error) {
      if (!(error instanceof SecurityException)) throw error;
      Log.e('MediaStore', `Failed to insert image\n${error.stackTraceText()}`);
      return null;
    }
  }
}

@java('android.provider.MediaStore$Images$Thumbnails')
export class ImageThumbnails extends JavaObject {
  @field('Landroid/net/Uri;') static readonly INTERNAL_CONTENT_URI = at(
    '/internal/images/thumbnails',
  );
  @field('Landroid/net/Uri;') static readonly EXTERNAL_CONTENT_URI = at(
    '/external/images/thumbnails',
  );

  @api('(Ljava/lang/String;)Landroid/net/Uri;') static getContentUri(volume: string): Uri {
    return at(`/${volume}/images/thumbnails`);
  }
}

@java('android.provider.MediaStore$Video$Media')
export class VideoMedia extends JavaObject {
  @field('Landroid/net/Uri;') static readonly INTERNAL_CONTENT_URI = at('/internal/video/media');
  @field('Landroid/net/Uri;') static readonly EXTERNAL_CONTENT_URI = at('/external/video/media');

  @api('(Ljava/lang/String;)Landroid/net/Uri;') static getContentUri(volume: string): Uri {
    return at(`/${volume}/video/media`);
  }
}

@java('android.provider.MediaStore$Video$Thumbnails', { since: 5 })
export class VideoThumbnails extends JavaObject {
  @field('Landroid/net/Uri;') static readonly INTERNAL_CONTENT_URI = at(
    '/internal/video/thumbnails',
  );
  @field('Landroid/net/Uri;') static readonly EXTERNAL_CONTENT_URI = at(
    '/external/video/thumbnails',
  );

  @api('(Ljava/lang/String;)Landroid/net/Uri;') static getContentUri(volume: string): Uri {
    return at(`/${volume}/video/thumbnails`);
  }
}

@java('android.provider.MediaStore$Audio$Media')
export class AudioMedia extends JavaObject {
  @field('Landroid/net/Uri;') static readonly INTERNAL_CONTENT_URI = at('/internal/audio/media');
  @field('Landroid/net/Uri;') static readonly EXTERNAL_CONTENT_URI = at('/external/audio/media');

  @api('(Ljava/lang/String;)Landroid/net/Uri;') static getContentUri(volume: string): Uri {
    return at(`/${volume}/audio/media`);
  }

  @api('(Ljava/lang/String;)Landroid/net/Uri;') static getContentUriForPath(path: string): Uri {
    return AudioMedia.getContentUri(
      /^\/(storage|sdcard|mnt)\//.test(path) ? 'external' : 'internal',
    );
  }
}

@java('android.provider.MediaStore$Audio$Artists')
export class Artists extends JavaObject {
  @field('Landroid/net/Uri;') static readonly INTERNAL_CONTENT_URI = at('/internal/audio/artists');
  @field('Landroid/net/Uri;') static readonly EXTERNAL_CONTENT_URI = at('/external/audio/artists');

  @api('(Ljava/lang/String;)Landroid/net/Uri;') static getContentUri(volume: string): Uri {
    return at(`/${volume}/audio/artists`);
  }
}

@java('android.provider.MediaStore$Audio$Albums')
export class Albums extends JavaObject {
  @field('Landroid/net/Uri;') static readonly INTERNAL_CONTENT_URI = at('/internal/audio/albums');
  @field('Landroid/net/Uri;') static readonly EXTERNAL_CONTENT_URI = at('/external/audio/albums');

  @api('(Ljava/lang/String;)Landroid/net/Uri;') static getContentUri(volume: string): Uri {
    return at(`/${volume}/audio/albums`);
  }
}

@java('android.provider.MediaStore$Audio$Genres')
export class Genres extends JavaObject {
  @field('Landroid/net/Uri;') static readonly INTERNAL_CONTENT_URI = at('/internal/audio/genres');
  @field('Landroid/net/Uri;') static readonly EXTERNAL_CONTENT_URI = at('/external/audio/genres');

  @api('(Ljava/lang/String;)Landroid/net/Uri;') static getContentUri(volume: string): Uri {
    return at(`/${volume}/audio/genres`);
  }
}

@java('android.provider.MediaStore$Audio$Playlists')
export class Playlists extends JavaObject {
  @field('Landroid/net/Uri;') static readonly INTERNAL_CONTENT_URI = at(
    '/internal/audio/playlists',
  );
  @field('Landroid/net/Uri;') static readonly EXTERNAL_CONTENT_URI = at(
    '/external/audio/playlists',
  );

  @api('(Ljava/lang/String;)Landroid/net/Uri;') static getContentUri(volume: string): Uri {
    return at(`/${volume}/audio/playlists`);
  }
}

@java('android.provider.MediaStore$Audio$Playlists$Members')
export class PlaylistMembers extends JavaObject {
  @api('(Ljava/lang/String;J)Landroid/net/Uri;') static getContentUri(
    volume: string,
    id: bigint,
  ): Uri {
    return at(`/${volume}/audio/playlists/${id}/members`);
  }
}

@java('android.provider.MediaStore$Audio$Genres$Members')
export class GenreMembers extends JavaObject {
  @api('(Ljava/lang/String;J)Landroid/net/Uri;') static getContentUri(
    volume: string,
    id: bigint,
  ): Uri {
    return at(`/${volume}/audio/genres/${id}/members`);
  }
}

@java('android.provider.MediaStore$Audio$Artists$Albums')
export class ArtistAlbums extends JavaObject {
  @api('(Ljava/lang/String;J)Landroid/net/Uri;') static getContentUri(
    volume: string,
    id: bigint,
  ): Uri {
    return at(`/${volume}/audio/artists/${id}/albums`);
  }
}

@java('android.provider.MediaStore$Files', { since: 11 })
export class MediaFiles extends JavaObject {
  @api('(Ljava/lang/String;)Landroid/net/Uri;')
  @api('(Ljava/lang/String;J)Landroid/net/Uri;')
  static getContentUri(volume: string, id?: bigint): Uri {
    return at(`/${volume}/file${id === undefined ? '' : `/${id}`}`);
  }
}

@java('android.provider.MediaStore$Downloads', { since: 29 })
export class Downloads extends JavaObject {
  @field('Landroid/net/Uri;') static readonly EXTERNAL_CONTENT_URI = at('/external/downloads');

  @api('(Ljava/lang/String;)Landroid/net/Uri;') static getContentUri(volume: string): Uri {
    return at(`/${volume}/downloads`);
  }
}

import { callerHolds } from '@android/content/permission-checks';
import { quoted, type Clause } from '@android/database/sqlite/statement-text';
import { SCAN_FILE } from '@android/media/MediaScannerConnection';
import type { Uri } from '@android/net/Uri';
import { Bundle } from '@android/os/Bundle';
import { ParcelFileDescriptor } from '@android/os/ParcelFileDescriptor';
import { FileNotFoundException } from '@java/io/exceptions';
import { FileDescriptor } from '@java/io/FileDescriptor';
import { fileAccessOf } from '@java/io/storage/app-access';
import { fileSystem } from '@java/io/storage/file-system';
import { canonicalPath, isWithin, nameOf, parentOf } from '@java/io/storage/paths';
import { SecurityException } from '@java/lang/exceptions';
import { typeOfExtension } from '@java/net/http/media-types';
import { mediaIsScoped, mediaNeedsStoragePermission } from '@rules/data';
import { clock, hashCode, java } from '@vm';
import { columns, TableProvider, type Route, type Target, type Values } from './TableProvider';
import { sharedStorageOf } from '@java/io/storage/user-paths';

/** `FileColumns.MEDIA_TYPE_*`. */
const MediaType = { image: 1n, audio: 2n, video: 3n, playlist: 4n };
/** By media type. */
const FOLDERS = ['Download', 'Pictures', 'Music', 'Movies', 'Playlists'];
const EXTENSIONS = ['', '.jpg', '.mp3', '.3gp', '.m3u'];
const READERS = [
  'READ_EXTERNAL_STORAGE',
  'WRITE_EXTERNAL_STORAGE',
  'READ_MEDIA_IMAGES',
  'READ_MEDIA_AUDIO',
  'READ_MEDIA_VIDEO',
];
const VOLUME = '(external|external_primary|internal)';
const ID = '_id INTEGER PRIMARY KEY AUTOINCREMENT';

const grouped = (name: string, more: string) =>
  `CREATE TEMP VIEW ${name}s AS SELECT ${name}_id AS _id, ${name}_id, ${name}, ${name}_key, volume_name, ${more} FROM audio GROUP BY ${name}_id`;
const named = (name: string) =>
  `(SELECT min(_id) FROM files WHERE media_type = f.media_type AND ${name} IS f.${name}) AS ${name}_id, lower(${name}) AS ${name}_key`;

const SCHEMA = [
  `CREATE TABLE IF NOT EXISTS files (${ID},
    ${columns(
      'TEXT',
      `_data _display_name title mime_type description bucket_id bucket_display_name relative_path owner_package_name volume_name
      artist album album_artist composer name resolution tags category language picasa_id`,
    )},
    ${columns('INTEGER', '_size date_added date_modified date_expires datetaken width height orientation duration track year bookmark isprivate mini_thumb_magic parent')},
    ${columns('INTEGER DEFAULT 0', 'media_type is_pending is_trashed is_favorite is_download is_drm is_music is_ringtone is_alarm is_notification is_podcast is_audiobook')},
    latitude DOUBLE, longitude DOUBLE)`,
  `CREATE TABLE IF NOT EXISTS thumbnails (${ID}, _data TEXT, ${columns('INTEGER', 'image_id video_id kind width height media_type')})`,
  `CREATE TABLE IF NOT EXISTS genres (${ID}, name TEXT)`,
  `CREATE TABLE IF NOT EXISTS members (${ID}, playlist_id INTEGER REFERENCES files ON DELETE CASCADE, genre_id INTEGER REFERENCES genres ON DELETE CASCADE,
    audio_id INTEGER REFERENCES files ON DELETE CASCADE, play_order INTEGER)`,
  `CREATE TEMP VIEW audio AS SELECT *, lower(title) AS title_key, ${named('artist')}, ${named('album')} FROM files f WHERE media_type = ${MediaType.audio}`,
  grouped('artist', 'count(DISTINCT album_id) AS number_of_albums, count(*) AS number_of_tracks'),
  grouped(
    'album',
    'artist, artist_id, count(*) AS numsongs, min(year) AS minyear, max(year) AS maxyear, NULL AS album_art',
  ),
  'CREATE TEMP VIEW view_members AS SELECT m.*, a.* FROM members m JOIN audio a ON a._id = audio_id',
];

const volumeOf = (name: string) => (name === 'internal' ? name : 'external_primary');
const onVolume = ([name]: string[]) => `volume_name = '${volumeOf(name)}'`;

function files(path: string, type: string, fixed: Record<string, bigint>, view = 'files'): Route {
  const conditions = Object.entries(fixed)
    .map(([name, value]) => ` AND ${name} = ${value}`)
    .join('');
  return {
    path: `${VOLUME}/${path}`,
    view,
    table: 'files',
    type,
    where: (parts) => onVolume(parts) + conditions,
    fixed: ([name]) => ({ ...fixed, volume_name: volumeOf(name) }),
  };
}

const thumbnails = (path: string, type: bigint): Route => ({
  path: `${VOLUME}/${path}/thumbnails`,
  view: 'thumbnails',
  table: 'thumbnails',
  type: 'image',
  where: () => `media_type = ${type}`,
  fixed: () => ({ media_type: type }),
});

const members = (name: string): Route => ({
  path: `${VOLUME}/audio/${name}s/#/members`,
  view: 'view_members',
  table: 'members',
  type: 'audio',
  where: ([, id]) => `${name}_id = ${id}`,
  fixed: ([, id]) => ({ [`${name}_id`]: BigInt(id) }),
});

const ROUTES: Route[] = [
  files('images/media', 'image', { media_type: MediaType.image }),
  files('video/media', 'video', { media_type: MediaType.video }),
  files('audio/media', 'audio', { media_type: MediaType.audio }, 'audio'),
  files('audio/playlists', 'playlist', { media_type: MediaType.playlist }),
  files('downloads', 'download', { is_download: 1n }),
  files('file', 'file', {}),
  thumbnails('images', MediaType.image),
  thumbnails('video', MediaType.video),
  members('playlist'),
  members('genre'),
  { path: `${VOLUME}/audio/genres`, view: 'genres', table: 'genres', type: 'genre' },
  { path: `${VOLUME}/audio/artists`, view: 'artists', type: 'artists', where: onVolume },
  {
    path: `${VOLUME}/audio/artists/#/albums`,
    view: 'albums',
    type: 'albums',
    where: ([, id]) => `artist_id = ${id}`,
  },
  { path: `${VOLUME}/audio/albums`, view: 'albums', type: 'albums', where: onVolume },
];

const holds = (name: string) => callerHolds(`android.permission.${name}`);

/** Rows may name any path, but the provider lends its rights only over the public folders. */
const isPublic = (path: string) =>
  isWithin(canonicalPath(path), sharedStorageOf()) &&
  !isWithin(canonicalPath(path), `${sharedStorageOf()}/Android`);

/** Adds to a new row what its file's path says. */
function describe(path: string, values: Values): Values {
  const folder = parentOf(path);
  const seconds = BigInt(Math.floor(clock.currentTimeMillis() / 1000));
  const defaults = {
    _data: path,
    _display_name: nameOf(path),
    title: nameOf(path).replace(/\.\w+$/, ''),
    date_added: seconds,
    date_modified: seconds,
    bucket_id: `${hashCode(folder.toLowerCase())}`,
    bucket_display_name: nameOf(folder),
    relative_path: `${canonicalPath(folder).slice(sharedStorageOf().length + 1)}/`,
  };
  for (const [name, value] of Object.entries(defaults)) values.set(name, values.get(name) ?? value);
  return values;
}

/** Nothing scans the storage: a row is there because an app inserted it, or had its file scanned. */
@java('dreamlab.MediaProvider', { hidden: true })
export class MediaProvider extends TableProvider {
  constructor() {
    super('media', ['media'], SCHEMA, ROUTES);
  }

  override getType(uri: Uri): string | null {
    const id = /\/(?:media|file|downloads)\/(\d+)$/.exec(uri.getPath() ?? '')?.[1];
    return id
      ? ((this.run(`SELECT mime_type FROM files WHERE _id = ${id}`).rows[0]?.[0] ?? null) as
          string | null)
      : super.getType(uri);
  }

  override openFile(uri: Uri, mode: string): ParcelFileDescriptor {
    const path = this.dataPathOf(uri);
    if (!isPublic(path)) return this.openFileHelper(uri, mode);
    if (mode !== 'r' && this.update(uri, null, null, null) === 0)
      throw new SecurityException(`${fileAccessOf().packageName} has no access to ${uri}`);
    if (mode !== 'r' && !fileSystem.exists(path)) fileSystem.writeFile(path, new Uint8Array());
    const node = fileSystem.find(path);
    if (!node || node.children)
      throw new FileNotFoundException('open failed: ENOENT (No such file or directory)');
    if (/^w$|t/.test(mode)) node.resize(0);
    return new ParcelFileDescriptor(
      new FileDescriptor(node, mode === 'r' ? 'read' : mode === 'wa' ? 'append' : 'update'),
    );
  }

  override call(method: string, argument: string | null, extras: Bundle | null): Bundle | null {
    const path = argument ?? '';
    const node = method === SCAN_FILE && isPublic(path) ? fileSystem.find(path) : null;
    if (!node || node.children) return null;
    const type =
      extras?.getString('type') ?? typeOfExtension(path.toLowerCase().replace(/.*\./s, ''));
    const kind = (['image', 'audio', 'video'] as const).find((each) =>
      type?.startsWith(`${each}/`),
    );
    const values: Values = new Map(
      Object.entries({
        mime_type: type,
        media_type: kind ? MediaType[kind] : 0n,
        volume_name: volumeOf('external'),
      }),
    );
    const id =
      this.run('SELECT _id FROM files WHERE _data = ?', [path]).rows[0]?.[0] ??
      super.insertRow('files', describe(path, values));
    const folder = kind ? `${kind === 'image' ? 'images' : kind}/media` : 'file';
    const result = new Bundle();
    result.putString('uri', `content://media/external/${folder}/${id}`);
    return result;
  }

  protected override scope(
    uri: Uri,
    { route, parts: [volume] }: Target,
    use: 'read' | 'write',
  ): Clause {
    if (
      use === 'write'
        ? holds('WRITE_EXTERNAL_STORAGE')
        : volume === 'internal' || !mediaNeedsStoragePermission() || READERS.some(holds)
    )
      return null;
    if (!mediaIsScoped()) throw denial(uri, use);
    return route.table === 'files'
      ? `owner_package_name = ${quoted(fileAccessOf().packageName)}`
      : '0';
  }

  /** Sizes follow the files, which apps write after they insert the rows. */
  protected override beforeReading(): void {
    for (const [id, path, known] of this.run('SELECT _id, _data, _size FROM files').rows) {
      const size = isPublic(`${path}`) ? fileSystem.find(`${path}`)?.size : undefined;
      if (size !== undefined && BigInt(size) !== known)
        this.run(`UPDATE files SET _size = ${size} WHERE _id = ${id}`);
    }
  }

  protected override insertRow(table: string, values: Values, uri: Uri | null = null): bigint {
    if (uri && !holds('WRITE_EXTERNAL_STORAGE') && !(mediaIsScoped() && table === 'files'))
      throw denial(uri, 'write');
    if (table !== 'files') return super.insertRow(table, values);
    const path = `${values.get('_data') ?? this.freePath(values)}`;
    describe(path, values);
    this.checkPath(values);
    return super.insertRow(table, values.set('owner_package_name', fileAccessOf().packageName));
  }

  protected override updateRow(table: string, id: bigint, values: Values): void {
    this.checkPath(values);
    super.updateRow(table, id, values);
  }

  protected override deleteRow(table: string, id: bigint, uri: Uri): void {
    const path =
      table === 'files'
        ? `${this.run(`SELECT _data FROM files WHERE _id = ${id}`).rows[0]?.[0]}`
        : '';
    if (isPublic(path) && !fileSystem.find(path)?.children) fileSystem.remove(path);
    super.deleteRow(table, id, uri);
  }

  /** Without the permission, an app cannot make a file that is already there its own. */
  private checkPath(values: Values): void {
    const path = values.get('_data');
    if (
      typeof path === 'string' &&
      isPublic(path) &&
      fileSystem.exists(path) &&
      !holds('WRITE_EXTERNAL_STORAGE')
    )
      throw new SecurityException(`${fileAccessOf().packageName} has no access to ${path}`);
  }

  private freePath(values: Values): string {
    const type = Number(values.get('media_type') ?? 0);
    const folder = canonicalPath(
      `${sharedStorageOf()}/${values.get('relative_path') ?? FOLDERS[type] ?? FOLDERS[0]}`,
    );
    const name = nameOf(
      `${values.get('_display_name') ?? `${Math.floor(clock.currentTimeMillis())}${EXTENSIONS[type] ?? ''}`}`,
    );
    for (let copy = 0; ; copy++) {
      const path = `${folder}/${copy === 0 ? name : name.replace(/(\.\w+)?$/, ` (${copy})$1`)}`;
      if (
        !fileSystem.exists(path) &&
        this.run('SELECT 1 FROM files WHERE _data = ?', [path]).rows.length === 0
      )
        return path;
    }
  }
}

function denial(uri: Uri, use: 'read' | 'write'): SecurityException {
  return new SecurityException(
    `Permission Denial: ${use === 'read' ? 'reading' : 'writing'} com.android.providers.media.MediaProvider uri ${uri} requires android.permission.${use.toUpperCase()}_EXTERNAL_STORAGE, or grantUriPermission()`,
  );
}

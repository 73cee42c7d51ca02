/** Each type's extensions, the usual one first. */
const TYPES: Record<string, string> = {
  'text/html': 'html htm',
  'text/plain': 'txt text',
  'text/css': 'css',
  'text/csv': 'csv',
  'text/xml': 'xml',
  'text/calendar': 'ics',
  'text/markdown': 'md',
  'text/x-vcard': 'vcf',
  'text/javascript': 'js mjs',
  'application/json': 'json',
  'application/xhtml+xml': 'xhtml',
  'application/pdf': 'pdf',
  'application/zip': 'zip',
  'application/gzip': 'gz',
  'application/epub+zip': 'epub',
  'application/wasm': 'wasm',
  'application/msword': 'doc',
  'application/vnd.ms-excel': 'xls',
  'application/vnd.android.package-archive': 'apk',
  'application/octet-stream': 'bin',
  'image/png': 'png',
  'image/jpeg': 'jpg jpeg jpe',
  'image/gif': 'gif',
  'image/webp': 'webp',
  'image/bmp': 'bmp',
  'image/svg+xml': 'svg',
  'image/x-icon': 'ico',
  'audio/mpeg': 'mp3',
  'audio/mp4': 'm4a',
  'audio/ogg': 'ogg oga',
  'audio/flac': 'flac',
  'audio/midi': 'mid midi',
  'audio/x-wav': 'wav',
  'video/mp4': 'mp4',
  'video/3gpp': '3gp',
  'video/webm': 'webm',
  'video/x-matroska': 'mkv',
  'font/ttf': 'ttf',
  'font/otf': 'otf',
  'font/woff': 'woff',
  'font/woff2': 'woff2',
};

export const typeOfExtension = (extension: string): string | null =>
  Object.keys(TYPES).find((type) => TYPES[type].split(' ').includes(extension)) ?? null;

export const extensionOfType = (type: string): string | null =>
  Object.hasOwn(TYPES, type) ? TYPES[type].split(' ')[0] : null;

export const typeOfFile = (name: string): string | null =>
  typeOfExtension(name.replace(/^.*\./, '').toLowerCase());

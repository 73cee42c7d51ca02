/** The pictures on a virtual camera's card: drawn, or read from a folder of the user's. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { extname, join } from 'node:path';
import type * as Skia from '@napi-rs/canvas';
import { ObjectFormat } from '@shared/usb/ptp';
import { CAPACITY, type Card, type Preview } from './Card';

interface Decoder {
  decode(bytes: Uint8Array): { width: number; height: number; data: Uint8ClampedArray };
}

const load = (name: string): unknown => createRequire(__filename)(name);

function skia(): typeof Skia {
  // Devices share the library, and must not find the host's fonts in it.
  process.env.DISABLE_SYSTEM_FONTS_LOAD = '1';
  return load('@napi-rs/canvas') as typeof Skia;
}

const THUMBNAIL_SIZE = 160;
const MOST_FILES = 10_000;
const FIRST_SHOT = Date.UTC(2024, 5, 1, 9, 30);
const HOUR = 3_600_000;

const KINDS: Record<string, { format: number; decoder?: string }> = {
  '.jpg': { format: ObjectFormat.JPEG, decoder: '@cwasm/jpeg-turbo' },
  '.jpeg': { format: ObjectFormat.JPEG, decoder: '@cwasm/jpeg-turbo' },
  '.png': { format: ObjectFormat.PNG, decoder: '@cwasm/lodepng' },
  '.txt': { format: ObjectFormat.TEXT },
};

function previewOf(picture: Skia.Canvas): Preview {
  const { width, height } = picture;
  const [thumbWidth, thumbHeight] = [width, height].map((side) =>
    Math.ceil((side * THUMBNAIL_SIZE) / Math.max(width, height)),
  );
  const small = skia().createCanvas(thumbWidth, thumbHeight);
  small.getContext('2d').drawImage(picture, 0, 0, thumbWidth, thumbHeight);
  return { width, height, thumbWidth, thumbHeight, thumbnail: small.toBuffer('image/jpeg') };
}

/** Hills under a sky whose colour and sun move with the picture's number. */
function drawLandscape(number: number): Skia.Canvas {
  const [width, height] = [640, 480];
  const picture = skia().createCanvas(width, height);
  const pen = picture.getContext('2d');
  const hue = (160 + number * 47) % 360;
  const sky = pen.createLinearGradient(0, 0, 0, height * 0.7);
  sky.addColorStop(0, `hsl(${hue}, 60%, 45%)`);
  sky.addColorStop(1, 'hsl(35, 95%, 80%)');
  pen.fillStyle = sky;
  pen.fillRect(0, 0, width, height);
  pen.fillStyle = '#fff6dd';
  pen.arc(80 + ((number * 150) % 480), 170, 44, 0, 2 * Math.PI);
  pen.fill();
  for (let ridge = 0; ridge < 4; ridge++) {
    pen.fillStyle = `hsl(${hue}, 30%, ${48 - ridge * 11}%)`;
    pen.beginPath();
    pen.moveTo(0, height);
    for (let x = 0; x <= width; x += 8)
      pen.lineTo(x, 270 + ridge * 52 + 28 * Math.sin(x / (70 + ridge * 25) + number * (ridge + 1)));
    pen.lineTo(width, height);
    pen.fill();
  }
  return picture;
}

/** Gives the new object's handle. */
export function takePicture(card: Card, folder: number, number: number): number {
  const picture = drawLandscape(number);
  const bytes = picture.toBuffer('image/jpeg');
  const preview = previewOf(picture);
  const taken = FIRST_SHOT + (number - 1) * HOUR;
  const name = `IMG_${String(number).padStart(4, '0')}.JPG`;
  return card.add(
    {
      name,
      parent: folder,
      format: ObjectFormat.JPEG,
      size: bytes.length,
      created: taken,
      modified: taken,
    },
    { bytes: () => bytes, preview: () => preview },
  );
}

/** Null for a file that has gone since it was listed. */
function readIfThere(path: string): Uint8Array | null {
  try {
    return readFileSync(path);
  } catch {
    return null;
  }
}

/** Null for a damaged picture, which a camera lists without a thumbnail. */
function decodedPreview(bytes: Uint8Array | null, decoder: string): Preview | null {
  const library = load(decoder) as Decoder;
  const { createCanvas, ImageData } = skia();
  try {
    const { width, height, data } = library.decode(bytes ?? new Uint8Array());
    const picture = createCanvas(width, height);
    picture.getContext('2d').putImageData(new ImageData(data, width, height), 0, 0);
    return previewOf(picture);
  } catch {
    return null;
  }
}

/** Links and hidden files are left out. A file is read when a host asks for it. */
export function addFolder(card: Card, folder: string, parent = 0): void {
  const entries = readdirSync(folder, { withFileTypes: true }).filter(
    ({ name }) => !name.startsWith('.'),
  );
  for (const entry of entries.sort((one, other) => (one.name < other.name ? -1 : 1))) {
    const path = join(folder, entry.name);
    if (card.objects.size >= MOST_FILES)
      throw new Error(`a camera holds at most ${MOST_FILES} files`);
    if (entry.isDirectory()) addFolder(card, path, card.addFolder(entry.name, parent));
    if (!entry.isFile()) continue;
    const { size, mtimeMs: modified } = statSync(path);
    if (size > CAPACITY) throw new Error(`${path} is larger than a camera's card of 512 MB`);
    const { format = ObjectFormat.UNDEFINED, decoder } = KINDS[extname(path).toLowerCase()] ?? {};
    let preview: Preview | null | undefined;
    card.add(
      { name: entry.name, parent, format, size, created: modified, modified },
      {
        bytes: () => readIfThere(path),
        preview: () => (preview ??= decoder ? decodedPreview(readIfThere(path), decoder) : null),
      },
    );
  }
}

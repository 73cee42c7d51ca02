/** Pictures onto a surface, and off one. */
import { Bitmap } from '@android/graphics/Bitmap';
import { NO_DENSITY } from '@android/graphics/density';
import { decodeImage } from '@android/graphics/engine/decoders';
import type { DisplayList } from '@android/graphics/engine/DisplayList';
import { Raster } from '@android/graphics/engine/Raster';
import { Paint } from '@android/graphics/Paint';
import { host } from '@android/opengl/engine/host';
import { FrameQueue, Surface } from '@android/view/Surface';
import type { Picture } from '@shared/media/tracks';
import { clock } from '@vm';
import { toRaster } from './pictures';

/** Every picture goes to the window and into recordings as pixels, so large ones are thinned. */
const LONGEST_SHOWN_SIDE = 640;
const FILTER_BITMAP = 2;

function thinned(picture: Picture): Picture {
  const step = Math.ceil(Math.max(picture.width, picture.height) / LONGEST_SHOWN_SIDE);
  if (step === 1) return picture;
  const [width, height] = [picture.width, picture.height].map(
    (side) => Math.floor(side / step) & ~1,
  );
  const yuv = new Uint8Array(width * height * 1.5);
  let [at, plane] = [0, 0];
  for (const shift of [0, 1, 1]) {
    const stride = (picture.width + shift) >> shift;
    for (let row = 0; row < height >> shift; row++)
      for (let column = 0; column < width >> shift; column++)
        yuv[at++] = picture.yuv[plane + (row * stride + column) * step];
    plane += stride * ((picture.height + shift) >> shift);
  }
  return { width, height, yuv };
}

/** Fills the surface with a picture that is turned by `rotation`, and stretched or else cropped. */
export function showPicture(surface: Surface, picture: Picture, rotation = 0, crops = false): void {
  const { queue } = surface;
  if (!surface.valid) return;
  const bitmap = new Bitmap(toRaster(queue instanceof InputQueue ? picture : thinned(picture)));
  bitmap.setDensity(NO_DENSITY);
  const [width, height] = [bitmap.getWidth(), bitmap.getHeight()];
  const [across, down] = rotation % 180 ? [height, width] : [width, height];
  const scales = [queue.width / across, queue.height / down];
  if (crops) scales.fill(Math.max(...scales));
  const canvas = queue.node.beginRecording();
  canvas.translate(queue.width / 2, queue.height / 2);
  canvas.scale(scales[0], scales[1]);
  canvas.rotate(rotation);
  canvas.drawBitmap(bitmap, -width / 2, -height / 2, new Paint().initPaint(FILTER_BITMAP));
  queue.node.endRecording();
  queue.glPicture = null;
  queue.posted();
}

/** The far end of an encoder's input surface. `take` may run between threads. */
export class InputQueue extends FrameQueue {
  /** Frames that GL has drawn, and whose pixels have yet to come. */
  private awaited = 0;
  private lastSwap: DisplayList | null = null;
  private drained: (() => void) | null = null;

  constructor(
    width: number,
    height: number,
    private readonly take: (raster: Raster, timeUs: number) => void,
  ) {
    super(() => this.arrive());
    this.node.setPosition(0, 0, width, height);
    this.open = this.isOpaque = true;
  }

  get isDrained(): boolean {
    return this.awaited === 0;
  }

  whenDrained(action: () => void): void {
    if (this.isDrained) action();
    else this.drained = action;
  }

  private arrive(): void {
    const { glPicture, width, height, presentationNanos } = this;
    // A GL surface also announces its stills.
    if (glPicture && glPicture.node.list === this.lastSwap) return;
    const timeUs =
      presentationNanos === null
        ? Math.round(clock.uptime() * 1000)
        : Number(presentationNanos / 1000n);
    this.presentationNanos = null;
    if (!glPicture) {
      const raster = new Raster(width, height);
      new Bitmap(raster).paint(this.node.list);
      return this.take(raster, timeUs);
    }
    this.lastSwap = glPicture.node.list;
    this.awaited++;
    host.askLater(glPicture.request(null), (file) => {
      const image = file instanceof Uint8Array ? decodeImage(file)?.image : null;
      if (image)
        this.take(
          new Raster(image.width, image.height, new Uint8ClampedArray(image.data)).resized(
            width,
            height,
          ),
          timeUs,
        );
      if (--this.awaited > 0) return;
      this.drained?.();
      this.drained = null;
    });
  }
}

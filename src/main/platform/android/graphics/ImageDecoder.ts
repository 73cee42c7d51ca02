import type { ContentResolver } from '@android/content/ContentResolver';
import type { AssetManager } from '@android/content/res/AssetManager';
import { Resources } from '@android/content/res/Resources';
import type { Uri } from '@android/net/Uri';
import { Size } from '@android/util/Size';
import { IOException } from '@java/io/exceptions';
import type { File } from '@java/io/File';
import { FileInputStream } from '@java/io/FileInputStream';
import type { InputStream } from '@java/io/InputStream';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, java, javaInterface, JavaObject } from '@vm';
import { Bitmap } from './Bitmap';
import { BitmapFactory } from './BitmapFactory';
import { type ColorSpace, requireSrgb, srgb } from './ColorSpace';
import { BitmapDrawable } from './drawable/BitmapDrawable';
import type { Drawable } from './drawable/Drawable';

@java('android.graphics.ImageDecoder$Source', { since: 28 })
export class ImageSource extends JavaObject {
  constructor(
    readonly read: () => Bitmap | null,
    readonly resources: Resources | null = null,
  ) {
    super();
  }
}

@java('android.graphics.ImageDecoder$ImageInfo', { since: 28 })
export class ImageInfo extends JavaObject {
  constructor(private readonly image: Bitmap) {
    super();
  }

  @api('()Landroid/util/Size;') getSize(): Size {
    return new Size().initSize(this.image.getWidth(), this.image.getHeight());
  }

  /** Only the first frame of an animation is decoded. */
  @api('()Z') isAnimated(): boolean {
    return false;
  }

  @api('()Landroid/graphics/ColorSpace;') getColorSpace(): ColorSpace {
    return srgb();
  }
}

export interface OnHeaderDecodedListener {
  onHeaderDecoded(decoder: ImageDecoder, info: ImageInfo, source: ImageSource): void;
}
export const OnHeaderDecodedListener = javaInterface<OnHeaderDecodedListener>(
  'android.graphics.ImageDecoder$OnHeaderDecodedListener',
  {
    since: 28,
    methods: {
      onHeaderDecoded:
        '(Landroid/graphics/ImageDecoder;Landroid/graphics/ImageDecoder$ImageInfo;Landroid/graphics/ImageDecoder$Source;)V',
    },
  },
);

export const OnPartialImageListener = javaInterface<object>(
  'android.graphics.ImageDecoder$OnPartialImageListener',
  { since: 28, methods: {} },
);

@java('android.graphics.ImageDecoder$DecodeException', { since: 28 })
export class DecodeException extends IOException {}

function streamSource(open: () => InputStream | null): ImageSource {
  return new ImageSource(() => BitmapFactory.decodeStream(open()));
}

@java('android.graphics.ImageDecoder', { since: 28 })
export class ImageDecoder extends JavaObject {
  private width = 0;
  private height = 0;
  private mutable = false;

  @api('createSource(Landroid/content/res/Resources;I)Landroid/graphics/ImageDecoder$Source;')
  static fromResource(resources: Resources, id: number): ImageSource {
    return new ImageSource(() => BitmapFactory.decodeResource(resources, id), resources);
  }

  @api(
    'createSource(Landroid/content/ContentResolver;Landroid/net/Uri;)Landroid/graphics/ImageDecoder$Source;',
  )
  static fromUri(resolver: ContentResolver, uri: Uri): ImageSource {
    return streamSource(() => resolver.openInputStream(uri));
  }

  @api(
    'createSource(Landroid/content/res/AssetManager;Ljava/lang/String;)Landroid/graphics/ImageDecoder$Source;',
  )
  static fromAsset(assets: AssetManager, path: string): ImageSource {
    return streamSource(() => assets.open(path));
  }

  @api('createSource(Ljava/io/File;)Landroid/graphics/ImageDecoder$Source;') static fromFile(
    file: File,
  ): ImageSource {
    return streamSource(() => new FileInputStream().initFileInputStream(file));
  }

  @api('createSource([B)Landroid/graphics/ImageDecoder$Source;', { since: 31 })
  @api('createSource([BII)Landroid/graphics/ImageDecoder$Source;', { since: 31 })
  static fromBytes(bytes: Int8Array, offset = 0, length = bytes.length): ImageSource {
    return new ImageSource(() => BitmapFactory.decodeByteArray(bytes, offset, length));
  }

  @api('(Landroid/graphics/ImageDecoder$Source;)Landroid/graphics/Bitmap;')
  @api(
    '(Landroid/graphics/ImageDecoder$Source;Landroid/graphics/ImageDecoder$OnHeaderDecodedListener;)Landroid/graphics/Bitmap;',
  )
  static decodeBitmap(
    source: ImageSource,
    listener: OnHeaderDecodedListener | null = null,
  ): Bitmap {
    const image = source.read();
    if (!image)
      throw new DecodeException('Failed to create image decoder: the input is not an image');
    const decoder = new ImageDecoder();
    decoder.setTargetSize(image.getWidth(), image.getHeight());
    listener?.onHeaderDecoded(decoder, new ImageInfo(image), source);
    const sized = Bitmap.createScaledBitmap(image, decoder.width, decoder.height, true);
    return sized.copy(sized.getConfig(), decoder.mutable);
  }

  @api('(Landroid/graphics/ImageDecoder$Source;)Landroid/graphics/drawable/Drawable;')
  @api(
    '(Landroid/graphics/ImageDecoder$Source;Landroid/graphics/ImageDecoder$OnHeaderDecodedListener;)Landroid/graphics/drawable/Drawable;',
  )
  static decodeDrawable(
    source: ImageSource,
    listener: OnHeaderDecodedListener | null = null,
  ): Drawable {
    return new BitmapDrawable().initBitmapDrawable(
      source.resources ?? Resources.getSystem(),
      ImageDecoder.decodeBitmap(source, listener),
    );
  }

  @api('(II)V') setTargetSize(width: number, height: number): void {
    if (width <= 0 || height <= 0)
      throw new IllegalArgumentException(
        `Dimensions must be positive! provided (${width}, ${height})`,
      );
    Object.assign(this, { width, height });
  }

  @api('(I)V') setTargetSampleSize(sample: number): void {
    this.setTargetSize(
      Math.max(1, Math.floor(this.width / sample)),
      Math.max(1, Math.floor(this.height / sample)),
    );
  }

  @api('(Z)V') setMutableRequired(mutable: boolean): void {
    this.mutable = mutable;
  }

  @api('(Landroid/graphics/ColorSpace;)V') setTargetColorSpace(space: ColorSpace | null): void {
    requireSrgb(space);
  }

  /** All pixels are in ordinary memory, and an image is decoded whole or not at all. */
  @api('(I)V')
  @api('setMemorySizePolicy(I)V')
  @api('setOnPartialImageListener(Landroid/graphics/ImageDecoder$OnPartialImageListener;)V')
  setAllocator(): void {}
}

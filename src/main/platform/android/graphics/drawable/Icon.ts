import type { Context } from '@android/content/Context';
import { NameNotFoundException } from '@android/content/exceptions';
import type { ColorStateList } from '@android/content/res/ColorStateList';
import { NotFoundException } from '@android/content/res/NotFoundException';
import { Uri } from '@android/net/Uri';
import type { Parcel } from '@android/os/Parcel';
import { Parcelable, parcelCreator } from '@android/os/Parcelable';
import { writeLog } from '@android/util/logcat';
import { imageAt } from '@android/widget/image-uri';
import { IllegalArgumentException, IllegalStateException } from '@java/lang/exceptions';
import { api, field, java, JavaObject } from '@vm';
import type { Bitmap } from '../Bitmap';
import { BitmapFactory } from '../BitmapFactory';
import type { PorterDuffMode } from '../PorterDuff';
import { BitmapDrawable } from './BitmapDrawable';
import type { Drawable } from './Drawable';

/** `type` is `Icon.TYPE_*`. */
type Source =
  | { type: 1 | 5; bitmap: Bitmap }
  | { type: 2; packageName: string; id: number }
  | { type: 3; bytes: Int8Array }
  | { type: 4; uri: Uri };

function required<T>(value: T | null, what: string): T {
  if (value === null) throw new IllegalArgumentException(`${what} must not be null.`);
  return value;
}

/** A picture that another process can load. */
@java('android.graphics.drawable.Icon', { since: 23, implements: [Parcelable] })
export class Icon extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator((parcel) =>
    (parcel.buffer.readObject() as Icon).copy(),
  );

  private tint: ColorStateList | number | null = null;
  private tintMode: PorterDuffMode | null = null;

  constructor(private readonly source: Source) {
    super();
  }

  @api('(Landroid/content/Context;I)Landroid/graphics/drawable/Icon;')
  @api('(Ljava/lang/String;I)Landroid/graphics/drawable/Icon;')
  static createWithResource(owner: Context | string | null, id: number): Icon {
    const given = required(owner, 'Context');
    const packageName = typeof given === 'string' ? given : given.getPackageName();
    return new Icon({ type: 2, packageName, id });
  }

  @api('(Landroid/graphics/Bitmap;)Landroid/graphics/drawable/Icon;') static createWithBitmap(
    bitmap: Bitmap | null,
  ): Icon {
    return new Icon({ type: 1, bitmap: required(bitmap, 'Bitmap') });
  }

  @api('(Landroid/graphics/Bitmap;)Landroid/graphics/drawable/Icon;', { since: 26 })
  static createWithAdaptiveBitmap(bitmap: Bitmap | null): Icon {
    return new Icon({ type: 5, bitmap: required(bitmap, 'Bitmap') });
  }

  @api('([BII)Landroid/graphics/drawable/Icon;') static createWithData(
    data: Int8Array | null,
    offset: number,
    length: number,
  ): Icon {
    return new Icon({ type: 3, bytes: required(data, 'Data').slice(offset, offset + length) });
  }

  @api('(Landroid/net/Uri;)Landroid/graphics/drawable/Icon;')
  @api('(Ljava/lang/String;)Landroid/graphics/drawable/Icon;')
  static createWithContentUri(uri: Uri | string | null): Icon {
    const given = required(uri, 'Uri');
    return new Icon({ type: 4, uri: typeof given === 'string' ? Uri.parse(given) : given });
  }

  @api('(Ljava/lang/String;)Landroid/graphics/drawable/Icon;') static createWithFilePath(
    path: string | null,
  ): Icon {
    return Icon.createWithContentUri(`file://${required(path, 'Path')}`);
  }

  @api('()I', { since: 28 }) getType(): number {
    return this.source.type;
  }

  @api('()I', { since: 28 }) getResId(): number {
    if (this.source.type === 2) return this.source.id;
    throw new IllegalStateException(`called getResId() on ${this.toString()}`);
  }

  @api('()Ljava/lang/String;', { since: 28 }) getResPackage(): string {
    if (this.source.type === 2) return this.source.packageName;
    throw new IllegalStateException(`called getResPackage() on ${this.toString()}`);
  }

  @api('()Landroid/net/Uri;', { since: 28 }) getUri(): Uri {
    if (this.source.type === 4) return this.source.uri;
    throw new IllegalStateException(`called getUriString() on ${this.toString()}`);
  }

  @api('(I)Landroid/graphics/drawable/Icon;')
  @api('setTintList(Landroid/content/res/ColorStateList;)Landroid/graphics/drawable/Icon;')
  setTint(tint: ColorStateList | number | null): this {
    this.tint = tint;
    return this;
  }

  @api('(Landroid/graphics/PorterDuff$Mode;)Landroid/graphics/drawable/Icon;') setTintMode(
    mode: PorterDuffMode,
  ): this {
    this.tintMode = mode;
    return this;
  }

  @api('(Landroid/content/Context;)Landroid/graphics/drawable/Drawable;') loadDrawable(
    context: Context,
  ): Drawable | null {
    const drawable = this.load(context)?.mutate() ?? null;
    if (typeof this.tint === 'number') drawable?.setTint(this.tint);
    else if (this.tint) drawable?.setTintList(this.tint);
    if (this.tintMode) drawable?.setTintMode(this.tintMode);
    return drawable;
  }

  /** A copy for another process, which outlasts the recycling of the bitmap that it was given. */
  copy(): Icon {
    const { source } = this;
    const copy = new Icon(
      'bitmap' in source ? { ...source, bitmap: copyOf(source.bitmap) } : source,
    );
    copy.tintMode = this.tintMode;
    return copy.setTint(this.tint);
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    parcel.buffer.writeObject(this.copy());
  }

  override toString(): string {
    const { source } = this;
    return source.type === 2
      ? `Icon(typ=RESOURCE pkg=${source.packageName} id=0x${source.id.toString(16).padStart(8, '0')})`
      : `Icon(typ=${source.type})`;
  }

  private load(context: Context): Drawable | null {
    const { source } = this;
    if (source.type === 4) return imageAt(context, source.uri);
    if (source.type === 2) {
      try {
        return contextOf(context, source.packageName).getDrawable(source.id);
      } catch (error) {
        if (!(error instanceof NotFoundException || error instanceof NameNotFoundException))
          throw error;
        writeLog('E', 'Icon', `Unable to load ${this.toString()}`);
        return null;
      }
    }
    const bitmap =
      source.type === 3
        ? BitmapFactory.decodeByteArray(source.bytes, 0, source.bytes.length)
        : source.bitmap;
    return bitmap && new BitmapDrawable().initBitmapDrawable(context.getResources(), bitmap);
  }
}

/** A context with the resources of a package. Any has the system's, and no name means its own. */
export function contextOf(context: Context, packageName: string): Context {
  return ['', 'android', context.getPackageName()].includes(packageName)
    ? context
    : context.createPackageContext(packageName, 0);
}

export function copyOf(bitmap: Bitmap): Bitmap {
  return bitmap.copy(bitmap.getConfig(), false) ?? bitmap;
}

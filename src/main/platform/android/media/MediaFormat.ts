import { ClassCastException, NullPointerException } from '@java/lang/exceptions';
import { Float } from '@java/lang/Float';
import { Integer } from '@java/lang/Integer';
import { Long } from '@java/lang/Long';
import { ByteBuffer } from '@java/nio/ByteBuffer';
import { HashSet } from '@java/util/HashSet';
import type { TrackFormat } from '@shared/media/tracks';
import { api, classOf, java, JavaObject, stringOf } from '@vm';

type Value = Integer | Long | Float | ByteBuffer | string | null;

export function bufferOf(bytes: Uint8Array): ByteBuffer {
  return ByteBuffer.wrap(new Int8Array(bytes));
}

@java('android.media.MediaFormat', { since: 16, newable: true, final: true })
export class MediaFormat extends JavaObject {
  private values = new Map<string, Value>();

  static ofTrack(track: TrackFormat): MediaFormat {
    const format = new MediaFormat();
    format.setString('mime', track.mime);
    format.setLong('durationUs', BigInt(track.durationUs));
    if (track.language) format.setString('language', track.language);
    const numbers = {
      'sample-rate': track.sampleRate,
      'channel-count': track.channels,
      width: track.width,
      height: track.height,
      'rotation-degrees': track.rotation || undefined,
    };
    for (const [key, value] of Object.entries(numbers))
      if (value !== undefined) format.setInteger(key, value);
    track.csd.forEach((bytes, index) => format.setByteBuffer(`csd-${index}`, bufferOf(bytes)));
    return format;
  }

  toTrack(): TrackFormat {
    const csd: Uint8Array[] = [];
    for (let buffer; (buffer = this.getByteBuffer(`csd-${csd.length}`));)
      csd.push(new Uint8Array(buffer.duplicate().rewind().remainingBytes()));
    return {
      mime: this.getString('mime') ?? '',
      durationUs: this.number('durationUs') ?? 0,
      csd,
      sampleRate: this.number('sample-rate'),
      channels: this.number('channel-count'),
      width: this.number('width'),
      height: this.number('height'),
      rotation: this.number('rotation-degrees'),
      language: this.getString('language') ?? undefined,
    };
  }

  /** A number of whichever type it was set as. */
  number(key: string): number | undefined {
    const value = this.values.get(key);
    const isNumber = value instanceof Integer || value instanceof Long || value instanceof Float;
    return isNumber ? value.doubleValue() : undefined;
  }

  @api('<init>(Landroid/media/MediaFormat;)V', { since: 29 }) initMediaFormat(
    other: MediaFormat,
  ): this {
    this.values = new Map(other.values);
    return this;
  }

  @api('(Ljava/lang/String;II)Landroid/media/MediaFormat;') static createAudioFormat(
    mime: string,
    sampleRate: number,
    channels: number,
  ): MediaFormat {
    const format = new MediaFormat();
    format.setString('mime', mime);
    format.setInteger('sample-rate', sampleRate);
    format.setInteger('channel-count', channels);
    return format;
  }

  @api('(Ljava/lang/String;II)Landroid/media/MediaFormat;') static createVideoFormat(
    mime: string,
    width: number,
    height: number,
  ): MediaFormat {
    const format = new MediaFormat();
    format.setString('mime', mime);
    format.setInteger('width', width);
    format.setInteger('height', height);
    return format;
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)Landroid/media/MediaFormat;', { since: 19 })
  static createSubtitleFormat(mime: string, language: string): MediaFormat {
    const format = new MediaFormat();
    format.setString('mime', mime);
    format.setString('language', language);
    return format;
  }

  @api('(Ljava/lang/String;)Z') containsKey(key: string): boolean {
    return this.values.has(key);
  }

  @api('(Ljava/lang/String;)V', { since: 29 }) removeKey(key: string): void {
    this.values.delete(key);
  }

  @api('()Ljava/util/Set;', { since: 29 }) getKeys(): HashSet<string> {
    const keys = new HashSet<string>();
    for (const key of this.values.keys()) keys.add(key);
    return keys;
  }

  @api('(Ljava/lang/String;)I') @api('(Ljava/lang/String;I)I', { since: 29 }) getInteger(
    key: string,
    fallback?: number,
  ): number {
    return this.typed(key, Integer, 'Integer')?.intValue() ?? fallback ?? this.absent(key);
  }

  @api('(Ljava/lang/String;)J') @api('(Ljava/lang/String;J)J', { since: 29 }) getLong(
    key: string,
    fallback?: bigint,
  ): bigint {
    return this.typed(key, Long, 'Long')?.longValue() ?? fallback ?? this.absent(key);
  }

  @api('(Ljava/lang/String;)F') @api('(Ljava/lang/String;F)F', { since: 29 }) getFloat(
    key: string,
    fallback?: number,
  ): number {
    return this.typed(key, Float, 'Float')?.floatValue() ?? fallback ?? this.absent(key);
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;')
  @api('(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;', { since: 29 })
  getString(key: string, fallback: string | null = null): string | null {
    const value = this.values.get(key) ?? fallback;
    if (value === null || typeof value === 'string') return value;
    throw new ClassCastException(`${classOf(value).name} cannot be cast to java.lang.String`);
  }

  @api('(Ljava/lang/String;)Ljava/nio/ByteBuffer;')
  @api('(Ljava/lang/String;Ljava/nio/ByteBuffer;)Ljava/nio/ByteBuffer;', { since: 29 })
  getByteBuffer(key: string, fallback: ByteBuffer | null = null): ByteBuffer | null {
    const value = this.values.get(key) ?? fallback;
    if (value === null || value instanceof ByteBuffer) return value;
    throw new ClassCastException(`${classOf(value).name} cannot be cast to java.nio.ByteBuffer`);
  }

  @api('(Ljava/lang/String;I)V') setInteger(key: string, value: number): void {
    this.values.set(key, Integer.valueOf(value));
  }

  @api('(Ljava/lang/String;J)V') setLong(key: string, value: bigint): void {
    this.values.set(key, Long.valueOf(value));
  }

  @api('(Ljava/lang/String;F)V') setFloat(key: string, value: number): void {
    this.values.set(key, Float.valueOf(value));
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)V') setString(
    key: string,
    value: string | null,
  ): void {
    this.values.set(key, value);
  }

  @api('(Ljava/lang/String;Ljava/nio/ByteBuffer;)V') setByteBuffer(
    key: string,
    value: ByteBuffer | null,
  ): void {
    this.values.set(key, value);
  }

  @api('(Ljava/lang/String;Z)V', { since: 21 }) setFeatureEnabled(
    feature: string,
    enabled: boolean,
  ): void {
    this.setInteger(`feature-${feature}`, Number(enabled));
  }

  @api('(Ljava/lang/String;)Z', { since: 21 }) getFeatureEnabled(feature: string): boolean {
    return this.getInteger(`feature-${feature}`, 0) !== 0;
  }

  override toString(): string {
    return `{${[...this.values].map(([key, value]) => `${key}=${stringOf(value)}`).join(', ')}}`;
  }

  private typed<Box>(
    key: string,
    type: abstract new (...values: never[]) => Box,
    name: string,
  ): Box | null {
    const value = this.values.get(key) ?? null;
    if (value === null) return null;
    if (value instanceof type) return value;
    throw new ClassCastException(`${classOf(value).name} cannot be cast to java.lang.${name}`);
  }

  private absent(key: string): never {
    throw new NullPointerException(`The format has no ${key}`);
  }
}

import { api, field, java, JavaObject } from '@vm';
import type { Parcel } from '../os/Parcel';
import { Parcelable, parcelCreator } from '../os/Parcelable';

@java('android.media.AudioAttributes', { since: 21, implements: [Parcelable] })
export class AudioAttributes extends JavaObject implements Parcelable {
  @field('Landroid/os/Parcelable$Creator;') static readonly CREATOR = parcelCreator(
    (parcel) => new AudioAttributes(parcel.readInt(), parcel.readInt(), parcel.readInt()),
  );

  constructor(
    private readonly usage = 0,
    private readonly contentType = 0,
    private readonly flags = 0,
  ) {
    super();
  }

  @api('()I') getUsage(): number {
    return this.usage;
  }

  @api('()I') getContentType(): number {
    return this.contentType;
  }

  @api('()I') getFlags(): number {
    return this.flags;
  }

  describeContents(): number {
    return 0;
  }

  writeToParcel(parcel: Parcel): void {
    for (const value of [this.usage, this.contentType, this.flags]) parcel.writeInt(value);
  }
}

/** The usage and the content type of each `AudioManager.STREAM_*`. */
const STREAMS = [
  [2, 1],
  [13, 4],
  [6, 4],
  [1, 2],
  [4, 4],
  [5, 4],
];

@java('android.media.AudioAttributes$Builder', { since: 21, newable: true })
export class AudioAttributesBuilder extends JavaObject {
  private usage = 0;
  private contentType = 0;
  private flags = 0;

  @api('(I)Landroid/media/AudioAttributes$Builder;') setUsage(usage: number): this {
    this.usage = usage;
    return this;
  }

  @api('(I)Landroid/media/AudioAttributes$Builder;') setContentType(contentType: number): this {
    this.contentType = contentType;
    return this;
  }

  @api('(I)Landroid/media/AudioAttributes$Builder;') setFlags(flags: number): this {
    this.flags |= flags;
    return this;
  }

  @api('(I)Landroid/media/AudioAttributes$Builder;') setLegacyStreamType(stream: number): this {
    [this.usage, this.contentType] = STREAMS[stream] ?? [0, 0];
    return this;
  }

  @api('()Landroid/media/AudioAttributes;') build(): AudioAttributes {
    return new AudioAttributes(this.usage, this.contentType, this.flags);
  }
}

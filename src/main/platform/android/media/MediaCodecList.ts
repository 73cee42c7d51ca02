import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, java, JavaObject } from '@vm';
import { findCodec, listedCodecs } from './engine/codec-table';
import { CodecCapabilities, MediaCodecInfo } from './MediaCodecInfo';
import type { MediaFormat } from './MediaFormat';

function nameFor(format: MediaFormat, isEncoder: boolean): string | null {
  const codec = findCodec(format.getString('mime') ?? '', isEncoder);
  return codec && CodecCapabilities.of(codec).isFormatSupported(format) ? codec.name : null;
}

@java('android.media.MediaCodecList', { since: 16 })
export class MediaCodecList extends JavaObject {
  /** Both kinds of list are the same here. */
  @api('<init>(I)V', { since: 21 }) initMediaCodecList(): this {
    return this;
  }

  @api('()I') static getCodecCount(): number {
    return listedCodecs().length;
  }

  @api('(I)Landroid/media/MediaCodecInfo;') static getCodecInfoAt(index: number): MediaCodecInfo {
    if (!(index in listedCodecs())) throw new IllegalArgumentException();
    return new MediaCodecInfo(listedCodecs()[index]);
  }

  @api('()[Landroid/media/MediaCodecInfo;', { since: 21 }) getCodecInfos(): MediaCodecInfo[] {
    return listedCodecs().map((codec) => new MediaCodecInfo(codec));
  }

  @api('(Landroid/media/MediaFormat;)Ljava/lang/String;', { since: 21 }) findDecoderForFormat(
    format: MediaFormat,
  ): string | null {
    return nameFor(format, false);
  }

  @api('(Landroid/media/MediaFormat;)Ljava/lang/String;', { since: 21 }) findEncoderForFormat(
    format: MediaFormat,
  ): string | null {
    return nameFor(format, true);
  }
}

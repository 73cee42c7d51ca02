import type * as H264 from 'h264decoder';
import { loadLater } from '@apk/load-later';
import { Nal, nalType, readSequence, splitAtStartCodes } from '@shared/media/avc';
import { Mime, type Picture, type TrackFormat } from '@shared/media/tracks';
import { openOgv, type OgvDecoder } from './ogv';

export type PictureDecoder = (packets: Uint8Array[]) => Picture | null;

const h264 = loadLater<typeof H264>('h264decoder');

/** The size of the library's input buffer. */
const LARGEST_UNIT = 1 << 20;

function cropped(
  planes: { bytes: Uint8Array; stride: number }[],
  [left, top, width, height]: number[],
): Picture {
  const yuv = new Uint8Array(width * height + 2 * ((width + 1) >> 1) * ((height + 1) >> 1));
  let at = 0;
  for (const [index, { bytes, stride }] of planes.entries()) {
    const scaled = (length: number) => (index === 0 ? length : (length + 1) >> 1);
    for (let row = 0; row < scaled(height); row++, at += scaled(width)) {
      const start = (scaled(top) + row) * stride + scaled(left);
      yuv.set(bytes.subarray(start, start + scaled(width)), at);
    }
  }
  return { width, height, yuv };
}

function avc(csd: Uint8Array[]): PictureDecoder {
  const { H264Decoder } = h264();
  const decoder = new H264Decoder();
  let crop = { left: 0, right: 0, top: 0, bottom: 0 };
  const decode: PictureDecoder = (packets) => {
    let picture: Picture | null = null;
    for (const unit of packets.flatMap(splitAtStartCodes)) {
      if (unit.length > LARGEST_UNIT) throw new Error('A slice is larger than a megabyte');
      if (nalType(unit) === Nal.SPS) ({ crop } = readSequence(unit));
      let result = decoder.decode(unit);
      // It stops at the slice that brings new parameter sets into force.
      if (result === H264Decoder.HDRS_RDY) result = decoder.decode(unit);
      if (result !== H264Decoder.PIC_RDY) continue;
      const { width, height, pic } = decoder;
      const planes = [0, 1, 1.25].map((start) => ({
        bytes: pic.subarray(start * width * height),
        stride: start === 0 ? width : width / 2,
      }));
      const { left, right, top, bottom } = crop;
      picture = cropped(planes, [left, top, width - left - right, height - top - bottom]);
    }
    return picture;
  };
  decode(csd);
  return decode;
}

async function vpx(name: string, { width, height }: TrackFormat): Promise<PictureDecoder> {
  const decoder = await openOgv(`video-${name}`, { videoFormat: { width, height } });
  return (packets) => {
    decoder.frameBuffer = null;
    for (const packet of packets) decoder.processFrame(packet.slice().buffer, () => {});
    const frame = decoder.frameBuffer as OgvDecoder['frameBuffer'];
    if (!frame) return null;
    return cropped(
      [frame.y, frame.u, frame.v],
      [0, 0, frame.format.cropWidth, frame.format.cropHeight],
    );
  };
}

export async function openPictureDecoder(format: TrackFormat): Promise<PictureDecoder> {
  if (format.mime === Mime.AVC) return avc(format.csd);
  if (format.mime === Mime.VP8) return vpx('vp8', format);
  if (format.mime === Mime.VP9) return vpx('vp9', format);
  throw new Error(`No decoder for ${format.mime}`);
}

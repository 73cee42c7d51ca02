/** Reads WAV, MP3, Ogg, FLAC, ADTS, Matroska and MPEG-TS, and writes files, through Mediabunny. */
import type * as Bunny from 'mediabunny';
import { loadLater } from '@apk/load-later';
import { readAvcRecord, splitByLengths, withStartCodes } from '@shared/media/avc';
import type { MuxFormat } from '@shared/media/codec-service';
import {
  isVideo,
  joinBytes,
  Mime,
  type Sample,
  type Tags,
  type Track,
  type TrackFormat,
} from '@shared/media/tracks';
import { compactDate, rawCredits } from './credits';
import { toPcm16 } from './pcm';

const bunny = loadLater<typeof Bunny>('mediabunny');

const MIMES: Record<string, string | undefined> = {
  mp3: Mime.MP3,
  aac: Mime.AAC,
  vorbis: Mime.VORBIS,
  opus: Mime.OPUS,
  flac: Mime.FLAC,
  avc: Mime.AVC,
  hevc: Mime.HEVC,
  vp8: Mime.VP8,
  vp9: Mime.VP9,
  av1: Mime.AV1,
};
const FILE_MIMES: Record<string, string | undefined> = {
  'audio/wav': 'audio/x-wav',
  'audio/aac': 'audio/aac-adts',
};
const AAC_RATES = [
  96000, 88200, 64000, 48000, 44100, 32000, 24000, 22050, 16000, 12000, 11025, 8000, 7350,
];

const micros = (seconds: number) => Math.round(seconds * 1e6);
const isRaw = (codec: string) => /^(pcm-|ulaw|alaw)/.test(codec);

function open(file: Uint8Array): Bunny.Input {
  const { Input, BufferSource, ALL_FORMATS } = bunny();
  return new Input({ source: new BufferSource(file), formats: ALL_FORMATS });
}

async function tracksOf(
  input: Bunny.Input,
): Promise<(Bunny.InputAudioTrack | Bunny.InputVideoTrack)[]> {
  return (await input.getTracks()).filter((track) => track.isAudioTrack() || track.isVideoTrack());
}

async function descriptionOf(
  track: Bunny.InputAudioTrack | Bunny.InputVideoTrack,
): Promise<Uint8Array | null> {
  const description = (await track.getDecoderConfig())?.description;
  if (!description) return null;
  return ArrayBuffer.isView(description)
    ? new Uint8Array(description.buffer, description.byteOffset, description.byteLength).slice()
    : new Uint8Array(description);
}

/** The identification and setup headers, of the three that are laced together. */
function unlaceVorbis(laced: Uint8Array): Uint8Array[] {
  let at = 1;
  const [identification, comment] = [0, 0].map((length) => {
    while (laced[at] === 255) length += laced[at++];
    return length + laced[at++];
  });
  return [laced.slice(at, at + identification), laced.slice(at + identification + comment)];
}

/** A comment header with no vendor and no comments. */
export const VORBIS_COMMENT = Uint8Array.of(3, ...Buffer.from('vorbis'), 0, 0, 0, 0, 0, 0, 0, 0, 1);

function laceVorbis([identification, setup]: Uint8Array[]): Uint8Array {
  const lengths = Uint8Array.of(2, identification.length, VORBIS_COMMENT.length);
  return joinBytes([lengths, identification, VORBIS_COMMENT, setup]);
}

function aacConfig(sampleRate: number, channels: number): Uint8Array {
  const bits = (2 << 11) | (AAC_RATES.indexOf(sampleRate) << 7) | (channels << 3);
  return Uint8Array.of(bits >> 8, bits);
}

async function formatOf(
  track: Bunny.InputAudioTrack | Bunny.InputVideoTrack,
): Promise<TrackFormat> {
  const codec = (await track.getCodec()) ?? 'unknown';
  const description = await descriptionOf(track);
  const format: TrackFormat = {
    mime: isRaw(codec) ? Mime.RAW : (MIMES[codec] ?? `${track.type}/${codec}`),
    durationUs: micros(await track.computeDuration()),
    language: await track.getLanguageCode(),
    csd: description ? [description] : [],
  };
  if (description && codec === 'vorbis') format.csd = unlaceVorbis(description);
  if (description && codec === 'avc') format.csd = readAvcRecord(description).csd;
  if (track.isVideoTrack()) {
    const [width, height] = [await track.getCodedWidth(), await track.getCodedHeight()];
    return { ...format, width, height, rotation: await track.getRotation() };
  }
  const [sampleRate, channels] = [await track.getSampleRate(), await track.getNumberOfChannels()];
  if (!description && codec === 'aac') format.csd = [aacConfig(sampleRate, channels)];
  return { ...format, sampleRate, channels };
}

export async function probe(file: Uint8Array): Promise<{ mime: string; tracks: TrackFormat[] }> {
  const input = open(file);
  const { mimeType } = await input.getFormat();
  const tracks = await Promise.all((await tracksOf(input)).map(formatOf));
  return { mime: FILE_MIMES[mimeType] ?? mimeType, tracks };
}

export async function samples(file: Uint8Array, index: number): Promise<Sample[]> {
  const track = (await tracksOf(open(file)))[index];
  const codec = (await track.getCodec()) ?? '';
  const description = await descriptionOf(track);
  const unwrap = (data: Uint8Array): Uint8Array => {
    if (isRaw(codec)) return toPcm16(data, codec);
    if (codec === 'avc' && description)
      return withStartCodes(splitByLengths(data, readAvcRecord(description).lengthSize));
    // With no description each packet has an ADTS header, and perhaps its checksum.
    return data.slice(codec === 'aac' && !description ? (data[1] & 1 ? 7 : 9) : 0);
  };
  const found: Sample[] = [];
  for await (const packet of new (bunny().EncodedPacketSink)(track).packets())
    found.push({
      data: unwrap(packet.data),
      timeUs: Math.max(0, micros(packet.timestamp)),
      durationUs: micros(packet.duration),
      isKey: packet.type === 'key',
    });
  return found;
}

export async function tags(file: Uint8Array): Promise<Tags> {
  const { title, artist, album, albumArtist, genre, trackNumber, discNumber, date, images, raw } =
    await open(file).getMetadataTags();
  const credits = { ...rawCredits(raw), date: compactDate(date) };
  const [year, picture] = [date?.getUTCFullYear(), images?.[0]?.data.slice()];
  return {
    title,
    artist,
    album,
    albumArtist,
    genre,
    trackNumber,
    discNumber,
    year,
    picture,
    ...credits,
  };
}

const CODEC_STRINGS: Record<string, string> = {
  avc: 'avc1.42001f',
  vp9: 'vp09.00.10.08',
  aac: 'mp4a.40.2',
};

/** Adds a track to a file, and gives what writes its samples. */
function addTrack(output: Bunny.Output, track: Track): (index: number) => Promise<void> {
  const { EncodedVideoPacketSource, EncodedAudioPacketSource, EncodedPacket } = bunny();
  const name = Object.keys(MIMES).find((key) => MIMES[key] === track.mime) ?? track.mime;
  const codec = CODEC_STRINGS[name] ?? name;
  const { samples, csd, width, height, sampleRate = 0, channels = 0 } = track;
  const packetAt = (index: number, data = samples[index].data) => {
    const { timeUs, durationUs, isKey } = samples[index];
    const step = index > 0 ? timeUs - samples[index - 1].timeUs : 0;
    const length = durationUs || (samples[index + 1]?.timeUs ?? timeUs + step) - timeUs;
    const type = isKey || !isVideo(track) ? 'key' : 'delta';
    return new EncodedPacket(data, type, timeUs / 1e6, Math.max(0, length) / 1e6);
  };
  if (isVideo(track)) {
    const source = new EncodedVideoPacketSource(name as Bunny.VideoCodec);
    output.addVideoTrack(source, { rotation: (track.rotation ?? 0) as Bunny.Rotation });
    const decoderConfig = { codec, codedWidth: width, codedHeight: height };
    // Start codes are taken as they are, with the parameter sets before the first picture.
    const first = () => joinBytes([...(name === 'avc' ? csd : []), samples[0].data]);
    return (index) =>
      source.add(index === 0 ? packetAt(0, first()) : packetAt(index), { decoderConfig });
  }
  const source = new EncodedAudioPacketSource(name as Bunny.AudioCodec);
  output.addAudioTrack(source);
  const description = name === 'vorbis' ? laceVorbis(csd) : csd[0];
  const decoderConfig = { codec, sampleRate, numberOfChannels: channels, description };
  return (index) => source.add(packetAt(index), { decoderConfig });
}

/** Mediabunny dates a file by the host's clock, which a device must not see. */
function withoutDates<Result>(action: () => Promise<Result>): Promise<Result> {
  const { now } = Date;
  Date.now = () => 0;
  return action().finally(() => (Date.now = now));
}

export function mux(format: MuxFormat, tracks: Track[]): Promise<Uint8Array> {
  const {
    Output,
    BufferTarget,
    Mp4OutputFormat,
    WebMOutputFormat,
    OggOutputFormat,
    AdtsOutputFormat,
  } = bunny();
  const Format = {
    mp4: Mp4OutputFormat,
    webm: WebMOutputFormat,
    ogg: OggOutputFormat,
    adts: AdtsOutputFormat,
  }[format];
  return withoutDates(async () => {
    const output = new Output({ format: new Format(), target: new BufferTarget() });
    const writers = tracks.map((track) => addTrack(output, track));
    await output.start();
    const next = tracks.map(() => 0);
    for (;;) {
      const times = tracks.map((track, index) => track.samples[next[index]]?.timeUs ?? Infinity);
      if (Math.min(...times) === Infinity) break;
      const earliest = times.indexOf(Math.min(...times));
      await writers[earliest](next[earliest]++);
    }
    await output.finalize();
    return new Uint8Array(output.target.buffer ?? new ArrayBuffer(0));
  });
}

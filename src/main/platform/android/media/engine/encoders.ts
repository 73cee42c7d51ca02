import type { VideoEncoding } from '@shared/media/codec-service';
import { Mime, type Sample, type TrackFormat } from '@shared/media/tracks';
import { askCodecs, newCodecId } from './codec-thread';
import { readMp4 } from './mp4';

export const AAC_RATES = [8000, 11025, 12000, 16000, 22050, 24000, 32000, 44100, 48000];
const AAC_FRAME = 1024;
const LONGEST_GROUP = 30;

export interface Encoder {
  /** Whole once the first samples have come. */
  readonly format: TrackFormat;
  /** Takes 16-bit sound or a planar picture, and gives the samples that are ready. */
  add(data: Uint8Array, timeUs: number): Sample[];
  finish(): Sample[];
}

export class AacEncoder implements Encoder {
  readonly format: TrackFormat;
  private readonly id = newCodecId();
  private readonly frameUs: number;
  private startUs: number | null = null;
  private count = 0;

  constructor(sampleRate: number, channels: number, bitRate: number) {
    const csd = [askCodecs('openAacEncoder', this.id, sampleRate, channels, bitRate)];
    this.format = { mime: Mime.AAC, durationUs: 0, csd, sampleRate, channels };
    this.frameUs = (AAC_FRAME * 1e6) / sampleRate;
  }

  add(data: Uint8Array, timeUs: number): Sample[] {
    this.startUs ??= timeUs;
    return this.timed(
      askCodecs('encodeAac', this.id, new Int16Array(data.slice().buffer, 0, data.length >> 1)),
    );
  }

  finish(): Sample[] {
    const packets = askCodecs('encodeAac', this.id, null);
    askCodecs('close', this.id);
    return this.timed(packets);
  }

  private timed(packets: Uint8Array[]): Sample[] {
    const timeOf = (index: number) => Math.round((this.startUs ?? 0) + index * this.frameUs);
    return packets.map((data) => ({
      data,
      timeUs: timeOf(this.count++),
      durationUs: Math.round(this.frameUs),
      isKey: true,
    }));
  }
}

/** The library only makes whole files, so pictures come out a group at a time. */
export class AvcEncoder implements Encoder {
  readonly format: TrackFormat;
  private readonly groupSize: number;
  private group: { data: Uint8Array; timeUs: number }[] = [];

  constructor(
    readonly encoding: VideoEncoding,
    secondsBetweenKeys: number,
  ) {
    const { width, height, frameRate } = encoding;
    this.format = { mime: Mime.AVC, durationUs: 0, csd: [], width, height };
    const wanted = secondsBetweenKeys < 0 ? Infinity : Math.round(secondsBetweenKeys * frameRate);
    this.groupSize = Math.max(1, Math.min(LONGEST_GROUP, wanted));
  }

  add(data: Uint8Array, timeUs: number): Sample[] {
    return this.group.push({ data, timeUs }) >= this.groupSize ? this.finish() : [];
  }

  /** Ends the group. More pictures may follow, from a key frame. */
  finish(): Sample[] {
    const group = this.group.splice(0);
    if (group.length === 0) return [];
    const file = askCodecs(
      'encodeAvc',
      this.encoding,
      group.map(({ data }) => data),
    );
    const track = readMp4(file)?.tracks[0];
    if (track?.samples.length !== group.length) throw new Error('The H.264 encoder lost a picture');
    this.format.csd = track.csd;
    return track.samples.map(({ data }, index) => ({
      data,
      timeUs: group[index].timeUs,
      durationUs: 0,
      isKey: index === 0,
    }));
  }
}

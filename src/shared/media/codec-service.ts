/** What a device asks of its codec thread. Each answer follows from the questions alone. */
import type { Pcm, Picture, Sample, Tags, Track, TrackFormat } from './tracks';

export type MuxFormat = 'mp4' | 'webm' | 'ogg' | 'adts';

export interface VideoEncoding {
  width: number;
  height: number;
  frameRate: number;
  bitRate: number;
}

/** `id` names a decoder or an encoder, and is the device's to choose. */
export interface CodecService {
  /** Null where the bytes are in no container that the thread knows. */
  probe(file: Uint8Array): { mime: string; tracks: TrackFormat[] } | null;
  samples(file: Uint8Array, track: number): Sample[];
  tags(file: Uint8Array): Tags;
  mux(format: MuxFormat, tracks: Track[]): Uint8Array;
  openDecoder(id: number, format: TrackFormat): void;
  /** Null where the packets hold no sound. */
  decodeSound(id: number, packets: Uint8Array[]): Pcm | null;
  /** The last picture that the packets make. */
  decodePicture(id: number, packets: Uint8Array[]): Picture | null;
  /** Gives the AudioSpecificConfig. */
  openAacEncoder(id: number, sampleRate: number, channels: number, bitRate: number): Uint8Array;
  /** Null ends the stream. */
  encodeAac(id: number, samples: Int16Array | null): Uint8Array[];
  openAmrEncoder(id: number, bitRate: number): void;
  /** Gives whole frames, one after another. Null ends the stream. */
  encodeAmr(id: number, samples: Int16Array | null): Uint8Array;
  /** An MP4 file of one group of pictures. */
  encodeAvc(encoding: VideoEncoding, pictures: Uint8Array[]): Uint8Array;
  close(id: number): void;
}

export interface CodecQuestion {
  name: keyof CodecService;
  values: unknown[];
}

export type CodecAnswer = { value: unknown } | { error: string };

/** Brings samples of any form to 16 bits. */
import type { Pcm } from '@shared/media/tracks';

const clip = (value: number) => Math.max(-32768, Math.min(32767, Math.round(value * 32768)));

function expandMuLaw(code: number): number {
  const bits = ~code;
  const size = ((((bits & 15) << 3) + 132) << ((bits >> 4) & 7)) - 132;
  return bits & 128 ? -size : size;
}

function expandALaw(code: number): number {
  const bits = code ^ 0x55;
  const [segment, step] = [(bits >> 4) & 7, ((bits & 15) << 4) + 8];
  const size = segment === 0 ? step : (step + 256) << (segment - 1);
  return bits & 128 ? size : -size;
}

/** By Mediabunny's names: the width of a sample, and how to read it. */
const FORMS: Record<string, [number, (view: DataView, at: number) => number] | undefined> = {
  'pcm-u8': [1, (view, at) => (view.getUint8(at) - 128) << 8],
  'pcm-s16': [2, (view, at) => view.getInt16(at, true)],
  'pcm-s24': [3, (view, at) => view.getInt16(at + 1, true)],
  'pcm-s32': [4, (view, at) => view.getInt16(at + 2, true)],
  'pcm-f32': [4, (view, at) => clip(view.getFloat32(at, true))],
  'pcm-f64': [8, (view, at) => clip(view.getFloat64(at, true))],
  ulaw: [1, (view, at) => expandMuLaw(view.getUint8(at))],
  alaw: [1, (view, at) => expandALaw(view.getUint8(at))],
};

export function toPcm16(bytes: Uint8Array, codec: string): Uint8Array {
  const form = FORMS[codec];
  if (!form) throw new Error(`No reader for ${codec}`);
  const [width, read] = form;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const samples = new Int16Array(Math.floor(bytes.length / width));
  for (let index = 0; index < samples.length; index++) samples[index] = read(view, index * width);
  return new Uint8Array(samples.buffer);
}

/** Joins blocks that each have an array for every channel. */
export function interleave(blocks: Float32Array[][], sampleRate: number): Pcm | null {
  const full = blocks.filter((block) => block[0]?.length > 0);
  if (full.length === 0) return null;
  const channels = full[0].length;
  const samples = new Int16Array(channels * full.reduce((sum, block) => sum + block[0].length, 0));
  let at = 0;
  for (const block of full)
    for (let frame = 0; frame < block[0].length; frame++)
      for (let channel = 0; channel < channels; channel++)
        samples[at++] = clip(block[channel][frame]);
  return { samples, sampleRate, channels };
}

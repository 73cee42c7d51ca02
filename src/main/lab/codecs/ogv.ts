/** The WebAssembly decoders of ogv.js. Their callbacks run before the call returns. */
import { libraryFile, loadLater } from '@apk/load-later';

interface Plane {
  bytes: Uint8Array;
  stride: number;
}

export interface OgvDecoder {
  init(done: () => void): void;
  processHeader(packet: ArrayBuffer, done: (ok: number) => void): void;
  processAudio(packet: ArrayBuffer, done: (ok: number) => void): void;
  processFrame(packet: ArrayBuffer, done: (ok: number) => void): void;
  audioBuffer: Float32Array[] | null;
  audioFormat: { rate: number } | null;
  frameBuffer: {
    format: { cropWidth: number; cropHeight: number };
    y: Plane;
    u: Plane;
    v: Plane;
  } | null;
}

export async function openOgv(name: string, options: object = {}): Promise<OgvDecoder> {
  const path = `ogv/dist/ogv-decoder-${name}-wasm`;
  const create = loadLater<(options: object) => Promise<OgvDecoder>>(`${path}.js`)();
  const decoder = await create({ ...options, wasmBinary: libraryFile(`${path}.wasm`) });
  decoder.init(() => {});
  return decoder;
}

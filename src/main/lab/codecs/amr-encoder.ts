import { loadLater } from '@apk/load-later';

interface Stream {
  encode(samples: Int16Array): Uint8Array;
}

const recorder = loadLater<{ AMR: { GetEncoder(kilobits: number): Stream } }>('recorder-core');
/** It adds itself to the above, which has to be loaded first. */
const engine = loadLater<object>('recorder-core/src/engine/beta-amr-engine.js');

const FRAME_SAMPLES = 160;

/** Gives a function from 8 kHz sound to whole frames of one size. Null ends the stream. */
export function openAmrEncoder(bitRate: number): (samples: Int16Array | null) => Uint8Array {
  const library = recorder();
  engine();
  const stream = library.AMR.GetEncoder(bitRate / 1000);
  // The library holds a frame back until more sound comes.
  return (samples) => stream.encode(samples ?? new Int16Array(FRAME_SAMPLES));
}

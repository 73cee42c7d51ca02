/** A device's codec thread. It answers one question at a time, while the device waits. */
import { workerData, type MessagePort } from 'node:worker_threads';
import type { CodecAnswer, CodecQuestion, CodecService } from '@shared/media/codec-service';
import { isVideo } from '@shared/media/tracks';
import { openAmrEncoder } from './amr-encoder';
import * as containers from './containers';
import { AacEncoder, encodeAvc } from './encoders';
import { openPictureDecoder, type PictureDecoder } from './picture-decoders';
import { openSoundDecoder, type SoundDecoder } from './sound-decoders';

type Answers = {
  [Name in keyof CodecService]: (
    ...values: Parameters<CodecService[Name]>
  ) => ReturnType<CodecService[Name]> | Promise<ReturnType<CodecService[Name]>>;
};

const sounds = new Map<number, SoundDecoder>();
const pictures = new Map<number, PictureDecoder>();
const encoders = new Map<number, AacEncoder>();
const amrEncoders = new Map<number, ReturnType<typeof openAmrEncoder>>();

const answers: Answers = {
  probe: containers.probe,
  samples: containers.samples,
  tags: containers.tags,
  mux: containers.mux,
  async openDecoder(id, format) {
    if (isVideo(format)) pictures.set(id, await openPictureDecoder(format));
    else sounds.set(id, await openSoundDecoder(format));
  },
  decodeSound: (id, packets) => sounds.get(id)?.(packets) ?? null,
  decodePicture: (id, packets) => pictures.get(id)?.(packets) ?? null,
  async openAacEncoder(id, sampleRate, channels, bitRate) {
    const encoder = await AacEncoder.open(sampleRate, channels, bitRate);
    encoders.set(id, encoder);
    return encoder.config;
  },
  encodeAac: (id, samples) => encoders.get(id)?.encode(samples) ?? [],
  openAmrEncoder: (id, bitRate) => void amrEncoders.set(id, openAmrEncoder(bitRate)),
  encodeAmr: (id, samples) => amrEncoders.get(id)?.(samples) ?? new Uint8Array(0),
  encodeAvc,
  // Each has a memory of its own, which goes with it.
  close(id) {
    for (const open of [sounds, pictures, encoders, amrEncoders]) open.delete(id);
  },
};

async function answer({ name, values }: CodecQuestion): Promise<CodecAnswer> {
  try {
    return { value: await (answers[name] as (...values: unknown[]) => unknown)(...values) };
  } catch (error) {
    return { error: error instanceof Error ? error.message : String(error) };
  }
}

// What a library prints of damaged data would land in the command's own output.
for (const method of ['log', 'warn', 'error'] as const) console[method] = () => {};

const { port, answered } = workerData as { port: MessagePort; answered: Int32Array };
port.on('message', (question: CodecQuestion) => {
  void answer(question).then((result) => {
    port.postMessage(result);
    Atomics.store(answered, 0, 1);
    Atomics.notify(answered, 0);
  });
});

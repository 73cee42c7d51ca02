/** A device's speaker and microphone, as the lab reaches them. */

/** Of what a speaker sends: 16 bits, left then right. */
export const SPEAKER_RATE = 44100;

export interface SoundCommands {
  /** Starts or stops sound notices. A device that nobody listens to decodes no sound. */
  listen: { request: { listening: boolean }; reply: null };
  /** The tone that its microphone hears, or 0 for silence. */
  microphone: { request: { hertz: number }; reply: null };
}

export interface SoundNotice {
  type: 'sound';
  samples: Int16Array;
}

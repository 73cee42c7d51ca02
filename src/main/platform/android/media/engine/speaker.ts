/** Mixes what plays, a little after it has played, and only while somebody listens. */
import { SPEAKER_RATE } from '@shared/media/sound-protocol';
import { clock, type Timer } from '@vm';
import { streamOf, volumeOf } from '../volumes';
import type { Voice } from './Voice';

const MIX_MILLIS = 50;
const FRAMES_PER_MILLI = SPEAKER_RATE / 1000;

/** Changes one session's sound in place. Left and right alternate. */
export interface Effect {
  readonly session: number;
  apply(samples: Float32Array): void;
}

const voices = new Set<Voice>();
export const effects = new Set<Effect>();
let send: ((samples: Int16Array) => void) | null = null;
/** In frames since boot. */
let mixedTo = 0;
let timer: Timer | null = null;
let lastSession = 0;

export function newAudioSession(): number {
  return ++lastSession;
}

export function isStreamActive(stream: number): boolean {
  return [...voices].some((voice) => voice.stream === stream);
}

/** Adds a session's voices to `samples`, from an uptime. Session 0 is all of them. */
export function mixSession(
  session: number,
  samples: Float32Array,
  from: number,
  scaled = false,
): void {
  for (const voice of voices) {
    if (session !== 0 && voice.session !== session) continue;
    const { stream } = voice;
    voice.addTo(samples, from, scaled ? volumeOf(stream) / streamOf(stream).max : 1);
  }
}

function mix(frames: number): Int16Array {
  const whole = new Float32Array(frames * 2);
  for (const session of new Set([...voices].map((voice) => voice.session))) {
    const part = new Float32Array(whole.length);
    mixSession(session, part, mixedTo / FRAMES_PER_MILLI, true);
    for (const effect of effects) if (effect.session === session) effect.apply(part);
    for (let at = 0; at < whole.length; at++) whole[at] += part[at];
  }
  for (const effect of effects) if (effect.session === 0) effect.apply(whole);
  return Int16Array.from(whole, (value) => Math.max(-1, Math.min(1, value)) * 32767);
}

/** Mixes up to now. It is called before anything changes how a voice sounds. */
export function catchUp(): void {
  if (!send) return;
  const now = Math.floor(clock.uptime() * FRAMES_PER_MILLI);
  // After a stall, old sound is of no use.
  mixedTo = Math.max(mixedTo, now - SPEAKER_RATE / 2);
  if (voices.size > 0 && now > mixedTo) send(mix(now - mixedTo));
  mixedTo = now;
}

function plan(): void {
  if (timer || !send || voices.size === 0) return;
  timer = clock.schedule(clock.uptime() + MIX_MILLIS, () => {
    timer = null;
    catchUp();
    plan();
  });
}

export function setSounding(voice: Voice, isSounding: boolean): void {
  if (isSounding) voices.add(voice);
  else voices.delete(voice);
  plan();
}

export function listenToSpeaker(listener: typeof send): void {
  send = listener;
  mixedTo = Math.floor(clock.uptime() * FRAMES_PER_MILLI);
  plan();
}

/** Plays the selected device's sound, unless the window is muted. */
import { SPEAKER_RATE } from '@shared/media/sound-protocol';
import { selectedDevice, useBench } from '../lab/bench-store';
import { onLab, tell } from '../lab/connection';
import { isRecorded, usePlayback } from '../playback/session-store';
import { useSettings } from '../ui/settings';

/** Sound comes in pieces at an uneven pace, so it plays this many seconds late. */
const DELAY = 0.12;
const LONGEST_DELAY = 0.6;

let context: AudioContext | undefined;
let nextStart = 0;

function play(samples: Int16Array): void {
  context ??= new AudioContext({ sampleRate: SPEAKER_RATE });
  // A browser stays silent until its user has touched the page.
  if (context.state !== 'running') return void context.resume();
  const now = context.currentTime;
  if (nextStart > now + LONGEST_DELAY) return;
  if (nextStart < now) nextStart = now + DELAY;
  const buffer = context.createBuffer(2, samples.length / 2, SPEAKER_RATE);
  for (const channel of [0, 1]) {
    const data = buffer.getChannelData(channel);
    for (let frame = 0; frame < data.length; frame++)
      data[frame] = samples[frame * 2 + channel] / 32768;
  }
  const source = new AudioBufferSourceNode(context, { buffer });
  source.connect(context.destination);
  source.start(nextStart);
  nextStart += buffer.duration;
}

export function followSound(): void {
  let heard: number | null = null;
  const choose = () => {
    const isQuiet = useSettings.getState().muted || isRecorded();
    const device = isQuiet ? null : (selectedDevice(useBench.getState())?.id ?? null);
    if (device !== heard) tell({ type: 'listen', device: (heard = device) });
  };
  onLab('sound', ({ pcm }) => play(new Int16Array(new Uint8Array(pcm).buffer)));
  useBench.subscribe(choose);
  useSettings.subscribe(choose);
  usePlayback.subscribe(choose);
}

import type { DeviceCommand, DeviceNotice } from '@shared/device-protocol';
import { setMicrophoneTone } from './microphone';
import { listenToSpeaker } from './speaker';

export function handleSoundCommand(
  command: DeviceCommand<'listen' | 'microphone'>,
  notify: (notice: DeviceNotice) => void,
): void {
  if (command.type === 'microphone') setMicrophoneTone(command.hertz);
  else listenToSpeaker(command.listening ? (samples) => notify({ type: 'sound', samples }) : null);
}

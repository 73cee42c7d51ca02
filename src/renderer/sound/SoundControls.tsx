import { Volume2, VolumeX } from 'lucide-react';
import type { DeviceState } from '@shared/lab-protocol';
import { tell } from '../lab/connection';
import { useSettings } from '../ui/settings';
import './sound.css';

const TONES = [0, 220, 440, 1000];

export function SoundControls({ device }: { device: DeviceState }) {
  const muted = useSettings((settings) => settings.muted);
  return (
    <section aria-label="Sound">
      <h3>Sound</h3>
      <p className="muted">The window plays the selected device.</p>
      <div className="sound-controls">
        <button aria-pressed={muted} onClick={() => useSettings.setState({ muted: !muted })}>
          {muted ? <VolumeX /> : <Volume2 />} Mute
        </button>
        <select
          aria-label="Microphone"
          value={device.microphone ?? 0}
          onChange={({ target }) =>
            tell({ type: 'microphone', device: device.id, hertz: Number(target.value) })
          }
        >
          {TONES.map((hertz) => (
            <option key={hertz} value={hertz}>
              Microphone: {hertz ? `${hertz} Hz` : 'silence'}
            </option>
          ))}
        </select>
      </div>
    </section>
  );
}

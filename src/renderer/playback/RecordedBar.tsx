import { Camera } from 'lucide-react';
import type { DeviceState } from '@shared/lab-protocol';
import { deviceName } from '../device/names';
import { screenOf } from '../screen/screens';
import { IconButton } from '../ui/IconButton';
import { saveFile } from '../ui/save-file';
import './playback.css';

function saveScreenshot(device: DeviceState): void {
  const screen = screenOf(device.id);
  const { width, height } = screen.scene;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  screen.paintOn(canvas);
  canvas.toBlob((png) => png && saveFile(deviceName(device), 'png', png));
}

function situationOf({ phase, status: { foreground, power } }: DeviceState): string {
  if (phase !== 'running') return phase === 'stopped' ? 'Stopped' : 'Not started yet';
  if (power?.screenOn === false) return 'Asleep';
  return foreground?.split(/[./]/).at(-1) ?? 'Launcher';
}

/** Under a recorded device, which takes no keys: what it has in front. */
export function RecordedBar({ device }: { device: DeviceState }) {
  return (
    <div className="device-bar recorded-bar" role="toolbar" aria-label={deviceName(device)}>
      <span title={device.status.foreground ?? undefined}>{situationOf(device)}</span>
      <IconButton icon={Camera} label="Screenshot" onClick={() => saveScreenshot(device)} />
    </div>
  );
}

import { ArrowLeft, Camera, House, Menu, RotateCcwSquare, Trash2 } from 'lucide-react';
import type { DeviceState } from '@shared/lab-protocol';
import { ask, tell } from '../lab/connection';
import { MirrorSwitch } from '../mirror/MirrorSwitch';
import { NetworkSwitch } from '../network/NetworkSwitch';
import { KeyCode } from '../screen/key-codes';
import { pressKey } from '../screen/send-input';
import { confirmFirst } from '../ui/Confirmation';
import { IconButton } from '../ui/IconButton';
import { saveFile } from '../ui/save-file';
import { deviceName } from './names';

async function saveScreenshot(device: DeviceState): Promise<void> {
  const png = await ask({ type: 'screenshot', device: device.id });
  if (png) saveFile(deviceName(device), 'png', new Blob([png.slice()], { type: 'image/png' }));
}

function remove(device: DeviceState): void {
  confirmFirst({
    title: `Remove ${deviceName(device)}?`,
    detail: 'What apps have stored on it is deleted with it.',
    verb: 'Remove',
    action: () => tell({ type: 'removeDevice', device: device.id }),
  });
}

export function DeviceBar({ device }: { device: DeviceState }) {
  const { id, rotation, profile } = device;
  const key = (keyCode: number) => () => pressKey(id, keyCode);
  const rotate = () => tell({ type: 'rotate', device: id, rotation: rotation === 0 ? 1 : 0 });
  return (
    <div className="device-bar" role="toolbar" aria-label={deviceName(device)}>
      <IconButton icon={ArrowLeft} label="Back" shortcut="Esc" onClick={key(KeyCode.BACK)} />
      <IconButton icon={House} label="Home" shortcut="F1" onClick={key(KeyCode.HOME)} />
      <IconButton icon={Menu} label="Menu" shortcut="F2" onClick={key(KeyCode.MENU)} />
      {profile.form !== 'tv' && (
        <IconButton icon={RotateCcwSquare} label="Rotate" onClick={rotate} />
      )}
      <NetworkSwitch device={device} />
      <MirrorSwitch device={device} />
      <IconButton icon={Camera} label="Screenshot" onClick={() => void saveScreenshot(device)} />
      <IconButton icon={Trash2} label="Remove" onClick={() => remove(device)} />
    </div>
  );
}

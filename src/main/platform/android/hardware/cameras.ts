/** A profile without a camera has none to list or open. With one, asking about it is a gap. */
import { api, gap, java, JavaObject } from '@vm';
import { RuntimeException } from '@java/lang/exceptions';
import { deviceFeatures } from '../content/pm/device-features';
import { registerSystemService } from '../content/system-services';

function expectNone(): void {
  const kinds = ['', '.any', '.front', '.external'];
  if (kinds.some((kind) => deviceFeatures().has(`android.hardware.camera${kind}`)))
    gap('The camera');
}

@java('android.hardware.Camera')
export class Camera extends JavaObject {
  @api('()I', { since: 9 }) static getNumberOfCameras(): number {
    const has = (name: string) => Number(deviceFeatures().has(`android.hardware.${name}`));
    return has('camera') + has('camera.front');
  }

  @api('()Landroid/hardware/Camera;') static open(): Camera | null {
    expectNone();
    return null;
  }

  @api('open(I)Landroid/hardware/Camera;', { since: 9 }) static openNumbered(): never {
    expectNone();
    throw new RuntimeException('Fail to connect to camera service');
  }
}

@java('android.hardware.camera2.CameraManager', { since: 21 })
export class CameraManager extends JavaObject {
  @api('()[Ljava/lang/String;') getCameraIdList(): string[] {
    return Array.from({ length: Camera.getNumberOfCameras() }, (_, index) => String(index));
  }
}

registerSystemService('camera', {
  className: 'android.hardware.camera2.CameraManager',
  since: 21,
  create: () => new CameraManager(),
});

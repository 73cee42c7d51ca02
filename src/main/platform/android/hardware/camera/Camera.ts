import { api, currentProcess, field, java, javaInterface, JavaObject, type VmProcess } from '@vm';
import { RuntimeException } from '@java/lang/exceptions';
import { callerHolds } from '../../content/permission-checks';
import { deviceFeatures } from '../../content/pm/device-features';
import { registerSystemService } from '../../content/system-services';
import type { SurfaceTexture } from '../../graphics/SurfaceTexture';
import { Handler } from '../../os/Handler';
import { Looper } from '../../os/Looper';
import type { Surface } from '../../view/Surface';
import type { SurfaceHolder } from '../../view/SurfaceHolder';
import { CameraParameters } from './CameraParameters';
import { cardAsJpeg, drawCard, writeCardAsNv21 } from './test-card';

const FACING_BACK = 0;
const FACING_FRONT = 1;

interface PreviewCallback {
  onPreviewFrame(data: Int8Array | null, camera: Camera): void;
}
export const PreviewCallback = javaInterface<PreviewCallback>(
  'android.hardware.Camera$PreviewCallback',
  { methods: { onPreviewFrame: '([BLandroid/hardware/Camera;)V' } },
);

interface PictureCallback {
  onPictureTaken(data: Int8Array | null, camera: Camera): void;
}
export const PictureCallback = javaInterface<PictureCallback>(
  'android.hardware.Camera$PictureCallback',
  { methods: { onPictureTaken: '([BLandroid/hardware/Camera;)V' } },
);

interface ShutterCallback {
  onShutter(): void;
}
export const ShutterCallback = javaInterface<ShutterCallback>(
  'android.hardware.Camera$ShutterCallback',
  { methods: { onShutter: '()V' } },
);

interface AutoFocusCallback {
  onAutoFocus(success: boolean, camera: Camera): void;
}
export const AutoFocusCallback = javaInterface<AutoFocusCallback>(
  'android.hardware.Camera$AutoFocusCallback',
  { methods: { onAutoFocus: '(ZLandroid/hardware/Camera;)V' } },
);

export const ErrorCallback = javaInterface<{ onError(error: number, camera: Camera): void }>(
  'android.hardware.Camera$ErrorCallback',
  { methods: { onError: '(ILandroid/hardware/Camera;)V' } },
);

@java('android.hardware.Camera$CameraInfo', { since: 9, newable: true })
export class CameraInfo extends JavaObject {
  @field('I') facing = FACING_BACK;
  @field('I') orientation = 0;
  @field('Z', { since: 17 }) canDisableShutterSound = false;
}

/** Which way each of the profile's cameras faces, by its number. */
function facings(): number[] {
  const has = (name: string) => deviceFeatures().has(`android.hardware.${name}`);
  return [...(has('camera') ? [FACING_BACK] : []), ...(has('camera.front') ? [FACING_FRONT] : [])];
}

const holders = new Map<number, VmProcess>();

/** It sees a test card, and one process at a time can hold it. */
@java('android.hardware.Camera')
export class Camera extends JavaObject {
  private readonly handler = new Handler().initHandler(Looper.myLooper() ?? Looper.getMainLooper());
  private parameters = new CameraParameters();
  private released = false;
  private surface: Surface | null = null;
  private degrees = 0;
  /** Stands for the preview that is running, so that the frames of an earlier one end. */
  private preview: object | null = null;
  private watcher: { callback: PreviewCallback; kind: 'once' | 'each' | 'buffered' } | null = null;
  private buffers: Int8Array[] = [];

  constructor(private readonly id = 0) {
    super();
  }

  @api('()I', { since: 9 }) static getNumberOfCameras(): number {
    return facings().length;
  }

  @api('(ILandroid/hardware/Camera$CameraInfo;)V', { since: 9 }) static getCameraInfo(
    id: number,
    info: CameraInfo,
  ): void {
    const facing = facings()[id];
    if (facing === undefined) throw new RuntimeException('Fail to get camera info');
    info.facing = facing;
    info.orientation = facing === FACING_BACK ? 90 : 270;
    info.canDisableShutterSound = true;
  }

  @api('()Landroid/hardware/Camera;') static open(): Camera | null {
    return facings()[0] === FACING_BACK ? Camera.openNumbered(0) : null;
  }

  @api('open(I)Landroid/hardware/Camera;', { since: 9 }) static openNumbered(id: number): Camera {
    const isFree = id in facings() && !holders.get(id)?.alive;
    if (!isFree || !callerHolds('android.permission.CAMERA'))
      throw new RuntimeException('Fail to connect to camera service');
    holders.set(id, currentProcess());
    return new Camera(id);
  }

  @api('()V') release(): void {
    if (!this.released) holders.delete(this.id);
    this.released = true;
    this.preview = null;
  }

  @api('()Landroid/hardware/Camera$Parameters;') getParameters(): CameraParameters {
    this.checkOpen();
    return this.parameters.copy();
  }

  @api('(Landroid/hardware/Camera$Parameters;)V') setParameters(
    parameters: CameraParameters,
  ): void {
    this.checkOpen();
    if (!parameters.areSupported) throw new RuntimeException('setParameters failed');
    this.parameters = parameters.copy();
  }

  @api('(I)V', { since: 8 }) setDisplayOrientation(degrees: number): void {
    this.checkOpen();
    if (![0, 90, 180, 270].includes(degrees))
      throw new RuntimeException('set display orientation failed');
    this.degrees = degrees;
  }

  @api('(Landroid/view/SurfaceHolder;)V') setPreviewDisplay(holder: SurfaceHolder | null): void {
    this.checkOpen();
    this.surface = holder?.getSurface() ?? null;
  }

  @api('(Landroid/graphics/SurfaceTexture;)V', { since: 11 }) setPreviewTexture(
    texture: SurfaceTexture | null,
  ): void {
    this.checkOpen();
    this.surface = texture?.surface ?? null;
  }

  @api('()V') startPreview(): void {
    this.checkOpen();
    if (this.preview) return;
    const preview = (this.preview = {});
    const frame = () => {
      if (this.preview !== preview) return;
      this.handler.schedule(frame, Math.round(1000 / this.parameters.getPreviewFrameRate()));
      this.show();
      this.deliverFrame();
    };
    this.handler.schedule(frame);
  }

  @api('()V') stopPreview(): void {
    this.checkOpen();
    this.preview = null;
  }

  @api('(Landroid/hardware/Camera$PreviewCallback;)V') setPreviewCallback(
    callback: PreviewCallback | null,
  ): void {
    this.watch(callback, 'each');
  }

  @api('(Landroid/hardware/Camera$PreviewCallback;)V', { since: 3 }) setOneShotPreviewCallback(
    callback: PreviewCallback | null,
  ): void {
    this.watch(callback, 'once');
  }

  @api('(Landroid/hardware/Camera$PreviewCallback;)V', { since: 8 }) setPreviewCallbackWithBuffer(
    callback: PreviewCallback | null,
  ): void {
    this.watch(callback, 'buffered');
  }

  @api('([B)V', { since: 8 }) addCallbackBuffer(buffer: Int8Array | null): void {
    if (buffer) this.buffers.push(buffer);
  }

  /** A fixed lens is in focus at once. */
  @api('(Landroid/hardware/Camera$AutoFocusCallback;)V') autoFocus(
    callback: AutoFocusCallback | null,
  ): void {
    this.checkOpen();
    this.handler.schedule(() => callback?.onAutoFocus(true, this));
  }

  @api(
    '(Landroid/hardware/Camera$ShutterCallback;Landroid/hardware/Camera$PictureCallback;Landroid/hardware/Camera$PictureCallback;)V',
  )
  @api(
    '(Landroid/hardware/Camera$ShutterCallback;Landroid/hardware/Camera$PictureCallback;Landroid/hardware/Camera$PictureCallback;Landroid/hardware/Camera$PictureCallback;)V',
    { since: 5 },
  )
  takePicture(
    shutter: ShutterCallback | null,
    raw: PictureCallback | null,
    ...later: (PictureCallback | null)[]
  ): void {
    this.checkOpen();
    if (!this.preview) throw new RuntimeException('takePicture failed');
    this.preview = null;
    const { parameters } = this;
    const degrees = Number(parameters.get('rotation') ?? 0);
    this.handler.schedule(() => {
      shutter?.onShutter();
      raw?.onPictureTaken(null, this);
      const photo = () =>
        cardAsJpeg(parameters.getPictureSize(), degrees, parameters.getJpegQuality());
      later.at(-1)?.onPictureTaken(photo(), this);
    });
  }

  /** It has no lens to stop and never fails. */
  @api('()V', { since: 5 })
  @api('setErrorCallback(Landroid/hardware/Camera$ErrorCallback;)V')
  cancelAutoFocus(): void {
    this.checkOpen();
  }

  @api('(Z)Z', { since: 17 }) enableShutterSound(_enabled: boolean): boolean {
    return true;
  }

  private checkOpen(): void {
    if (this.released)
      throw new RuntimeException('Camera is being used after Camera.release() was called');
  }

  private watch(callback: PreviewCallback | null, kind: 'once' | 'each' | 'buffered'): void {
    this.checkOpen();
    this.watcher = callback && { callback, kind };
    if (!callback || kind !== 'buffered') this.buffers = [];
  }

  private show(): void {
    if (!this.surface?.valid) return;
    const { queue } = this.surface;
    const isMirrored = facings()[this.id] === FACING_FRONT;
    drawCard(queue.node.beginRecording(), queue, (this.degrees + (isMirrored ? 180 : 0)) % 360);
    queue.node.endRecording();
    queue.posted();
  }

  private deliverFrame(): void {
    const { watcher } = this;
    if (!watcher || !this.surface) return;
    const size = this.parameters.getPreviewSize();
    const length = size.width * size.height * 1.5;
    const frame = watcher.kind === 'buffered' ? this.buffers.shift() : new Int8Array(length);
    if (!frame) return;
    if (watcher.kind === 'once') this.watcher = null;
    if (frame.length >= length) writeCardAsNv21(size, frame);
    watcher.callback.onPreviewFrame(frame.length >= length ? frame : null, this);
  }
}

@java('android.hardware.camera2.CameraManager', { since: 21 })
export class CameraManager extends JavaObject {
  @api('()[Ljava/lang/String;') getCameraIdList(): string[] {
    return facings().map((_, index) => String(index));
  }
}

registerSystemService('camera', {
  className: 'android.hardware.camera2.CameraManager',
  since: 21,
  create: () => new CameraManager(),
});

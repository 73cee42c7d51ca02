import { api, field, java, JavaObject } from '@vm';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { Integer } from '@java/lang/Integer';
import { listOf } from '@java/util/ArrayList';
import type { List } from '@java/util/List';

const NV21 = 17;
const JPEG = 256;
const FORMATS = new Map([
  [4, 'rgb565'],
  [16, 'yuv422sp'],
  [NV21, 'yuv420sp'],
  [20, 'yuv422i-yuyv'],
  [JPEG, 'jpeg'],
  [0x32315659, 'yuv420p'],
]);

/** A fixed lens with no flash or zoom. `KEY-values` lists what `KEY` may be. */
const DEFAULTS = {
  'preview-size': '640x480',
  'preview-size-values': '1280x720,640x480,352x288,320x240,176x144',
  'picture-size': '1280x960',
  'picture-size-values': '1280x960,1280x720,640x480,320x240',
  'preview-format': 'yuv420sp',
  'preview-format-values': 'yuv420sp',
  'picture-format': 'jpeg',
  'picture-format-values': 'jpeg',
  'preview-frame-rate': '15',
  'preview-frame-rate-values': '15',
  'preview-fps-range': '15000,15000',
  'focus-mode': 'fixed',
  'focus-mode-values': 'fixed',
  'jpeg-quality': '90',
};

@java('android.hardware.Camera$Size', { since: 1 })
export class CameraSize extends JavaObject {
  @field('I') width = 0;
  @field('I') height = 0;

  @api('<init>(Landroid/hardware/Camera;II)V') initSize(
    _camera: unknown,
    width: number,
    height: number,
  ): this {
    return Object.assign(this, { width, height });
  }

  override equals(other: unknown): boolean {
    return (
      other instanceof CameraSize && other.width === this.width && other.height === this.height
    );
  }

  override hashCode(): number {
    return (Math.imul(this.width, 32713) + this.height) | 0;
  }
}

function sizeOf(text: string | null): CameraSize {
  const [width = 0, height = 0] = (text ?? '').split('x').map((part) => Number(part) | 0);
  return new CameraSize().initSize(null, width, height);
}

const formatOf = (name: string | null) => [...FORMATS].find(([, each]) => each === name)?.[0] ?? 0;

@java('android.hardware.Camera$Parameters')
export class CameraParameters extends JavaObject {
  private values = new Map<string, string>(Object.entries(DEFAULTS));

  copy(): CameraParameters {
    const copy = new CameraParameters();
    copy.values = new Map(this.values);
    return copy;
  }

  /** Whether the camera can do all that these ask for. */
  get areSupported(): boolean {
    const offered = new Map<string, string>(Object.entries(DEFAULTS));
    return [...offered.keys()].every(
      (key) =>
        offered
          .get(`${key}-values`)
          ?.split(',')
          .includes(`${this.get(key)}`) ?? true,
    );
  }

  @api('(Ljava/lang/String;)Ljava/lang/String;') get(key: string): string | null {
    return this.values.get(key) ?? null;
  }

  @api('(Ljava/lang/String;)I') getInt(key: string): number {
    return Integer.valueOfString(this.get(key)).intValue();
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)V') @api('(Ljava/lang/String;I)V') set(
    key: string,
    value: string | number,
  ): void {
    if (!/[=;\0]/.test(`${key}${value}`)) this.values.set(key, `${value}`);
  }

  @api('(Ljava/lang/String;)V') remove(key: string): void {
    this.values.delete(key);
  }

  @api('()Ljava/lang/String;') flatten(): string {
    return [...this.values].map((pair) => pair.join('=')).join(';');
  }

  @api('(Ljava/lang/String;)V') unflatten(text: string): void {
    this.values = new Map(
      [...text.matchAll(/([^=;]+)=([^;]*)/g)].map((pair) => [pair[1], pair[2]]),
    );
  }

  @api('()Landroid/hardware/Camera$Size;') getPreviewSize(): CameraSize {
    return sizeOf(this.get('preview-size'));
  }

  @api('(II)V') setPreviewSize(width: number, height: number): void {
    this.set('preview-size', `${width}x${height}`);
  }

  @api('()Ljava/util/List;', { since: 5 }) getSupportedPreviewSizes(): List<CameraSize> | null {
    return this.choices('preview-size', sizeOf);
  }

  @api('()Landroid/hardware/Camera$Size;') getPictureSize(): CameraSize {
    return sizeOf(this.get('picture-size'));
  }

  @api('(II)V') setPictureSize(width: number, height: number): void {
    this.set('picture-size', `${width}x${height}`);
  }

  @api('()Ljava/util/List;', { since: 5 }) getSupportedPictureSizes(): List<CameraSize> | null {
    return this.choices('picture-size', sizeOf);
  }

  @api('()I') getPreviewFormat(): number {
    return formatOf(this.get('preview-format'));
  }

  @api('(I)V') setPreviewFormat(format: number): void {
    this.setFormat('preview-format', format);
  }

  @api('()Ljava/util/List;', { since: 5 }) getSupportedPreviewFormats(): List<Integer> | null {
    return this.choices('preview-format', (name) => Integer.valueOf(formatOf(name)));
  }

  @api('()I') getPictureFormat(): number {
    return formatOf(this.get('picture-format'));
  }

  @api('(I)V') setPictureFormat(format: number): void {
    this.setFormat('picture-format', format);
  }

  @api('()Ljava/util/List;', { since: 5 }) getSupportedPictureFormats(): List<Integer> | null {
    return this.choices('picture-format', (name) => Integer.valueOf(formatOf(name)));
  }

  @api('()I') getPreviewFrameRate(): number {
    return this.getInt('preview-frame-rate');
  }

  @api('(I)V') setPreviewFrameRate(rate: number): void {
    this.set('preview-frame-rate', rate);
  }

  @api('()Ljava/util/List;', { since: 5 }) getSupportedPreviewFrameRates(): List<Integer> | null {
    return this.choices('preview-frame-rate', (rate) => Integer.valueOfString(rate));
  }

  @api('([I)V', { since: 9 }) getPreviewFpsRange(range: Int32Array | null): void {
    if (range?.length !== 2)
      throw new IllegalArgumentException('range must be an array with two elements.');
    range.set(`${this.get('preview-fps-range')}`.split(',', 2).map(Number));
  }

  @api('(II)V', { since: 9 }) setPreviewFpsRange(least: number, most: number): void {
    this.set('preview-fps-range', `${least},${most}`);
  }

  @api('()Ljava/util/List;', { since: 9 }) getSupportedPreviewFpsRange(): List<Int32Array> {
    return listOf([Int32Array.from(DEFAULTS['preview-fps-range'].split(','), Number)]);
  }

  @api('()I', { since: 5 }) getJpegQuality(): number {
    return this.getInt('jpeg-quality');
  }

  @api('(I)V', { since: 5 }) setJpegQuality(quality: number): void {
    this.set('jpeg-quality', quality);
  }

  @api('(I)V', { since: 5 }) setRotation(degrees: number): void {
    if (![0, 90, 180, 270].includes(degrees))
      throw new IllegalArgumentException(`Invalid rotation=${degrees}`);
    this.set('rotation', degrees);
  }

  @api('(Z)V', { since: 14 }) setRecordingHint(hint: boolean): void {
    this.set('recording-hint', `${hint}`);
  }

  @api('()Ljava/lang/String;', { since: 5 }) getFocusMode(): string | null {
    return this.get('focus-mode');
  }

  @api('(Ljava/lang/String;)V', { since: 5 }) setFocusMode(mode: string): void {
    this.set('focus-mode', mode);
  }

  @api('()Ljava/util/List;', { since: 5 }) getSupportedFocusModes(): List<string> | null {
    return this.choices('focus-mode', String);
  }

  @api('()Ljava/lang/String;', { since: 5 }) getFlashMode(): string | null {
    return this.get('flash-mode');
  }

  @api('(Ljava/lang/String;)V', { since: 5 }) setFlashMode(mode: string): void {
    this.set('flash-mode', mode);
  }

  /** Null is how a camera says that it has no such setting. */
  @api('()Ljava/util/List;', { since: 5 })
  @api('getSupportedSceneModes()Ljava/util/List;', { since: 5 })
  @api('getSupportedColorEffects()Ljava/util/List;', { since: 5 })
  @api('getSupportedWhiteBalance()Ljava/util/List;', { since: 5 })
  @api('getSupportedAntibanding()Ljava/util/List;', { since: 5 })
  @api('getSupportedVideoSizes()Ljava/util/List;', { since: 11 })
  @api('getPreferredPreviewSizeForVideo()Landroid/hardware/Camera$Size;', { since: 11 })
  @api('getSceneMode()Ljava/lang/String;', { since: 5 })
  @api('getColorEffect()Ljava/lang/String;', { since: 5 })
  @api('getWhiteBalance()Ljava/lang/String;', { since: 5 })
  @api('getAntibanding()Ljava/lang/String;', { since: 5 })
  getSupportedFlashModes(): null {
    return null;
  }

  @api('()Z', { since: 8 })
  @api('isSmoothZoomSupported()Z', { since: 8 })
  @api('isVideoSnapshotSupported()Z', { since: 14 })
  @api('isVideoStabilizationSupported()Z', { since: 15 })
  @api('isAutoExposureLockSupported()Z', { since: 14 })
  @api('isAutoWhiteBalanceLockSupported()Z', { since: 14 })
  isZoomSupported(): boolean {
    return false;
  }

  @api('()I', { since: 8 })
  @api('getZoom()I', { since: 8 })
  @api('getMaxNumFocusAreas()I', { since: 14 })
  @api('getMaxNumMeteringAreas()I', { since: 14 })
  @api('getMaxNumDetectedFaces()I', { since: 14 })
  @api('getExposureCompensation()I', { since: 8 })
  @api('getMinExposureCompensation()I', { since: 8 })
  @api('getMaxExposureCompensation()I', { since: 8 })
  @api('getExposureCompensationStep()F', { since: 8 })
  getMaxZoom(): number {
    return 0;
  }

  private setFormat(key: string, format: number): void {
    const name = FORMATS.get(format);
    if (!name) throw new IllegalArgumentException(`Invalid pixel_format=${format}`);
    this.set(key, name);
  }

  private choices<T>(key: string, read: (text: string) => T): List<T> | null {
    const choices = this.get(`${key}-values`)?.split(',');
    return choices ? listOf(choices.map((each) => read(each))) : null;
  }
}

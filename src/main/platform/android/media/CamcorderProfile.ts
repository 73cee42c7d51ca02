import { Camera } from '@android/hardware/camera/Camera';
import { IllegalArgumentException, RuntimeException } from '@java/lang/exceptions';
import { api, field, java, JavaObject } from '@vm';

/** By `QUALITY_*`: low, high, QCIF, CIF, 480p, 720p and QVGA, which are the camera's own sizes. */
const SIZES: Record<number, [width: number, height: number] | undefined> = {
  0: [176, 144],
  1: [1280, 720],
  2: [176, 144],
  3: [352, 288],
  4: [640, 480],
  5: [1280, 720],
  7: [320, 240],
};

const exists = (camera: number) => camera >= 0 && camera < Camera.getNumberOfCameras();

/** Each is MP4 with H.264 and AAC. */
@java('android.media.CamcorderProfile', { since: 8 })
export class CamcorderProfile extends JavaObject {
  @field('I') duration = 30;
  @field('I') quality = 0;
  @field('I') fileFormat = 2;
  @field('I') videoCodec = 2;
  @field('I') videoBitRate = 0;
  @field('I') videoFrameRate = 15;
  @field('I') videoFrameWidth = 0;
  @field('I') videoFrameHeight = 0;
  @field('I') audioCodec = 3;
  @field('I') audioBitRate = 64_000;
  @field('I') audioSampleRate = 44_100;
  @field('I') audioChannels = 1;

  @api('(I)Z', { since: 11 }) static hasProfile(quality: number): boolean {
    return CamcorderProfile.cameraHasProfile(0, quality);
  }

  @api('hasProfile(II)Z', { since: 11 }) static cameraHasProfile(
    camera: number,
    quality: number,
  ): boolean {
    return exists(camera) && quality in SIZES;
  }

  @api('(I)Landroid/media/CamcorderProfile;') static get(quality: number): CamcorderProfile | null {
    return exists(0) ? CamcorderProfile.getForCamera(0, quality) : null;
  }

  @api('get(II)Landroid/media/CamcorderProfile;', { since: 9 }) static getForCamera(
    camera: number,
    quality: number,
  ): CamcorderProfile {
    if (quality < 0) throw new IllegalArgumentException(`Unsupported quality level: ${quality}`);
    const size = SIZES[quality];
    if (!size || !exists(camera))
      throw new RuntimeException('Error retrieving camcorder profile params');
    const [videoFrameWidth, videoFrameHeight] = size;
    const videoBitRate = videoFrameWidth * videoFrameHeight * 4;
    return Object.assign(new CamcorderProfile(), {
      quality,
      videoFrameWidth,
      videoFrameHeight,
      videoBitRate,
    });
  }
}

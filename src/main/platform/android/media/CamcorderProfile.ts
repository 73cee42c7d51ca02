import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, field, java, JavaObject } from '@vm';

/** Profiles belong to cameras, and a device has none. */
@java('android.media.CamcorderProfile', { since: 8 })
export class CamcorderProfile extends JavaObject {
  @field('I') duration = 0;
  @field('I') quality = 0;
  @field('I') fileFormat = 0;
  @field('I') videoCodec = 0;
  @field('I') videoBitRate = 0;
  @field('I') videoFrameRate = 0;
  @field('I') videoFrameWidth = 0;
  @field('I') videoFrameHeight = 0;
  @field('I') audioCodec = 0;
  @field('I') audioBitRate = 0;
  @field('I') audioSampleRate = 0;
  @field('I') audioChannels = 0;

  @api('(I)Z', { since: 11 }) @api('(II)Z', { since: 11 }) static hasProfile(): boolean {
    return false;
  }

  /** Null, as Android's is with no camera on the back. */
  @api('(I)Landroid/media/CamcorderProfile;') static get(): CamcorderProfile | null {
    return null;
  }

  @api('get(II)Landroid/media/CamcorderProfile;', { since: 9 }) static getForCamera(
    camera: number,
  ): never {
    throw new IllegalArgumentException(`There is no camera ${camera}`);
  }
}

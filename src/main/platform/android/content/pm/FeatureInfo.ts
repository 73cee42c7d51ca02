import { api, field, java, JavaObject } from '@vm';

/** A named feature, or the OpenGL ES version where the name is null. */
@java('android.content.pm.FeatureInfo', { since: 5, newable: true })
export class FeatureInfo extends JavaObject {
  @field('Ljava/lang/String;') name: string | null = null;
  @field('I') flags = 0;
  @field('I') reqGlEsVersion = 0;
  @field('I', { since: 24 }) version = 0;

  @api('()Ljava/lang/String;') getGlEsVersion(): string {
    return `${this.reqGlEsVersion >>> 16}.${this.reqGlEsVersion & 0xffff}`;
  }
}

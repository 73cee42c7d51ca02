import { api, field, java, JavaObject } from '@vm';

@java('android.content.pm.ConfigurationInfo', { since: 3, newable: true })
export class ConfigurationInfo extends JavaObject {
  @field('I', { since: 4 }) reqGlEsVersion = 0;
  @field('I') reqInputFeatures = 0;
  @field('I') reqKeyboardType = 0;
  @field('I') reqNavigation = 0;
  @field('I') reqTouchScreen = 0;

  @api('()Ljava/lang/String;', { since: 4 }) getGlEsVersion(): string {
    return `${this.reqGlEsVersion >>> 16}.${this.reqGlEsVersion & 0xffff}`;
  }
}

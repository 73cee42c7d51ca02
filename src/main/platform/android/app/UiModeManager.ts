import { api, java, JavaObject } from '@vm';
import { Configuration } from '../content/res/Configuration';
import { systemScreen } from '../content/res/system-resources';
import { registerSystemService } from '../content/system-services';

const MODE_NIGHT_NO = 1;
const MODE_NIGHT_YES = 2;

@java('android.app.UiModeManager', { since: 8 })
export class UiModeManager extends JavaObject {
  @api('()I') getCurrentModeType(): number {
    return systemScreen().configuration.uiMode & Configuration.UI_MODE_TYPE_MASK;
  }

  @api('()I') getNightMode(): number {
    return systemScreen().configuration.isNightModeActive() ? MODE_NIGHT_YES : MODE_NIGHT_NO;
  }
}

registerSystemService('uimode', {
  className: 'android.app.UiModeManager',
  since: 8,
  create: () => new UiModeManager(),
});

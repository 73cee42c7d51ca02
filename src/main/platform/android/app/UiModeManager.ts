import { api, field, java, JavaObject } from '@vm';
import { Configuration } from '../content/res/Configuration';
import { systemScreen } from '../content/res/system-resources';
import { registerSystemService } from '../content/system-services';

const MODE_NIGHT_NO = 1;
const MODE_NIGHT_YES = 2;

@java('android.app.UiModeManager', { since: 8 })
export class UiModeManager extends JavaObject {
  @field('Ljava/lang/String;') static readonly ACTION_ENTER_CAR_MODE =
    'android.app.action.ENTER_CAR_MODE';
  @field('Ljava/lang/String;') static readonly ACTION_ENTER_DESK_MODE =
    'android.app.action.ENTER_DESK_MODE';
  @field('Ljava/lang/String;') static readonly ACTION_EXIT_CAR_MODE =
    'android.app.action.EXIT_CAR_MODE';
  @field('Ljava/lang/String;') static readonly ACTION_EXIT_DESK_MODE =
    'android.app.action.EXIT_DESK_MODE';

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

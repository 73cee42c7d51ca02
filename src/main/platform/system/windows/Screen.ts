import { Configuration } from '@android/content/res/Configuration';
import { setSystemConfiguration } from '@android/content/res/system-resources';
import { systemSettings } from '@android/provider/SettingsTable';
import { DisplayMetrics } from '@android/util/DisplayMetrics';
import type { Frame, ScreenInfo } from '@android/view/WindowService';
import { floatToString } from '@java/lang/numbers/float-text';
import { Locale } from '@java/util/Locale';
import { screenSizeOf } from '@rules/screens';
import type { DeviceProfile, DeviceSettings, Rotation } from '@shared/device-protocol';
import { environment } from '@vm';
import { chooseRotation } from './orientations';

const STATUS_BAR_DP = 24;
const NAVIGATION_BAR_DP = 48;

/** The display: its size in the present rotation, where the bars go, and what apps are told of it. */
export class Screen implements ScreenInfo {
  /** The hardware as apps are told of it, with the density that is set. */
  profile: DeviceProfile;

  constructor(
    private readonly hardware: DeviceProfile,
    public rotation: Rotation,
    public settings: DeviceSettings,
  ) {
    this.profile = hardware;
    this.take(settings);
  }

  get dpi(): number {
    return this.profile.dpi;
  }

  get glassDpi(): number {
    return this.hardware.dpi;
  }

  get width(): number {
    return this.rotation % 2 ? this.profile.height : this.profile.width;
  }

  get height(): number {
    return this.rotation % 2 ? this.profile.width : this.profile.height;
  }

  get hasBars(): boolean {
    return this.profile.form !== 'tv';
  }

  /** A phone on its side keeps its keys at the short end. */
  get keysAtSide(): boolean {
    return this.profile.form === 'phone' && this.width > this.height;
  }

  get appWidth(): number {
    return this.width - (this.keysAtSide ? this.barSize(NAVIGATION_BAR_DP) : 0);
  }

  get appHeight(): number {
    return this.height - (this.keysAtSide ? 0 : this.barSize(NAVIGATION_BAR_DP));
  }

  get whole(): Frame {
    return { left: 0, top: 0, right: this.width, bottom: this.height };
  }

  get statusBar(): Frame {
    return { left: 0, top: 0, right: this.appWidth, bottom: this.barSize(STATUS_BAR_DP) };
  }

  get navigationBar(): Frame {
    return {
      ...this.whole,
      ...(this.keysAtSide ? { left: this.appWidth } : { top: this.appHeight }),
    };
  }

  pixels(dp: number): number {
    return Math.round((dp * this.dpi) / 160);
  }

  take(settings: DeviceSettings): void {
    this.settings = settings;
    this.profile = { ...this.hardware, dpi: settings.density };
    environment.locale = settings.locale;
    systemSettings.put('font_scale', floatToString(Math.fround(settings.fontScale)));
    this.turnTo(this.rotation);
  }

  turnTo(rotation: Rotation): void {
    this.rotation = rotation;
    setSystemConfiguration(this.configuration(), this.metrics());
  }

  /** The rotation for a device that is held at `held`, under an activity's requested orientation. */
  rotationFor(held: Rotation, requested: number): Rotation {
    const isWide = this.profile.width > this.profile.height;
    return chooseRotation(requested, { held, shown: this.rotation, isWide });
  }

  metrics(): DisplayMetrics {
    const metrics = new DisplayMetrics().setScreen(this.appWidth, this.appHeight, this.dpi);
    metrics.xdpi = metrics.ydpi = this.glassDpi;
    return metrics;
  }

  configuration(): Configuration {
    const dp = (pixels: number) => Math.floor((pixels * 160) / this.dpi);
    const long = dp(Math.max(this.width, this.height));
    const short = dp(Math.min(this.width, this.height));
    const television = this.profile.form === 'tv';
    const size = screenSizeOf(this.profile);
    const made = new Configuration();
    made.screenLayout =
      size |
      (long * 3 >= short * 5
        ? Configuration.SCREENLAYOUT_LONG_YES
        : Configuration.SCREENLAYOUT_LONG_NO);
    made.screenLayout |= Configuration.SCREENLAYOUT_ROUND_NO;
    made.setLocale(Locale.ofDevice());
    made.fontScale = Math.fround(this.settings.fontScale);
    made.orientation =
      this.width > this.height
        ? Configuration.ORIENTATION_LANDSCAPE
        : Configuration.ORIENTATION_PORTRAIT;
    made.screenWidthDp = dp(this.appWidth);
    made.screenHeightDp = dp(this.appHeight - this.statusBar.bottom);
    made.smallestScreenWidthDp = short;
    made.densityDpi = this.dpi;
    made.touchscreen = television
      ? Configuration.TOUCHSCREEN_NOTOUCH
      : Configuration.TOUCHSCREEN_FINGER;
    made.keyboard = Configuration.KEYBOARD_NOKEYS;
    made.keyboardHidden = Configuration.KEYBOARDHIDDEN_NO;
    made.hardKeyboardHidden = Configuration.HARDKEYBOARDHIDDEN_YES;
    made.navigation = television ? Configuration.NAVIGATION_DPAD : Configuration.NAVIGATION_NONAV;
    made.navigationHidden = television
      ? Configuration.NAVIGATIONHIDDEN_NO
      : Configuration.NAVIGATIONHIDDEN_YES;
    made.uiMode =
      Configuration.UI_MODE_NIGHT_NO |
      (television ? Configuration.UI_MODE_TYPE_TELEVISION : Configuration.UI_MODE_TYPE_NORMAL);
    return made;
  }

  private barSize(dp: number): number {
    return this.hasBars ? this.pixels(dp) : 0;
  }
}

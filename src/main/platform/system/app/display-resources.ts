import { Configuration } from '@android/content/res/Configuration';
import { Resources } from '@android/content/res/Resources';
import { DisplayMetrics } from '@android/util/DisplayMetrics';
import type { Display } from '@android/view/Display';

/** An app's resources as they are chosen for another display. */
export function resourcesOn(display: Display, own: Resources): Resources {
  const { width, height, dpi } = display.windows.screen;
  const configuration = new Configuration();
  configuration.setTo(own.getConfiguration());
  configuration.densityDpi = dpi;
  configuration.orientation = Configuration.ORIENTATION_LANDSCAPE;
  configuration.touchscreen = Configuration.TOUCHSCREEN_NOTOUCH;
  configuration.screenWidthDp = Math.floor((width * 160) / dpi);
  configuration.smallestScreenWidthDp = configuration.screenHeightDp = Math.floor(
    (height * 160) / dpi,
  );
  configuration.screenLayout &= ~Configuration.SCREENLAYOUT_SIZE_MASK;
  configuration.screenLayout |= Configuration.SCREENLAYOUT_SIZE_LARGE;
  const metrics = new DisplayMetrics().setScreen(width, height, dpi);
  return new Resources().initResources(own.getAssets(), metrics, configuration);
}

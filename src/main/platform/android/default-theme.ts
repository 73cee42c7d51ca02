import { deviceThemeByDefault, holoByDefault, lightThemeByDefault } from '@rules/look';
import { R } from './R';

/** The theme of a context whose manifest names none. */
export function defaultTheme(targetSdk?: number): number {
  if (lightThemeByDefault(targetSdk)) return R.style.Theme_DeviceDefault_Light_DarkActionBar;
  if (deviceThemeByDefault(targetSdk)) return R.style.Theme_DeviceDefault;
  return holoByDefault(targetSdk) ? R.style.Theme_Holo : R.style.Theme;
}

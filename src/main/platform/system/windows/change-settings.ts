import { backgroundAppsOutliveDensityChange, displaySizeIsASetting } from '@rules/configuration';
import type { DeviceSettings } from '@shared/device-protocol';
import { Rank } from '../memory/Importance';
import type { System } from '../System';

/** The user changed the language, the size of text or the display's density. */
export function changeSettings(system: System, change: Partial<DeviceSettings>): void {
  const before = system.screen.settings;
  const { locale = before.locale, fontScale = before.fontScale, density = before.density } = change;
  const isResized = fontScale !== before.fontScale || density !== before.density;
  if (locale === before.locale && !isResized) return;
  if (density !== before.density) killOldBackgroundApps(system);
  system.screen.take({ locale, fontScale, density });
  system.configurationChanged();
  system.ui.rebuild();
  if (locale !== before.locale) system.announcements.localeChanged();
}

function killOldBackgroundApps({ importance, memory }: System): void {
  for (const [app, rank] of importance.ranks()) {
    if (!app.owner || rank < Rank.service) continue;
    if (backgroundAppsOutliveDensityChange(app.owner.manifest.targetSdk)) continue;
    if (displaySizeIsASetting.noted()) memory.kill(app, 'the density changed');
  }
}

// Most of Android's 700 public styles differ from another one only as their name says. Those that
// resources/system/res does not define are derived here from their names.
import { valuesXml } from './public.mjs';

const PANEL = {
  windowBackground: '@color/transparent',
  windowIsTranslucent: true,
  windowNoTitle: true,
  backgroundDimEnabled: false,
  windowIsFloating: true,
  windowActionBar: false,
  windowContentOverlay: '@null',
  colorBackgroundCacheHint: '@null',
};

/** What the last part of a theme's name changes in the theme that the rest names. */
const THEME_VARIANTS = {
  NoTitleBar: { windowNoTitle: true },
  NoActionBar: { windowActionBar: false, windowNoTitle: true },
  Fullscreen: { windowFullscreen: true, windowContentOverlay: '@null' },
  Overscan: { windowFullscreen: true, windowOverscan: true, windowContentOverlay: '@null' },
  TranslucentDecor: { windowTranslucentStatus: true, windowTranslucentNavigation: true },
  OverlayActionModes: { windowActionModeOverlay: true },
  WithActionBar: { windowActionBar: true },
  LightStatusBar: { windowLightStatusBar: true },
  MinWidth: {
    windowMinWidthMajor: '@dimen/dialog_min_width_major',
    windowMinWidthMinor: '@dimen/dialog_min_width_minor',
  },
  Wallpaper: {
    windowBackground: '@color/transparent',
    colorBackgroundCacheHint: '@null',
    windowShowWallpaper: true,
  },
  Panel: PANEL,
  InputMethod: PANEL,
};

/** The styles that `name` may stand for, best first. The last is its parent by name. */
function standIns(name) {
  const parent = name.slice(0, Math.max(0, name.lastIndexOf('.')));
  if (name.startsWith('Theme')) return [parent];
  const plain = name.replace('.Light', '');
  const older = [plain.replace('.Material', '.Holo'), plain.replace(/\.(Holo|Material)/, '')];
  return [plain, ...older, parent].filter((candidate) => candidate !== name);
}

function inLook(name, look) {
  const prefix = look === 'Material' ? 'Widget.Material' : look;
  return name
    .replace(/^DeviceDefault/, prefix)
    .replace('DeviceDefault', look)
    .replace(/^ThemeOverlay.*/, 'ThemeOverlay')
    .replace(/\.(DayNight|DocumentsUI)/, '.Light');
}

function styleXml(name, parent, items = {}) {
  const body = Object.entries(items).map(([key, value]) => `<item name="${key}">${value}</item>`);
  return `<style name="${name}" parent="${parent}">${body.join('')}</style>`;
}

/** Gives the XML of the `wanted` styles that are not `written`, by the folder it belongs in. */
export function derivedStyles(wanted, written) {
  const known = new Set([...wanted, ...written]);
  const nearest = (name) => {
    if (name === '' || known.has(name)) return name;
    const candidates = standIns(name);
    return candidates.find((candidate) => known.has(candidate)) ?? nearest(candidates.at(-1));
  };
  const folders = { values: [], 'values-v21': [], 'values-large': [] };

  for (const name of wanted.filter((style) => !written.has(style))) {
    if (name.includes('DeviceDefault')) {
      const [holo, material] = ['Holo', 'Material'].map((look) => nearest(inLook(name, look)));
      folders.values.push(styleXml(name, holo));
      folders['values-v21'].push(styleXml(name, material));
    } else if (name.includes('DialogWhenLarge')) {
      folders.values.push(styleXml(name, name.replace('.DialogWhenLarge', '')));
      const dialog = nearest(`${name.replace('DialogWhenLarge', 'Dialog')}.MinWidth`);
      folders['values-large'].push(styleXml(name, dialog));
    } else {
      const candidates = standIns(name);
      const parent = candidates.find((style) => known.has(style)) ?? nearest(candidates.at(-1));
      const variant = name.startsWith('Theme') ? THEME_VARIANTS[name.split('.').at(-1)] : {};
      folders.values.push(styleXml(name, parent, variant));
    }
  }
  return Object.entries(folders).map(([folder, styles]) => [folder, valuesXml(styles)]);
}

/** The Settings app. Its APK holds a manifest and pictures, and its activities are platform classes. */
import { readFileSync } from 'node:fs';
import { projectFile } from '@apk/project-files';

export const SETTINGS_PACKAGE = 'com.android.settings';

export function settingsApkBytes(): Uint8Array {
  return readFileSync(projectFile('resources/apps/settings/app.apk'));
}

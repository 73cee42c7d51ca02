import { environment } from '@vm';
import { runsOnArt } from '@rules/text-library';
import { temporaryFolder } from '@java/io/storage/app-access';
import { Properties } from '@java/util/Properties';

const VENDOR = 'The Android Project';

/** The values that Android documents for `System.getProperties`. */
export function initialProperties(): Properties {
  const [language, region = ''] = environment.locale.split('-');
  const values = {
    'file.encoding': 'UTF-8',
    'file.separator': '/',
    'http.agent': `Dalvik/${runsOnArt() ? '2.1.0' : '1.6.0'} (Linux; U; Android; Dreamlab)`,
    'java.class.path': '.',
    'java.class.version': '50.0',
    'java.home': '/system',
    'java.io.tmpdir': temporaryFolder(),
    'java.library.path': '/vendor/lib:/system/lib',
    'java.runtime.name': 'Android Runtime',
    'java.runtime.version': '0.9',
    'java.specification.name': 'Dalvik Core Library',
    'java.specification.vendor': VENDOR,
    'java.specification.version': '0.9',
    'java.vendor': VENDOR,
    'java.vendor.url': 'http://www.android.com/',
    'java.version': '0',
    'java.vm.name': 'Dalvik',
    'java.vm.specification.name': 'Dalvik Virtual Machine Specification',
    'java.vm.specification.vendor': VENDOR,
    'java.vm.specification.version': '0.9',
    'java.vm.vendor': VENDOR,
    'java.vm.version': runsOnArt() ? '2.1.0' : '1.6.0',
    'line.separator': '\n',
    'os.arch': 'armv7l',
    'os.name': 'Linux',
    'os.version': '3.4.0',
    'path.separator': ':',
    'user.dir': '/',
    'user.home': '',
    'user.language': language,
    'user.name': '',
    'user.region': region,
  };
  const properties = new Properties();
  for (const [key, value] of Object.entries(values)) properties.setProperty(key, value);
  return properties;
}

export const ENVIRONMENT_VARIABLES: ReadonlyMap<string, string> = new Map([
  ['ANDROID_DATA', '/data'],
  ['ANDROID_ROOT', '/system'],
  ['EXTERNAL_STORAGE', '/sdcard'],
  ['PATH', '/sbin:/system/bin:/system/xbin'],
]);

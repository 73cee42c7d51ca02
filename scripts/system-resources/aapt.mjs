import { execFileSync } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/** Where Debian's android-framework-res package puts Android's own resources. */
export const REFERENCE_APK = '/usr/share/android-framework-res/framework-res.apk';

function findAapt2() {
  const tools = process.env.ANDROID_HOME && join(process.env.ANDROID_HOME, 'build-tools');
  if (!tools || !existsSync(tools)) return 'aapt2';
  return join(tools, readdirSync(tools).sort().at(-1), 'aapt2');
}

/** Runs the aapt2 of ANDROID_HOME, or else the one on the path. */
export function aapt2(...args) {
  try {
    return execFileSync(findAapt2(), args, { encoding: 'utf8', maxBuffer: 1 << 28, stdio: 'pipe' });
  } catch (error) {
    const missing = 'aapt2 was not found: set ANDROID_HOME, or put it on the path.';
    throw new Error(error.code === 'ENOENT' ? missing : error.stderr, { cause: error });
  }
}

/** Every resource of an APK, with the lines in which aapt2 prints its values. */
export function dumpResources(apk) {
  const resources = [];
  for (const line of aapt2('dump', 'resources', apk).split('\n')) {
    const match = /^ {4}resource (0x\w+) ([^/]+)\/(\S+)( PUBLIC)?/.exec(line);
    if (match) {
      const [, id, type, name, isPublic] = match;
      resources.push({ id: Number(id), type, name, isPublic: Boolean(isPublic), lines: [] });
    } else if (line.startsWith('      ')) {
      resources.at(-1).lines.push(line.trim());
    }
  }
  return resources;
}

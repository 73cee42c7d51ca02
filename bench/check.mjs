// The wall time of `dreamlab check` on an APK of over 10 MB, from Debian's androguard package.
import { statSync } from 'node:fs';
import { typicalSeconds } from './start-up.mjs';

const APK = '/usr/share/doc/androguard/examples/tests/com.example.android.tvleanback.apk';

export function measureCheck() {
  return {
    megabytes: statSync(APK).size / 1e6,
    run: typicalSeconds(['bin/dreamlab.js', 'check', APK, '--json']),
    bareNode: typicalSeconds(['-e', '']),
  };
}

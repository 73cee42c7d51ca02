import { createHash, randomBytes } from 'node:crypto';
import { dirname } from 'node:path';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { scratchFile } from '../support/command';
import { runInRig } from '../support/usb-rig';

const SCRIPT = `set -e
node out/rig/usb-guest.js
chmod 000 /dev/bus/usb/001/*
setpriv --bounding-set=-all --inh-caps=-all node out/rig/usb-guest.js unprivileged`;

test("an app uses QEMU's FTDI and MTP devices through libusb", { timeout: 600_000 }, async () => {
  await build({
    configFile: false,
    logLevel: 'warn',
    resolve: { tsconfigPaths: true },
    ssr: { noExternal: true },
    build: {
      ssr: 'test/support/usb-guest.ts',
      outDir: 'out/rig',
      rolldownOptions: { output: { format: 'cjs', entryFileNames: 'usb-guest.js' } },
    },
  });
  const picture = randomBytes(300_000);
  const env = { USB_RIG_MTP: dirname(scratchFile('picture.raw', picture)) };
  const { status, stdout, stderr } = await runInRig(SCRIPT, { env, timeoutSeconds: 560 });
  const lines = stdout.trim().split('\n');
  const after = (start: string) =>
    lines.filter((line) => line.startsWith(start)).map((line) => line.slice(start.length));

  expect(status, stdout + stderr).toBe(0);
  expect(after('listed: ')).toEqual(['QEMU USB SERIAL']);
  expect(after('app: ')).toEqual([
    'picture.raw of 300000, imported true',
    'echoed true',
    'reading',
    'read false, write -1',
    'USB_DEVICE_DETACHED',
    'USB_DEVICE_ATTACHED',
    'same name false, echoed true',
  ]);
  expect(after('stored: ')).toEqual([createHash('sha256').update(picture).digest('hex')]);
  expect(after('host driver ')).toEqual([
    'before use: bound',
    'in use: unbound',
    'afterwards: bound',
  ]);
  expect(after('refused: ').join()).toMatch(
    /^Permission to use USB device 0403:6001 is denied\. .*udev rule/,
  );
});

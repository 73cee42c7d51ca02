/** The real BLE driver: noble against bleno, over two emulated controllers. */
import { beforeAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { run, scratchFile } from '../support/command';
import { runInRig } from '../support/usb-rig';

const SAMPLE = 'resources/samples/heart-rate/app.apk';
const SCRIPT = `
dreamlab() { node bin/dreamlab.js "$@"; }
section() { echo "=== $1"; }
btvirt -L -l2 >/dev/null &
until hciconfig hci1 >/dev/null 2>&1; do sleep 0.1; done
until hciconfig hci0 up && hciconfig hci1 up; do sleep 0.1; done 2>/dev/null
exec 3< <(BLENO_HCI_DEVICE_ID=1 node test/support/bleno-monitor.mjs)
read -r -u 3
export NOBLE_HCI_DEVICE_ID=0
section run; dreamlab run ${SAMPLE} --device phone@31 --grant --attach 'ble:Rig HRM' --until 142 --for 120s --json
section clone; dreamlab peripherals --clone 'ble:Rig HRM'
section refused; setpriv --bounding-set=-net_raw,-net_admin node bin/dreamlab.js peripherals --clone ble:any 2>&1
hciconfig hci0 down
section off; dreamlab peripherals --clone 'ble:Rig HRM' 2>&1
`;

let output: Record<string, string>;

beforeAll(async () => {
  const { stdout, stderr } = await runInRig(SCRIPT, { timeoutSeconds: 500 });
  expect(stdout, stderr).toMatch(/=== run\n{/);
  output = Object.fromEntries(stdout.split(/^=== /m).map((section) => section.split(/\n(.*)/s)));
}, 520_000);

test('an APK gets heart-rate notifications, and again after the peripheral has dropped it', () => {
  const [{ outcome, texts }] = JSON.parse(output.run).runs;
  expect(outcome, output.run).toBe('ok');
  expect(texts).toEqual(expect.arrayContaining(['Connected to Rig HRM', '142', '61', '55%']));
});

test('a clone has the tree, its values and its errors, and stands in for the peripheral', async () => {
  const clone = parse(output.clone);
  expect(clone.advertising.raw.hex).toContain('03 03 0d 18');
  expect(clone.services).toContainEqual({
    uuid: '180d',
    characteristics: [
      { uuid: '2a37', properties: ['notify'] },
      {
        uuid: '2a38',
        properties: ['read'],
        value: { hex: '02' },
        descriptors: [{ uuid: '2901', value: 'Where it is worn' }],
      },
      { uuid: '12345678-1234-1234-1234-123456789abc', properties: ['read'], status: 0x81 },
    ],
  });
  const { runs } = await run(
    SAMPLE,
    '--device',
    'phone@18',
    '--attach',
    scratchFile('clone.yaml', output.clone),
  );
  expect(runs[0].texts).toEqual(expect.arrayContaining(['Connected to Rig HRM', '55%']));
});

test('a missing capability and an adapter that is off are each named, with the fix', () => {
  expect(output.refused).toMatch(/not allowed to use Bluetooth.*setcap cap_net_raw/s);
  expect(output.off).toMatch(/adapter is off.*bluetoothctl power on/s);
});

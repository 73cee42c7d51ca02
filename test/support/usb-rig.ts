/** Runs scripts in a QEMU guest that has emulated USB devices and Bluetooth controllers. */
import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';

const RIG = process.env.USB_RIG ?? '../shared/tools/usb-rig';
const RIG_FAILURES = { 124: 'timed out', 125: 'failed' };

/**
 * The script runs as root in bash, from the project's folder, and what it writes to files is lost.
 * Booting is slow, so one script should do all that a test file needs.
 * @param env Reaches both the rig, as `USB_RIG_MTP` does, and the script.
 */
export function runInRig(
  script: string,
  {
    env = {},
    timeoutSeconds = 280,
  }: { env?: Record<string, string>; timeoutSeconds?: number } = {},
) {
  if (!existsSync(RIG)) throw new Error(`There is no ${RIG}. Name usb-rig in USB_RIG`);
  const settings = {
    USB_RIG_ENV: Object.keys(env).join(' '),
    USB_RIG_TIMEOUT: String(timeoutSeconds),
  };
  const options = { env: { ...process.env, ...env, ...settings }, maxBuffer: 1 << 28 };
  return new Promise<{ status: number; stdout: string; stderr: string }>((resolve, reject) => {
    execFile(RIG, ['bash', '-c', script], options, (error, stdout, stderr) => {
      const status = Number(error ? (error.code ?? 125) : 0);
      if (status in RIG_FAILURES)
        reject(new Error(`usb-rig ${RIG_FAILURES[status]}:\n${stdout}\n${stderr}`));
      else resolve({ status, stdout, stderr });
    });
  });
}

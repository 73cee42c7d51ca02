// Starts the built lab and a real Chromium, for the window's tests and its benchmark.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chromium } from 'playwright-core';

const COMMAND = fileURLToPath(new URL('../bin/dreamlab.js', import.meta.url));
const BROWSERS = ['chromium', 'chromium-browser', 'google-chrome'];
/** WebGL with no GPU, and the rest of the page in software. */
const SOFTWARE_WEBGL = ['--use-angle=swiftshader-webgl', '--enable-unsafe-swiftshader'];

/** Runs `dreamlab` until it prints a line that matches `ready`: by default, an address. */
export async function startCommand(home, args, { env = {}, ready = /http:\S+(?=\n)/ } = {}) {
  const child = spawn(process.execPath, [COMMAND, ...args], {
    env: { ...process.env, DREAMLAB_HOME: home, ...env },
  });
  const output = { stdout: '', stderr: '' };
  const ended = once(child, 'close').then(([status]) => status);
  child.stderr.on('data', (chunk) => (output.stderr += chunk));
  const address = await new Promise((resolve, reject) => {
    child.stdout.on('data', (chunk) => {
      const match = ready.exec((output.stdout += chunk));
      if (match) resolve(match[0]);
    });
    ended.then((status) => reject(new Error(`dreamlab ended with ${status}: ${output.stderr}`)));
  });
  const stop = (signal = 'SIGINT') => {
    child.kill(signal);
    return ended;
  };
  return { address, pid: child.pid, output, ended, stop };
}

export function serveLab(home, ...apks) {
  return startCommand(home, ['serve', '--port', '0', ...apks]);
}

export function launchChromium(flags = SOFTWARE_WEBGL) {
  const executablePath = process.env.PATH.split(delimiter)
    .flatMap((folder) => BROWSERS.map((name) => join(folder, name)))
    .find((path) => existsSync(path));
  if (!executablePath) throw new Error('There is no chromium on PATH');
  return chromium.launch({ executablePath, args: ['--disable-quic', ...flags] });
}

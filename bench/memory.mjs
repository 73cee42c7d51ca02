// What a device adds to the lab's resident memory, with ApiDemos open on it.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { decode, encode } from '@msgpack/msgpack';
import { WebSocket } from 'ws';
import { serveLab } from '../scripts/served-lab.mjs';
import { API_DEMOS } from './start-up.mjs';

const ADDED_LEVELS = [17, 19, 21, 23, 25, 28, 30, 33];
const SETTLING_MILLIS = 5000;

const residentMegabytes = (pid) =>
  (Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)])) * 1024) / 1e6;

export async function measureMemory() {
  const home = mkdtempSync(join(tmpdir(), 'dreamlab-bench-'));
  const lab = await serveLab(home, API_DEMOS);
  try {
    const { host, origin, search } = new URL(lab.address);
    const socket = new WebSocket(`ws://${host}/lab${search}`, { origin });
    const ask = (request) => socket.send(encode({ request }));
    let devices = [];
    socket.on('message', (bytes) => (devices = decode(bytes).bench?.devices ?? devices));
    await once(socket, 'open');
    const showsApp = ({ status }) => status.foreground?.endsWith('ApiDemos');
    const settled = async (count) => {
      for (let tries = 0; devices.filter(showsApp).length < count; tries++) {
        if (tries > 100) throw new Error(`ApiDemos did not open on ${count} devices`);
        await pause(200);
      }
      await pause(SETTLING_MILLIS);
      return residentMegabytes(lab.pid);
    };
    const before = await settled(3);
    const showing = devices.filter(showsApp).length;
    for (const level of ADDED_LEVELS) ask({ type: 'addDevice', profile: 'phone', level });
    const after = await settled(showing + ADDED_LEVELS.length);
    socket.close();
    return {
      before,
      after,
      added: ADDED_LEVELS.length,
      perDevice: (after - before) / ADDED_LEVELS.length,
    };
  } finally {
    await lab.stop();
    rmSync(home, { recursive: true, force: true });
  }
}

// Opens the long session in the window, and seeks in it with the mouse.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchChromium, serveLab } from '../scripts/served-lab.mjs';
import { longSession } from './long-session.mjs';
import { median } from './statistics.mjs';

const SEEKS = 40;
/** For the live bench to boot and the film strip to fill. */
const REST_MILLIS = 5000;

/** In the page: the time from the next click until the devices have been painted at the cursor. */
function timeNextClick() {
  const isShown = () => {
    const screens = [...document.querySelectorAll('.screen canvas')];
    const isSettled = document.querySelector('[aria-label=Cursor][aria-busy=false]');
    return isSettled && screens.length > 0 && screens.every((canvas) => canvas.framesPainted > 0);
  };
  window.timing = new Promise((resolve) => {
    const wait = async ({ timeStamp }) => {
      do await new Promise(requestAnimationFrame);
      while (!isShown());
      resolve(performance.now() - timeStamp);
    };
    addEventListener('pointerdown', wait, { once: true, capture: true });
  });
}

export async function measurePlayback(path = longSession()) {
  const home = mkdtempSync(join(tmpdir(), 'dreamlab-bench-'));
  const server = await serveLab(home, path);
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    const timed = async (click) => {
      await page.evaluate(timeNextClick);
      await click();
      return page.evaluate(() => window.timing);
    };
    await page.goto(server.address);
    await page.getByRole('button', { name: 'Live bench' }).click();
    await page.waitForTimeout(REST_MILLIS);
    await page.getByRole('button', { name: 'Recordings' }).click();
    const listed = page.getByRole('dialog').getByRole('listitem').getByRole('button');
    const openMillis = await timed(() => listed.click());
    await page.waitForTimeout(REST_MILLIS);
    const { x, y, width } = await page.getByRole('group', { name: 'Film strip' }).boundingBox();
    const seeks = [];
    for (let number = 1; number <= SEEKS; number++)
      seeks.push(
        await timed(() => page.mouse.click(x + width * ((number * 0.618_034) % 1), y - 7)),
      );
    return { openMillis, medianSeek: median(seeks), slowestSeek: Math.max(...seeks) };
  } finally {
    await browser.close();
    await server.stop();
    rmSync(home, { recursive: true, force: true });
  }
}

// An AppCompat app's first frame, and the window's frame rate under a flung list, with no GPU.
//   npm run build && node bench/libraries.mjs
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { launchChromium, serveLab } from '../scripts/served-lab.mjs';
import { countFrames } from './frame-rate.mjs';
import { typicalSeconds } from './start-up.mjs';

const HELLO_WORLD = '/usr/share/doc/androguard/examples/tests/hello-world.apk';
const LONG_LIST = fileURLToPath(new URL('../test/apps/long-list/app.apk', import.meta.url));
const WARM_UP_FLINGS = 3;
/** A fling is still moving for at least this long after the finger has gone. */
const COASTING_MILLIS = 600;

/** Seconds for a whole `dreamlab run`, from Node's start to the screenshot: more than the first frame takes. */
export function measureFirstFrame() {
  return typicalSeconds(['bin/dreamlab.js', 'run', HELLO_WORLD, '--device', 'phone@34']);
}

async function fling(page, { x, y, width, height }) {
  await page.mouse.move(x + width / 2, y + height * 0.85);
  await page.mouse.down();
  await page.mouse.move(x + width / 2, y + height * 0.2, { steps: 5 });
  await page.mouse.up();
  return page.evaluate(countFrames, COASTING_MILLIS);
}

async function leaveOneDevice(page) {
  for (const name of ['phone@10', 'phone@18', 'phone@23']) {
    await page.getByRole('toolbar', { name }).getByLabel('Remove').click();
    await page.getByRole('dialog').getByRole('button', { name: 'Remove' }).click();
  }
  const showsList = () => {
    const [canvas, other] = document.querySelectorAll('.screen canvas');
    const [red, , blue] = canvas.getContext('2d').getImageData(2, canvas.height >> 1, 1, 1).data;
    return !other && red - blue > 40;
  };
  await page.waitForFunction(showsList, null, { polling: 1000 });
}

/** Rates are frames a second. `listRate` counts the device's new frames that the page painted. */
export async function measureFling(flings = 12) {
  const home = mkdtempSync(join(tmpdir(), 'dreamlab-bench-'));
  const browser = await launchChromium();
  let lab;
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.waitForTimeout(1000);
    const blank = await page.evaluate(countFrames, 3000);
    lab = await serveLab(home, LONG_LIST);
    await page.goto(lab.address);
    await leaveOneDevice(page);
    await page.waitForTimeout(1000);
    const screen = await page.locator('.screen canvas').boundingBox();
    const counts = [];
    while (counts.length < WARM_UP_FLINGS + flings) counts.push(await fling(page, screen));
    const total = (part) => counts.slice(WARM_UP_FLINGS).reduce((sum, each) => sum + part(each), 0);
    const seconds = total((each) => each.seconds);
    return {
      blankRate: blank.frames / blank.seconds,
      pageRate: total((each) => each.frames) / seconds,
      listRate: total((each) => each.painted[0]) / seconds,
    };
  } finally {
    await browser.close();
    await lab?.stop();
    rmSync(home, { recursive: true, force: true });
  }
}

if (process.argv[1] && import.meta.url === pathToFileURL(process.argv[1]).href)
  console.log({ firstFrame: measureFirstFrame(), ...(await measureFling()) });

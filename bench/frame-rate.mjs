// The window's frame rate with four dreaming devices, against a blank page's, with no GPU.
//   npm run build && node bench/frame-rate.mjs
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchChromium, serveLab } from '../scripts/served-lab.mjs';

const WARM_UP_MILLIS = 6000;

/** Runs in the page. Counts its animation frames, and the frames painted on each screen. */
export async function countFrames(millis) {
  const nextFrame = () => new Promise(requestAnimationFrame);
  const painted = () =>
    [...document.querySelectorAll('.screen canvas')].map((canvas) => canvas.framesPainted);
  const start = await nextFrame();
  const before = painted();
  let frames = 0;
  let now = start;
  for (; now - start < millis; frames++) now = await nextFrame();
  const seconds = (now - start) / 1000;
  return { seconds, frames, painted: painted().map((count, index) => count - before[index]) };
}

/** The first bench has a device that is too old to dream. A newer one takes its place. */
async function makeFourDream(page) {
  await page.getByRole('toolbar', { name: 'phone@10' }).getByLabel('Remove').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Remove' }).click();
  await page.getByRole('button', { name: 'Add device' }).first().click();
  await page.getByRole('button', { name: /^Add phone@/ }).click();
  await page.waitForFunction(() => {
    const screens = [...document.querySelectorAll('.screen canvas')];
    return screens.length === 4 && screens.every((canvas) => canvas.framesPainted > 60);
  });
  await page.waitForSelector('.bench[data-bodies=webgl]');
}

/** Runs `measure` on a window with four dreams, and gives it a blank page's count of frames. */
export async function withFourDreams(measure, { width = 1280, height = 720 } = {}) {
  const home = mkdtempSync(join(tmpdir(), 'dreamlab-bench-'));
  const browser = await launchChromium();
  let lab;
  try {
    const page = await browser.newPage({ viewport: { width, height } });
    await page.waitForTimeout(1000);
    const blank = await page.evaluate(countFrames, 3000);
    lab = await serveLab(home);
    await page.goto(lab.address);
    await makeFourDream(page);
    await page.waitForTimeout(WARM_UP_MILLIS);
    return await measure(page, blank);
  } finally {
    await browser.close();
    await lab?.stop();
    rmSync(home, { recursive: true, force: true });
  }
}

/** Rates are frames a second. `ratio` is the window's rate over the blank page's. */
export function measureFrameRate({ seconds = 10, ...size } = {}) {
  return withFourDreams(async (page, blank) => {
    const dreaming = await page.evaluate(countFrames, seconds * 1000);
    const blankRate = blank.frames / blank.seconds;
    const pageRate = dreaming.frames / dreaming.seconds;
    return {
      blankRate,
      pageRate,
      ratio: pageRate / blankRate,
      seconds: dreaming.seconds,
      framesPainted: dreaming.painted,
      deviceRates: dreaming.painted.map((frames) => frames / dreaming.seconds),
    };
  }, size);
}

if (process.argv[1] && import.meta.url === pathToFileURL(process.argv[1]).href)
  console.log(await measureFrameRate());

// The window's frame rate with an OpenGL ES 2 scene on one device, against a blank page's, with no GPU.
//   npm run build && node bench/opengl.mjs
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { launchChromium, serveLab } from '../scripts/served-lab.mjs';
import { countFrames } from './frame-rate.mjs';

/** A textured triangle over a whole screen of 720 by 1280, with a depth buffer and a view above it. */
const SCENE = fileURLToPath(new URL('../test/apps/opengl/app.apk', import.meta.url));
const WARM_UP_MILLIS = 4000;

/** Rates are frames a second. `sceneRate` counts the device's new frames that the page painted. */
export async function measureOpenGl(seconds = 10) {
  const home = mkdtempSync(join(tmpdir(), 'dreamlab-bench-'));
  const browser = await launchChromium();
  let lab;
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
    await page.waitForTimeout(1000);
    const blank = await page.evaluate(countFrames, 3000);
    lab = await serveLab(home, SCENE);
    await page.goto(lab.address);
    for (const name of ['phone@10', 'phone@18', 'phone@23']) {
      await page.getByRole('toolbar', { name }).getByLabel('Remove').click();
      await page.getByRole('dialog').getByRole('button', { name: 'Remove' }).click();
    }
    await page.waitForFunction(
      () => {
        const [canvas, other] = document.querySelectorAll('.screen canvas');
        const [red, green, blue] = canvas
          .getContext('2d')
          .getImageData(canvas.width - 20, 20, 1, 1).data;
        return !other && red + green === 0 && blue === 255;
      },
      null,
      { polling: 1000 },
    );
    await page.waitForTimeout(WARM_UP_MILLIS);
    const scene = await page.evaluate(countFrames, seconds * 1000);
    return {
      blankRate: blank.frames / blank.seconds,
      pageRate: scene.frames / scene.seconds,
      sceneRate: scene.painted[0] / scene.seconds,
    };
  } finally {
    await browser.close();
    await lab?.stop();
    rmSync(home, { recursive: true, force: true });
  }
}

if (process.argv[1] && import.meta.url === pathToFileURL(process.argv[1]).href)
  console.log(await measureOpenGl());

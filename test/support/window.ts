/** Uses the window as a person does. Views are found through a second client of the same lab. */
import { readFileSync } from 'node:fs';
import type { Browser, Page } from 'playwright-core';
import { expect, onTestFinished } from 'vitest';
import { serveLab } from '../../scripts/served-lab.mjs';
import { connectToAddress, eventually, temporaryFolder } from './lab';

export const slotOf = (page: Page, name: string) => page.getByRole('region', { name, exact: true });

/** How many colours a device's canvas shows, and a sum of its pixels. */
export function pictureOf(page: Page, name: string) {
  return slotOf(page, name)
    .locator('canvas')
    .evaluate((canvas: HTMLCanvasElement) => {
      const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
      const pixels = new Int32Array(data.buffer);
      return {
        colors: new Set(pixels).size,
        sum: pixels.reduce((sum, pixel) => (sum * 31 + pixel) | 0),
      };
    });
}

export async function expectMoving(page: Page, name: string) {
  const seen = new Set();
  await eventually(async () =>
    expect(seen.add((await pictureOf(page, name)).sum).size).toBeGreaterThan(3),
  );
}

export async function dropFile(page: Page, name: string, content: Buffer = readFileSync(name)) {
  const dataTransfer = await page.evaluateHandle(
    ([fileName, base64]) => {
      const transfer = new DataTransfer();
      const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
      transfer.items.add(new File([bytes], fileName));
      return transfer;
    },
    [name, content.toString('base64')],
  );
  for (const type of ['dragenter', 'drop'])
    await page.dispatchEvent('main', type, { dataTransfer });
}

export async function openWindow(browser: Browser, home = temporaryFolder()) {
  const server = await serveLab(home);
  onTestFinished(() => server.stop());
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } });
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(String(error)));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
  onTestFinished(async () => {
    await page.close();
    expect(errors).toEqual([]);
  });
  await page.goto(server.address);
  const client = await connectToAddress(server.address);

  /** Moves the mouse to a point of a screen, given in the device's pixels. */
  async function pointAt(name: string, x: number, y: number) {
    const { profile, status } = client.device(name);
    const box = await slotOf(page, name).locator('canvas').boundingBox();
    const scale = box.width / (status.rotation % 2 ? profile.height : profile.width);
    await page.mouse.move(box.x + x * scale, box.y + y * scale);
  }

  /** Waits until a view has stopped moving, and gives its bounds. */
  async function restingBounds(name: string, textOrId: string) {
    return eventually(async () => {
      const { bounds } = await client.view(name, textOrId);
      await page.waitForTimeout(150);
      expect((await client.find(name, textOrId))?.bounds).toEqual(bounds);
      return bounds;
    });
  }

  async function click(name: string, textOrId: string) {
    const { left, top, right, bottom } = await restingBounds(name, textOrId);
    await pointAt(name, (left + right) / 2, (top + bottom) / 2);
    await page.mouse.down();
    await page.mouse.up();
  }

  /** Turns the wheel until a view is clear of the navigation keys. */
  async function wheelTo(name: string, textOrId: string) {
    const { width, height } = client.device(name).profile;
    await pointAt(name, width / 2, height / 2);
    await eventually(async () => {
      await page.mouse.wheel(0, 200);
      await page.waitForTimeout(100);
      expect((await client.find(name, textOrId))?.bounds.bottom).toBeLessThanOrEqual(height * 0.93);
    });
  }

  const press = (name: string, label: string) =>
    page.getByRole('toolbar', { name, exact: true }).getByLabel(label).click();

  return { page, server, client, home, pointAt, click, wheelTo, press };
}

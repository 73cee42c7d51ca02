// What pressing Record costs four dreaming screens in the window.
import { countFrames, withFourDreams } from './frame-rate.mjs';
import { median } from './statistics.mjs';

const ROUNDS = 3;
const ROUND_MILLIS = 4000;

async function screenRate(page) {
  const { painted, seconds } = await page.evaluate(countFrames, ROUND_MILLIS);
  return painted.reduce((sum, frames) => sum + frames) / painted.length / seconds;
}

/** The two states take turns, so that a drift in the machine's speed falls on both. */
export function measureRecording() {
  return withFourDreams(async (page, blank) => {
    const press = (name) => page.getByRole('button', { name, exact: true }).click();
    const rates = { resting: [], recording: [] };
    for (let round = 0; round < ROUNDS; round++) {
      rates.resting.push(await screenRate(page));
      await press('Record');
      rates.recording.push(await screenRate(page));
      await press('Stop recording');
      await page.getByRole('status').getByLabel('Dismiss').click();
    }
    const [resting, recording] = [median(rates.resting), median(rates.recording)];
    const blankRate = blank.frames / blank.seconds;
    return { blankRate, resting, recording, cost: 1 - recording / resting };
  });
}

import { expect, test } from 'vitest';
import { Scene } from '@shared/display/Scene';
import { FrameFeed, FRAMES_IN_FLIGHT } from '../../src/main/lab/bench/FrameFeed';

const IDS = [1, 2, 3, 4, 5, 6];
const EMPTY = { width: 1, height: 1, root: 1, images: [], fonts: [], releasedImages: [] };

/** Frames as a compositor makes them: nodes come with a list, change, and are released. */
function* randomFrames(random: () => number) {
  const live = new Set<number>();
  for (let count = 0; ; count++) {
    const complete = count === 0 || random() < 0.01;
    if (complete) live.clear();
    const releasedNodes = IDS.filter((id) => random() < 0.1 && live.delete(id));
    const nodes = IDS.filter((id) => random() < 0.3 && !releasedNodes.includes(id)).map((id) => ({
      id,
      properties: { count },
      ops: live.has(id) && random() < 0.5 ? null : [{ count }],
    }));
    for (const { id } of nodes) live.add(id);
    yield { ...EMPTY, complete, nodes, releasedNodes };
  }
}

test('merged frames leave a scene as the frames themselves do', () => {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 0x7fffffff) / 0x7fffffff;
  const frames = randomFrames(random);
  const [direct, merged] = [new Scene(null), new Scene(null)];
  let sent = 0;
  const feed = new FrameFeed((frame) => {
    sent++;
    merged.apply(frame);
  });
  const rounds = 500;
  for (let round = 0; round < rounds; round++) {
    for (let count = 0; count < 10; count++) {
      const frame = frames.next().value;
      direct.apply(frame);
      feed.push(frame);
    }
    feed.taken(1);
    expect(IDS.map((id) => merged.node(id))).toEqual(IDS.map((id) => direct.node(id)));
  }
  expect(sent).toBe(FRAMES_IN_FLIGHT + rounds);
});

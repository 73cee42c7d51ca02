import { api, java, JavaObject } from '@vm';
import { unsignedBytes } from '@java/io/bytes';
import { ByteArrayOutputStream } from '@java/io/ByteArrayOutputStream';
import type { InputStream } from '@java/io/InputStream';
import { listOf, type ArrayList } from '@java/util/ArrayList';
import { setOf } from '@java/util/HashSet';
import type { JavaSet } from '@java/util/Set';
import type { Context } from '../content/Context';
import { Gesture, lengthOf, Prediction, type Point } from './Gesture';

const SAMPLES = 16;

/** Evenly spaced points of the first stroke, about their centre, as a vector of length 1. */
function shapeOf({ strokes: [points = []] }: Gesture): number[] {
  const samples: Point[] = [];
  const step = lengthOf(points) / (SAMPLES - 1);
  let travelled = 0;
  points.slice(1).forEach(([x, y], index) => {
    const [fromX, fromY] = points[index];
    const span = Math.hypot(x - fromX, y - fromY);
    while (
      span > 0 &&
      samples.length < SAMPLES &&
      samples.length * step <= travelled + span + 1e-6
    ) {
      const share = (samples.length * step - travelled) / span;
      samples.push([fromX + (x - fromX) * share, fromY + (y - fromY) * share]);
    }
    travelled += span;
  });
  const centre = [0, 1].map(
    (axis) => samples.reduce((sum, point) => sum + point[axis], 0) / SAMPLES,
  );
  const vector = samples.flatMap(([x, y]) => [x - centre[0], y - centre[1]]);
  const size = Math.hypot(...vector);
  return vector.map((each) => each / size);
}

/** A store: a version, then named lists of gestures, each of strokes, each of timed points. */
function readStore(bytes: Buffer): [string, Gesture[]][] {
  let at = 2;
  const take = (count: number) => (at += count) - count;
  const list = <T>(item: () => T) => {
    const items: T[] = [];
    for (let left = bytes.readInt32BE(take(4)); left > 0; left--) items.push(item());
    return items;
  };
  const point = (): Point => [bytes.readFloatBE(take(4)), bytes.readFloatBE(take(12))];
  const gesture = () => {
    take(8);
    return new Gesture(list(() => list(point)));
  };
  return list(() => [bytes.toString('utf8', take(bytes.readUInt16BE(take(2))), at), list(gesture)]);
}

/** A match scores the inverse of the angle between two shapes, so above 1 is a likeness. */
@java('android.gesture.GestureLibrary', { since: 4 })
export class GestureLibrary extends JavaObject {
  private entries = new Map<string, Gesture[]>();

  constructor(private readonly open: () => InputStream) {
    super();
  }

  @api('()Z') load(): boolean {
    const bytes = new ByteArrayOutputStream();
    const stream = this.open();
    for (let byte; (byte = stream.read()) >= 0;) bytes.write(byte);
    try {
      this.entries = new Map(readStore(Buffer.from(unsignedBytes(bytes.toByteArray()))));
      return true;
    } catch (error) {
      if (error instanceof RangeError) return false;
      throw error;
    }
  }

  @api('()Ljava/util/Set;') getGestureEntries(): JavaSet<string> {
    return setOf(this.entries.keys());
  }

  @api('(Landroid/gesture/Gesture;)Ljava/util/ArrayList;') recognize(
    gesture: Gesture,
  ): ArrayList<Prediction> {
    const drawn = shapeOf(gesture);
    const score = (known: Gesture) =>
      1 /
      Math.acos(
        Math.min(
          1,
          shapeOf(known).reduce((sum, each, index) => sum + each * (drawn.at(index) ?? 0), 0),
        ),
      );
    const predictions = [...this.entries].map(
      ([name, known]) => new Prediction(name, Math.max(...known.map(score))),
    );
    return listOf(predictions.sort((a, b) => b.score - a.score));
  }
}

@java('android.gesture.GestureLibraries', { since: 4 })
export class GestureLibraries extends JavaObject {
  @api('(Landroid/content/Context;I)Landroid/gesture/GestureLibrary;') static fromRawResource(
    context: Context,
    id: number,
  ): GestureLibrary {
    return new GestureLibrary(() => context.getResources().openRawResource(id));
  }
}

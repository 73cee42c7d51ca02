import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, java, JavaObject } from '@vm';
import { argumentAt } from './Matrix';
import { times } from './matrices';

const [OUTSIDE, PARTLY_INSIDE, INSIDE] = [0, 1, 2];
/** The six faces of the clip volume: an axis, and which way along it is inside. */
const FACES = [0, 1, 2].flatMap((axis) => [1, -1].map((sign) => ({ axis, sign })));

@java('android.opengl.Visibility', { since: 3, newable: true })
export class GlVisibility extends JavaObject {
  @api('([FI[FI[CII)I') static visibilityTest(
    matrix: Float32Array,
    matrixAt: number,
    positions: Float32Array,
    positionsAt: number,
    indices: Uint16Array,
    indicesAt: number,
    count: number,
  ): number {
    const cells = argumentAt('ws', matrix, matrixAt, 16);
    let [beyondAll, beyondAny] = [-1, 0];
    for (const index of argumentAt('indices', indices, indicesAt, count)) {
      const clip = times(cells, [
        ...argumentAt('positions', positions, positionsAt + index * 3, 3),
        1,
      ]);
      const beyond = FACES.reduce(
        (bits, { axis, sign }, face) =>
          clip[3] + sign * clip[axis] < 0 ? bits | (1 << face) : bits,
        0,
      );
      beyondAll &= beyond;
      beyondAny |= beyond;
    }
    return beyondAll ? OUTSIDE : beyondAny ? PARTLY_INSIDE : INSIDE;
  }

  @api('([FI[FII[III)I') static frustumCullSpheres(
    matrix: Float32Array,
    matrixAt: number,
    spheres: Float32Array,
    spheresAt: number,
    count: number,
    results: Int32Array,
    resultsAt: number,
    capacity: number,
  ): number {
    const cells = argumentAt('mvp', matrix, matrixAt, 16);
    const out = argumentAt('results', results, resultsAt, capacity);
    const planes = FACES.map(({ axis, sign }) =>
      [0, 4, 8, 12].map((column) => cells[column + 3] + sign * cells[column + axis]),
    );
    let found = 0;
    for (let index = 0; index < count; index++) {
      const [x, y, z, radius] = argumentAt('spheres', spheres, spheresAt + index * 4, 4);
      if (planes.some(([a, b, c, d]) => a * x + b * y + c * z + d < -radius * Math.hypot(a, b, c)))
        continue;
      if (found < capacity) out[found] = index;
      found++;
    }
    return found;
  }

  @api('([FII[FI)V') static computeBoundingSphere(
    positions: Float32Array,
    positionsAt: number,
    count: number,
    sphere: Float32Array,
    sphereAt: number,
  ): void {
    if (count < 1) throw new IllegalArgumentException('positionsCount < 1');
    const points = argumentAt('positions', positions, positionsAt, count * 3);
    const [x, y, z] = [0, 1, 2].map((axis) => {
      const along = points.filter((_, index) => index % 3 === axis);
      return (along.reduce((a, b) => Math.min(a, b)) + along.reduce((a, b) => Math.max(a, b))) / 2;
    });
    let radius = 0;
    for (let at = 0; at < points.length; at += 3)
      radius = Math.max(radius, Math.hypot(points[at] - x, points[at + 1] - y, points[at + 2] - z));
    argumentAt('sphere', sphere, sphereAt, 4).set([x, y, z, radius]);
  }
}

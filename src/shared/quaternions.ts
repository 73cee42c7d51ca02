/** Rotations in three dimensions, as unit quaternions. */
export type Vector = readonly [x: number, y: number, z: number];
export type Quaternion = readonly [x: number, y: number, z: number, w: number];

/** Anticlockwise, seen from the axis's tip. */
export function about(axis: 'x' | 'y' | 'z', degrees: number): Quaternion {
  const along = (name: string) => (axis === name ? (degrees * Math.PI) / 180 : 0);
  return fromAxisAngle([along('x'), along('y'), along('z')]);
}

/** The last is applied first. */
export function product(...turns: Quaternion[]): Quaternion {
  return turns.reduce(([ax, ay, az, aw], [bx, by, bz, bw]) => [
    aw * bx + ax * bw + ay * bz - az * by,
    aw * by - ax * bz + ay * bw + az * bx,
    aw * bz + ax * by - ay * bx + az * bw,
    aw * bw - ax * bx - ay * by - az * bz,
  ]);
}

export function undone([x, y, z, w]: Quaternion): Quaternion {
  return [-x, -y, -z, w];
}

export function turned(vector: Vector, turn: Quaternion): Vector {
  const [x, y, z] = product(turn, [...vector, 0], undone(turn));
  return [x, y, z];
}

export function scaled([x, y, z]: Vector, factor: number): Vector {
  return [x * factor, y * factor, z * factor];
}

/** `turn` points along the axis, and is as long as the angle in radians. */
export function fromAxisAngle(turn: Vector): Quaternion {
  const angle = Math.hypot(...turn);
  return [...scaled(turn, angle && Math.sin(angle / 2) / angle), Math.cos(angle / 2)];
}

/** The shortest way from one attitude to another, as an axis and angle in the first one's own frame. */
export function turnBetween(from: Quaternion, to: Quaternion): Vector {
  const [x, y, z, w] = product(undone(from), to);
  const sine = Math.hypot(x, y, z);
  if (sine < 1e-12) return [0, 0, 0];
  return scaled([x, y, z], ((w < 0 ? -2 : 2) * Math.atan2(sine, Math.abs(w))) / sine);
}

/** Three rows of three. */
export function matrixOf([x, y, z, w]: Quaternion): number[] {
  return [
    [1 - 2 * (y * y + z * z), 2 * (x * y - z * w), 2 * (x * z + y * w)],
    [2 * (x * y + z * w), 1 - 2 * (x * x + z * z), 2 * (y * z - x * w)],
    [2 * (x * z - y * w), 2 * (y * z + x * w), 1 - 2 * (x * x + y * y)],
  ].flat();
}

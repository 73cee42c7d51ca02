/** Four by four matrices in OpenGL's order, a column after a column. Results are new arrays. */
export type Matrix4 = ArrayLike<number>;
type Triple = [x: number, y: number, z: number];

export const IDENTITY: Matrix4 = scaling(1, 1, 1);

export function times(left: Matrix4, right: Matrix4): number[] {
  const result: number[] = [];
  for (let column = 0; column < right.length; column += 4)
    for (let row = 0; row < 4; row++)
      result.push(
        left[row] * right[column] +
          left[row + 4] * right[column + 1] +
          left[row + 8] * right[column + 2] +
          left[row + 12] * right[column + 3],
      );
  return result;
}

export function transposed(matrix: Matrix4): number[] {
  return Array.from({ length: 16 }, (_, index) => matrix[(index % 4) * 4 + (index >> 2)]);
}

/** By Gauss-Jordan elimination. Null for a singular matrix. */
export function inverted(matrix: Matrix4): number[] | null {
  const lines = [0, 4, 8, 12].map((start) =>
    [0, 1, 2, 3, 4, 5, 6, 7].map((at) => (at < 4 ? matrix[start + at] : IDENTITY[start + at - 4])),
  );
  for (let step = 0; step < 4; step++) {
    let best = step;
    for (let line = step + 1; line < 4; line++)
      if (Math.abs(lines[line][step]) > Math.abs(lines[best][step])) best = line;
    const pivot = lines[best];
    const divisor = pivot[step];
    if (divisor === 0) return null;
    [lines[best], lines[step]] = [lines[step], pivot];
    for (let at = 0; at < 8; at++) pivot[at] /= divisor;
    for (const line of lines) {
      const factor = line[step];
      if (line !== pivot) for (let at = 0; at < 8; at++) line[at] -= factor * pivot[at];
    }
  }
  return lines.flatMap((line) => line.slice(4));
}

export function scaling(x: number, y: number, z: number): number[] {
  return [x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0, 0, 0, 0, 1];
}

export function translation(x: number, y: number, z: number): number[] {
  return [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1];
}

function unit([x, y, z]: Triple): Triple {
  const length = Math.hypot(x, y, z);
  return [x / length, y / length, z / length];
}

export function cross([ax, ay, az]: Triple, [bx, by, bz]: Triple): Triple {
  return [ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx];
}

export function rotation(degrees: number, ...axis: Triple): number[] {
  const [x, y, z] = unit(axis);
  const sine = Math.sin((degrees * Math.PI) / 180);
  const cosine = Math.cos((degrees * Math.PI) / 180);
  const rest = 1 - cosine;
  // prettier-ignore
  return [
    x * x * rest + cosine, y * x * rest + z * sine, z * x * rest - y * sine, 0,
    x * y * rest - z * sine, y * y * rest + cosine, z * y * rest + x * sine, 0,
    x * z * rest + y * sine, y * z * rest - x * sine, z * z * rest + cosine, 0,
    0, 0, 0, 1,
  ];
}

export type Volume = [
  left: number,
  right: number,
  bottom: number,
  top: number,
  near: number,
  far: number,
];

export function orthographic(...[left, right, bottom, top, near, far]: Volume): number[] {
  return times(
    scaling(2 / (right - left), 2 / (top - bottom), -2 / (far - near)),
    translation(-(left + right) / 2, -(bottom + top) / 2, (near + far) / 2),
  );
}

export function frustum(...[left, right, bottom, top, near, far]: Volume): number[] {
  const [width, height, depth] = [right - left, top - bottom, far - near];
  // prettier-ignore
  return [
    (2 * near) / width, 0, 0, 0,
    0, (2 * near) / height, 0, 0,
    (right + left) / width, (top + bottom) / height, -(far + near) / depth, -1,
    0, 0, (-2 * far * near) / depth, 0,
  ];
}

/** `degrees` is the field of view from bottom to top. */
export function perspectiveVolume(
  degrees: number,
  aspect: number,
  near: number,
  far: number,
): Volume {
  const top = near * Math.tan((degrees * Math.PI) / 360);
  return [-top * aspect, top * aspect, -top, top, near, far];
}

export type Viewing = [...eye: Triple, ...centre: Triple, ...up: Triple];

export function lookingAt(...[x, y, z, centreX, centreY, centreZ, ...up]: Viewing): number[] {
  const back = unit([x - centreX, y - centreY, z - centreZ]);
  const right = unit(cross(up, back));
  const rows = [...right, 0, ...cross(back, right), 0, ...back, 0, 0, 0, 0, 1];
  return times(transposed(rows), translation(-x, -y, -z));
}

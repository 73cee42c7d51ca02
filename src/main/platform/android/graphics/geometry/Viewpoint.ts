import { sineAndCosine } from './projections';

/** Android gives a camera's place in inches, at 72 pixels to the inch. */
export const PIXELS_PER_INCH = 72;

/** A plane placed in space, and an eye that looks at it. Y points up, and Z into the screen. */
export class Viewpoint {
  /** Three rows of four: the plane's axes and origin. */
  pose = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0];
  eye = [0, 0, -8 * PIXELS_PER_INCH];

  translate(x: number, y: number, z: number): void {
    this.append([1, 0, 0, x, 0, 1, 0, y, 0, 0, 1, z]);
  }

  rotateX(degrees: number): void {
    const [sine, cosine] = sineAndCosine(degrees);
    this.append([1, 0, 0, 0, 0, cosine, -sine, 0, 0, sine, cosine, 0]);
  }

  rotateY(degrees: number): void {
    const [sine, cosine] = sineAndCosine(degrees);
    this.append([cosine, 0, -sine, 0, 0, 1, 0, 0, sine, 0, cosine, 0]);
  }

  rotateZ(degrees: number): void {
    const [sine, cosine] = sineAndCosine(degrees);
    this.append([cosine, -sine, 0, 0, sine, cosine, 0, 0, 0, 0, 1, 0]);
  }

  /** From the plane to the screen, on both of which Y points down. */
  projection(): number[] {
    const { pose: m, eye } = this;
    const distance = -eye[2];
    const values = [
      ...[m[0], -m[1], m[3] - eye[0]],
      ...[-m[4], m[5], eye[1] - m[7]],
      ...[m[8] / distance, -m[9] / distance, 1 + m[11] / distance],
    ];
    return values.map((value) => value / values[8] + 0);
  }

  private append(step: number[]): void {
    const { pose } = this;
    this.pose = pose.map((value, at) => {
      const column = at % 4;
      const row = at - column;
      const turned =
        pose[row] * step[column] +
        pose[row + 1] * step[column + 4] +
        pose[row + 2] * step[column + 8];
      return column === 3 ? turned + value : turned;
    });
  }
}

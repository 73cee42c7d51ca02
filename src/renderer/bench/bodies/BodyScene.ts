import {
  DirectionalLight,
  HemisphereLight,
  MathUtils,
  Matrix4,
  OrthographicCamera,
  Scene,
  WebGLRenderer,
} from 'three';
import type { Tilt } from '@shared/tilt';
import { OBLIQUE, tiltRows } from '../../tilt/projection';
import type { Shape, Size } from '../shapes';
import { Body } from './Body';

/** Where a device is, in CSS pixels. `turn` is in degrees, clockwise. */
export interface Pose {
  id: number;
  shape: Shape;
  x: number;
  y: number;
  scale: number;
  turn: number;
  tilt: Tilt;
}

const LONGEST_SIDE = 4096;
const DEPTH = 8000;

/**
 * An oblique view: what lies behind the glass slides down and to the right, which shows the bodies'
 * sides. The glass itself, at z = 0, maps one to one onto the page, where the screens are.
 */
const SHEAR = new Matrix4().makeShear(0, 0, 0, 0, OBLIQUE.x, OBLIQUE.y);

function light(intensity: number, x: number, y: number, z: number): DirectionalLight {
  const made = new DirectionalLight('white', intensity);
  made.position.set(x, y, z);
  return made;
}

/** The bodies of all devices, on one canvas behind their screens. It draws only when asked. */
export class BodyScene {
  private readonly scene = new Scene();
  private readonly camera = new OrthographicCamera(0, 1, 0, -1, -DEPTH, DEPTH);
  private readonly bodies = new Map<number, Body>();
  private size = '';

  private constructor(private readonly renderer: WebGLRenderer) {
    this.scene.add(
      new HemisphereLight('white', '#59607a', 1.1),
      light(2.2, -0.6, 0.9, 0.55),
      light(0.9, 0.9, -0.35, 0.3),
    );
  }

  /** Gives null where there is no WebGL. */
  static create(canvas: HTMLCanvasElement): BodyScene | null {
    const context = canvas.getContext('webgl2', { antialias: true, powerPreference: 'low-power' });
    return context && new BodyScene(new WebGLRenderer({ canvas, context, alpha: true }));
  }

  /** Gives false while the context is lost. */
  draw(size: Size, poses: Pose[]): boolean {
    if (this.renderer.getContext().isContextLost() || size.width * size.height === 0) return false;
    this.resize(size);
    for (const [id, body] of this.bodies) {
      if (poses.some((pose) => pose.id === id)) continue;
      body.dispose();
      this.bodies.delete(id);
    }
    for (const pose of poses) {
      const { id, shape, x, y, scale, turn } = pose;
      const body = this.bodies.get(id) ?? new Body(shape, this.scene);
      this.bodies.set(id, body);
      body.place(
        new Matrix4()
          .makeTranslation(x, -y, 0)
          .multiply(new Matrix4().fromArray(tiltRows(pose).flat()).transpose())
          .multiply(new Matrix4().makeRotationZ(-MathUtils.degToRad(turn)))
          .multiply(new Matrix4().makeScale(scale, scale, scale)),
      );
    }
    this.renderer.render(this.scene, this.camera);
    return true;
  }

  dispose(): void {
    for (const body of this.bodies.values()) body.dispose();
    this.renderer.dispose();
  }

  private resize({ width, height }: Size): void {
    const ratio = Math.min(devicePixelRatio, LONGEST_SIDE / Math.max(width, height));
    const size = `${width} ${height} ${ratio}`;
    if (size === this.size) return;
    this.size = size;
    this.renderer.setDrawingBufferSize(width, height, ratio);
    Object.assign(this.camera, { right: width, bottom: -height }).updateProjectionMatrix();
    this.camera.projectionMatrix.multiply(SHEAR);
  }
}

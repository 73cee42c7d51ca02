import { isTurned } from '@shared/tilt';
import { cssTilt } from '../tilt/projection';
import { tiltOf, useOwnTilts } from '../tilt/tilt-store';
import type { BodyScene, Pose } from './bodies/BodyScene';
import type { Layout, Placement } from './layout';

const MOVE_MILLIS = 280;

const prefersStillness = matchMedia('(prefers-reduced-motion: reduce)');

function restingPose({ device, shape, x, y, scale }: Placement): Pose {
  return { id: device.id, shape, x, y, scale, turn: -90 * device.rotation, tilt: tiltOf(device) };
}

function between(from: Pose, to: Pose, progress: number): Pose {
  const mix = (key: 'x' | 'y' | 'scale' | 'turn') =>
    to[key] + (from[key] - to[key]) * (1 - progress);
  const lean = (key: 'pitch' | 'roll' | 'yaw') =>
    to.tilt[key] + (from.tilt[key] - to.tilt[key]) * (1 - progress);
  // A body that is in the user's hand does not trail it.
  const tilt = useOwnTilts.getState()[to.id] ?? {
    pitch: lean('pitch'),
    roll: lean('roll'),
    yaw: lean('yaw'),
  };
  return { ...to, x: mix('x'), y: mix('y'), scale: mix('scale'), turn: mix('turn'), tilt };
}

/**
 * Moves devices to their places. React puts each slot where it will rest. This draws the bodies on
 * their way there, and tells the slots through CSS variables how far they still have to go.
 */
export class Stage {
  private scene: BodyScene | null = null;
  private layout: Layout = { width: 0, height: 0, placements: [] };
  private from: Pose[] = [];
  private shown: Pose[] = [];
  private startedAt = 0;
  private request = 0;
  private signature = '';
  private isDisposed = false;
  private readonly stopFollowing = useOwnTilts.subscribe(() => this.show(this.layout, true));

  constructor(
    private readonly element: HTMLElement,
    canvas: HTMLCanvasElement,
  ) {
    canvas.addEventListener('webglcontextlost', () => delete element.dataset.bodies);
    canvas.addEventListener('webglcontextrestored', () => this.step());
    // Screens need not wait for three.js, and do without it where there is no WebGL.
    void import('./bodies/BodyScene').then(({ BodyScene }) => {
      if (this.isDisposed) return;
      this.scene = BodyScene.create(canvas);
      this.step();
    });
  }

  show(layout: Layout, animate: boolean): void {
    const poses = layout.placements.map(restingPose);
    const signature = JSON.stringify([layout.width, layout.height, devicePixelRatio, poses]);
    this.layout = layout;
    if (signature === this.signature) return;
    this.signature = signature;
    this.from = this.shown;
    this.startedAt = animate && !prefersStillness.matches ? performance.now() : -Infinity;
    this.step();
  }

  dispose(): void {
    this.isDisposed = true;
    this.stopFollowing();
    cancelAnimationFrame(this.request);
    this.scene?.dispose();
  }

  private step(): void {
    cancelAnimationFrame(this.request);
    const elapsed = Math.min(1, (performance.now() - this.startedAt) / MOVE_MILLIS);
    const progress = 1 - (1 - elapsed) ** 3;
    this.shown = this.layout.placements.map(restingPose).map((rest) => {
      const pose = between(this.from.find(({ id }) => id === rest.id) ?? rest, rest, progress);
      const slot = this.element.querySelector<HTMLElement>(`[data-device="${rest.id}"]`);
      slot?.style.setProperty('--shift', `${pose.x - rest.x}px, ${pose.y - rest.y}px`);
      slot?.style.setProperty('--grow', `${pose.scale / rest.scale}`);
      slot?.style.setProperty('--turn', `${pose.turn}deg`);
      // A 3D transform slows a screen down where there is no GPU, so one at rest has none.
      slot?.style.setProperty('--tilt', isTurned(pose.tilt) ? cssTilt(pose) : '');
      return pose;
    });
    if (this.scene?.draw(this.layout, this.shown)) this.element.dataset.bodies = 'webgl';
    if (elapsed < 1) this.request = requestAnimationFrame(() => this.step());
  }
}

import type { RenderNode } from '@android/graphics/RenderNode';
import type { Animation } from '@android/view/animation/Animation';
import type { ActivityMotion } from '@android/view/window-motion';
import type { WindowClient } from '@android/view/WindowService';
import { clock } from '@vm';
import type { System } from '../System';
import { isMainWindow } from './window-policy';
import { WindowPlay } from './WindowPlay';

/** How long an override waits for the front activity to change. */
const PATIENCE = 1000;
const Z_TOP = 1;

interface Handover {
  entering: WindowClient;
  leaving: WindowClient;
  leavesOnTop: boolean;
}

/** Sees windows come and go, and plays the animations that they ask for. */
export class WindowAnimations {
  private readonly plays = new Map<WindowClient, WindowPlay>();
  private readonly wasInFront = new WeakSet<WindowClient>();
  /** Those that have been animated away, and are not drawn while the system catches up. */
  private readonly gone = new Set<WindowClient>();
  private before: readonly WindowClient[] = [];
  private front: WindowClient | null = null;
  private handover: Handover | null = null;
  private pending: { motion: ActivityMotion; until: number } | null = null;

  constructor(private readonly system: System) {}

  override(motion: ActivityMotion): void {
    this.pending = { motion, until: clock.uptime() + PATIENCE };
  }

  /** Called for each frame. True while another is needed. */
  advance(now: number): boolean {
    const { visible, reachable } = this.system.windows;
    if (!this.system.power.screenOn) this.plays.clear();
    else {
      this.followFront(reachable.find(isMainWindow), now);
      this.followOthers(visible);
    }
    this.before = visible;
    for (const [window, play] of this.plays) if (!play.advance(now)) this.plays.delete(window);
    const { handover } = this;
    if (handover && !this.plays.has(handover.entering) && !this.plays.has(handover.leaving))
      this.handover = null;
    for (const window of this.gone)
      if (!visible.includes(window) || window === this.front) this.gone.delete(window);
    return this.plays.size > 0;
  }

  /** The windows to draw, from the bottom up. */
  arrange(visible: WindowClient[]): WindowClient[] {
    if (this.plays.size === 0 && this.gone.size === 0) return visible;
    const { handover, plays } = this;
    const drawn = visible.filter((each) => plays.has(each) || !this.gone.has(each));
    for (const window of plays.keys()) {
      if (drawn.includes(window) || window === handover?.leaving) continue;
      const beneath = drawn.findLastIndex((each) => each.process === window.process);
      if (beneath >= 0) drawn.splice(beneath + 1, 0, window);
    }
    if (!handover || !drawn.includes(handover.entering)) return drawn;
    const { entering, leaving, leavesOnTop } = handover;
    const others = drawn.filter((each) => each !== leaving);
    if (leavesOnTop && !plays.has(leaving)) return others;
    return others.toSpliced(others.indexOf(entering) + Number(leavesOnTop), 0, leaving);
  }

  /** The black, with an alpha, that a playing animation wants behind the windows that move. */
  backdrop(drawn: readonly WindowClient[]): { beneath: WindowClient; color: number } | null {
    const color = [...this.plays.values()].find((play) => play.backdrop !== 0)?.backdrop;
    const beneath = color ? drawn.find((window) => this.plays.has(window)) : undefined;
    return color && beneath ? { beneath, color } : null;
  }

  nodeOf(window: WindowClient): RenderNode {
    return this.plays.get(window)?.node ?? window.node;
  }

  private followFront(entering: WindowClient | undefined, now: number): void {
    const leaving = this.front;
    if (!entering || entering === leaving) return;
    const closes = this.wasInFront.has(entering);
    const override = this.pending && now <= this.pending.until ? this.pending.motion : null;
    this.front = entering;
    this.pending = this.handover = null;
    this.wasInFront.add(entering);
    // An activity that was made anew has not gone anywhere.
    if (!leaving || leaving.params.token === entering.params.token) return;
    const style = (closes ? leaving : entering).motions;
    const { enter, exit } = override ?? {
      enter: closes ? style?.activityCloseEnter : (style?.activityOpenEnter ?? style?.windowEnter),
      exit: closes ? (style?.activityCloseExit ?? style?.windowExit) : style?.activityOpenExit,
    };
    this.play(entering, enter);
    this.play(leaving, exit);
    if (!enter && !exit) return;
    const lift = (exit?.getZAdjustment() ?? 0) - (enter?.getZAdjustment() ?? 0);
    this.handover = { entering, leaving, leavesOnTop: lift === 0 ? closes : lift >= Z_TOP };
    if (closes) this.gone.add(leaving);
  }

  private followOthers(visible: readonly WindowClient[]): void {
    for (const window of visible)
      if (window.motions && !isMainWindow(window) && !this.before.includes(window))
        this.play(window, window.motions.windowEnter);
    for (const window of this.before)
      if (window.motions && !isMainWindow(window) && !window.showing)
        this.play(window, window.motions.windowExit);
  }

  private play(window: WindowClient, animation: Animation | null | undefined): void {
    if (animation) this.plays.set(window, new WindowPlay(window, animation, this.system.screen));
    else this.plays.delete(window);
  }
}

import type { IBinder } from '@android/os/IBinder';
import type { ActivityMotion } from '@android/view/window-motion';
import { WindowLayoutParams as Params } from '@android/view/WindowLayoutParams';
import { BadTokenException } from '@android/view/WindowManager';
import type {
  ScreenInfo,
  WindowClient,
  WindowService,
  WindowSpace,
} from '@android/view/WindowService';
import type { VmProcess } from '@vm';
import { state } from '@vm/state';
import { holdsPermission } from '../packages/permissions';
import type { System } from '../System';
import type { FittedScreen } from './FittedScreen';
import {
  type BarState,
  barStateFor,
  hasFlag,
  isMainWindow,
  isSubWindow,
  isSystemWindow,
  isWallpaper,
  spaceOf,
  systemLayer,
  SystemUiFlag,
  TYPE_NAVIGATION_BAR,
} from './window-policy';
import type { WindowGroup } from './WindowGroup';

/** Keeps the windows in order, and decides which are seen, which has the focus and how the bars are. */
export class Windows implements WindowService {
  /** The windows on the screen, from the bottom up. */
  visible: WindowClient[] = [];
  /** Those of them that may be touched or typed in. */
  reachable: WindowClient[] = [];
  focused: WindowClient | null = null;
  bars: BarState = barStateFor(undefined, false);
  /** The main window of whatever is in front has not been drawn yet. */
  awaitingFront = true;
  private all: WindowClient[] = [];
  /** The window that decides the bars. */
  private ruling: WindowClient | undefined;
  /** The user brought back the bars that this window had hidden with these flags. */
  private overruled: { window: WindowClient; flags: number } | null = null;

  constructor(private readonly system: System) {}

  /** As the running app is told of it. */
  get screen(): ScreenInfo {
    return (state.thread && this.fittingOf(state.thread)) ?? this.system.screen;
  }

  /** Null unless the process is in screen compatibility mode. */
  fittingOf({ process }: { process: VmProcess }): FittedScreen | null {
    return this.system.processes.of(process)?.fitted ?? null;
  }

  add(window: WindowClient): void {
    const { token, type } = window.params;
    if (isSystemWindow(window)) {
      const owner = this.system.processes.of(window.process)?.owner;
      if (
        owner &&
        type !== Params.TYPE_TOAST &&
        !holdsPermission(owner, 'android.permission.SYSTEM_ALERT_WINDOW')
      ) {
        throw new BadTokenException(
          `Unable to add window -- permission denied for window type ${type}`,
        );
      }
    } else if (
      isSubWindow(window)
        ? !this.parentOf(window)
        : !this.groups.some((group) => group.token === token)
    ) {
      throw new BadTokenException(
        `Unable to add window -- token ${token} is not valid; is your activity running?`,
      );
    }
    this.all.push(window);
    this.system.power.windowChanged(window);
    this.orderChanged();
  }

  remove(window: WindowClient): void {
    this.all = this.all.filter((each) => each !== window);
    this.orderChanged();
  }

  removeAllOf(process: VmProcess): void {
    this.all = this.all.filter((each) => each.process !== process);
    this.orderChanged();
  }

  withToken(token: IBinder): WindowClient[] {
    return this.all.filter((window) => window.params.token === token);
  }

  spaceFor(window: WindowClient): WindowSpace {
    // A main window is laid out for the bars that it asks for, so that it is right when it shows.
    const bars = isMainWindow(window) ? this.barsFor(window) : this.bars;
    const real = spaceOf(window, this.system.screen, bars);
    const fitted = this.fittingOf(window);
    const space = fitted
      ? {
          bounds: fitted.frameToApp(real.bounds),
          content: fitted.frameToApp(real.content),
          stable: fitted.frameToApp(real.stable),
        }
      : real;
    const parent = hasFlag(window, Params.FLAG_LAYOUT_IN_SCREEN)
      ? undefined
      : this.parentOf(window);
    return parent ? { ...space, bounds: parent.frame } : space;
  }

  updated(window: WindowClient): void {
    const wasVisible = this.visible.includes(window);
    this.system.power.windowChanged(window);
    this.arrange();
    if (wasVisible || this.visible.includes(window)) this.system.composer.invalidate();
  }

  overrideTransition(motion: ActivityMotion): void {
    this.system.composer.animations.override(motion);
  }

  orderChanged(): void {
    const before = this.visible;
    this.arrange();
    const same =
      before.length === this.visible.length &&
      before.every((each, index) => each === this.visible[index]);
    if (!same) this.system.composer.invalidate();
  }

  configurationChanged(): void {
    for (const window of this.all) window.configurationChanged();
    this.screenChanged();
  }

  screenChanged(): void {
    for (const window of this.all) window.spaceChanged();
    this.system.composer.invalidate();
  }

  /** A touch brings back hidden navigation keys: any touch, or one at the edge in immersive mode. */
  revealBars(atEdge: boolean): boolean {
    const flags = this.ruling?.systemUiVisibility ?? 0;
    if (!this.ruling || !this.bars.navigationHidden || !(flags & SystemUiFlag.HIDE_NAVIGATION))
      return false;
    if (flags & SystemUiFlag.IMMERSIVE && !atEdge) return false;
    this.overruled = { window: this.ruling, flags };
    this.orderChanged();
    return true;
  }

  private get groups(): WindowGroup[] {
    const { activities, dreams, power } = this.system;
    return [...activities.windowGroups, ...power.keyguard.windowGroups, ...dreams.windowGroups];
  }

  private parentOf(window: WindowClient): WindowClient | undefined {
    const token: unknown = window.params.token;
    return isSubWindow(window) ? this.all.find((each) => each === token) : undefined;
  }

  /** The window if it is drawn, and above it those that are attached to it. */
  private family(window: WindowClient): WindowClient[] {
    if (!window.showing) return [];
    return [
      window,
      ...this.all
        .filter((each) => this.parentOf(each) === window)
        .flatMap((each) => this.family(each)),
    ];
  }

  private barsFor(window: WindowClient | undefined): BarState {
    const { overruled } = this;
    const dream = this.system.dreams.windowGroups.some(
      ({ token }) => token === window?.params.token,
    );
    const bars = barStateFor(window, dream);
    if (!window || overruled?.window !== window || overruled.flags !== window.systemUiVisibility)
      return bars;
    return {
      ...bars,
      navigationHidden: false,
      statusHidden: hasFlag(window, Params.FLAG_FULLSCREEN),
    };
  }

  private arrange(): void {
    if (!this.system.power.screenOn) {
      this.visible = this.reachable = [];
      this.awaitingFront = false;
      return this.focus(null);
    }
    let visible: WindowClient[] = [];
    let reachable: WindowClient[] = [];
    let ruling: WindowClient | undefined;
    for (const group of this.groups) {
      const own = this.withToken(group.token).filter((window) => !isSystemWindow(window));
      const main = own.find(isMainWindow);
      const shown = [...(main ? [main] : []), ...own.filter((each) => each !== main)].flatMap(
        (each) => this.family(each),
      );
      if (group.takesInput) {
        reachable = shown;
        this.awaitingFront = !main?.showing;
      }
      if (!group.shown) continue;
      if (group.opaque && main?.showing) {
        visible = [];
        ruling = main;
      }
      visible.push(...shown);
    }
    this.applyBars(ruling);
    const { statusHidden, navigationHidden } = this.bars;
    const above = this.all
      .filter((window) => isSystemWindow(window) && !isWallpaper(window))
      .filter(
        ({ params: { type } }) =>
          !(type === Params.TYPE_STATUS_BAR && statusHidden) &&
          !(type === TYPE_NAVIGATION_BAR && navigationHidden),
      )
      .sort((a, b) => systemLayer(a) - systemLayer(b))
      .flatMap((window) => this.family(window));
    this.visible = [...this.withWallpaper(visible), ...above];
    this.reachable = [...reachable, ...above];
    this.focus(
      this.reachable.findLast((window) => !hasFlag(window, Params.FLAG_NOT_FOCUSABLE)) ?? null,
    );
  }

  /** Puts the wallpaper beneath the top window that asks for it, where it hides all below. */
  private withWallpaper(windows: WindowClient[]): WindowClient[] {
    const index = windows.findLastIndex((window) => hasFlag(window, Params.FLAG_SHOW_WALLPAPER));
    if (index < 0) return windows;
    this.system.ui.showWallpaper();
    return [
      ...this.all.filter((each) => isWallpaper(each) && each.showing),
      ...windows.slice(index),
    ];
  }

  private applyBars(ruling: WindowClient | undefined): void {
    const before = this.bars;
    const bars = this.barsFor(ruling);
    this.ruling = ruling;
    if (Object.entries(bars).every(([key, value]) => before[key as keyof BarState] === value))
      return;
    this.bars = bars;
    this.system.ui.barsChanged();
    if (
      bars.statusHidden !== before.statusHidden ||
      bars.navigationHidden !== before.navigationHidden
    )
      this.screenChanged();
    const inForce =
      (bars.lightsOut ? SystemUiFlag.LOW_PROFILE : 0) |
      (bars.navigationHidden ? SystemUiFlag.HIDE_NAVIGATION : 0) |
      (bars.statusHidden ? SystemUiFlag.FULLSCREEN : 0);
    ruling?.systemUiChanged(inForce);
  }

  private focus(window: WindowClient | null): void {
    if (window === this.focused) return;
    if (this.focused && this.all.includes(this.focused)) this.focused.setFocused(false);
    this.focused = window;
    window?.setFocused(true);
  }
}

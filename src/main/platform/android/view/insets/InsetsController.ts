import { api, java, javaInterface, JavaObject } from '@vm';
import type { View } from '../View';
import { Kind } from './InsetsType';

export interface ControllableInsetsListener {
  onControllableInsetsChanged(controller: InsetsController, kinds: number): void;
}
export const ControllableInsetsListener = javaInterface<ControllableInsetsListener>(
  'android.view.WindowInsetsController$OnControllableInsetsChangedListener',
  {
    since: 30,
    methods: { onControllableInsetsChanged: '(Landroid/view/WindowInsetsController;I)V' },
  },
);

export const WindowInsetsController = javaInterface<Omit<InsetsController, keyof JavaObject>>(
  'android.view.WindowInsetsController',
  {
    since: 30,
    methods: {
      show: '(I)V',
      hide: '(I)V',
      getSystemBarsAppearance: '()I',
      setSystemBarsAppearance: '(II)V',
      getSystemBarsBehavior: '()I',
      setSystemBarsBehavior: '(I)V',
      addOnControllableInsetsChangedListener:
        '(Landroid/view/WindowInsetsController$OnControllableInsetsChangedListener;)V',
      removeOnControllableInsetsChangedListener:
        '(Landroid/view/WindowInsetsController$OnControllableInsetsChangedListener;)V',
    },
  },
);

/** Insets here change in one step, so a callback is never told of an animation. */
@java('android.view.WindowInsetsAnimation$Callback', { since: 30 })
export class InsetsAnimationCallback extends JavaObject {
  private dispatchMode = 0;

  @api('<init>(I)V') initInsetsAnimationCallback(dispatchMode: number): this {
    this.dispatchMode = dispatchMode;
    return this;
  }

  @api('()I') getDispatchMode(): number {
    return this.dispatchMode;
  }
}

/** Each `APPEARANCE_LIGHT_*`, with the `View.SYSTEM_UI_FLAG_*` that means the same. */
const LIGHT_BARS = [
  [0x8, 0x2000],
  [0x10, 0x10],
];
const FULLSCREEN = 0x4;
const HIDE_NAVIGATION = 0x2;
const IMMERSIVE = 0x800;
const IMMERSIVE_STICKY = 0x1000;
const BEHAVIOR_DEFAULT = 1;
const BEHAVIOR_TRANSIENT = 2;

/** What a window asks of the bars from level 30. The system hears of it as the older flags. */
@java('android.view.InsetsController', { hidden: true, implements: [WindowInsetsController] })
export class InsetsController extends JavaObject {
  private hiddenKinds = 0;
  private appearance = 0;
  private chosenAppearance = 0;
  private behavior = BEHAVIOR_DEFAULT;

  constructor(private readonly root: View) {
    super();
  }

  /** The flags that the window's views ask for, with what was asked here laid over them. */
  amend(requested: number): number {
    let flags = requested;
    for (const [light, flag] of LIGHT_BARS)
      if (this.chosenAppearance & light)
        flags = this.appearance & light ? flags | flag : flags & ~flag;
    if (this.hiddenKinds & Kind.STATUS) flags |= FULLSCREEN;
    if (this.hiddenKinds & Kind.NAVIGATION)
      flags |=
        HIDE_NAVIGATION | (this.behavior === BEHAVIOR_TRANSIENT ? IMMERSIVE_STICKY : IMMERSIVE);
    return flags;
  }

  show(kinds: number): void {
    this.hiddenKinds &= ~kinds;
    this.changed();
  }

  hide(kinds: number): void {
    this.hiddenKinds |= kinds;
    this.changed();
  }

  getSystemBarsAppearance(): number {
    return this.appearance;
  }

  setSystemBarsAppearance(appearance: number, mask: number): void {
    this.appearance = (this.appearance & ~mask) | (appearance & mask);
    this.chosenAppearance |= mask;
    this.changed();
  }

  getSystemBarsBehavior(): number {
    return this.behavior;
  }

  setSystemBarsBehavior(behavior: number): void {
    this.behavior = behavior;
    this.changed();
  }

  /** A listener is told at once, and never again: no bar here can be dragged by an app. */
  addOnControllableInsetsChangedListener(listener: ControllableInsetsListener): void {
    listener.onControllableInsetsChanged(this, 0);
  }

  removeOnControllableInsetsChangedListener(): void {}

  private changed(): void {
    this.root.viewRoot?.systemUiRequestChanged();
    this.root.invalidate();
  }
}

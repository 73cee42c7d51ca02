import { RenderNode } from '@android/graphics/RenderNode';
import { plugDisplay } from '@android/hardware/display/displays';
import { ExternalDisplay } from '@android/view/ExternalDisplay';
import { WindowLayoutParams } from '@android/view/WindowLayoutParams';
import { InvalidDisplayException } from '@android/view/WindowManager';
import type {
  ScreenInfo,
  WindowClient,
  WindowService,
  WindowSpace,
} from '@android/view/WindowService';
import { DISPLAY_SIZES, type DisplayModeName } from '@shared/second-display';
import type { VmProcess } from '@vm';
import type { System } from '../System';
import { hasFlag } from './window-policy';

const BLACK = 0xff000000 | 0;

/** A display that takes no input. It shows the windows that apps put there, and otherwise mirrors. */
export class SecondDisplay implements WindowService {
  readonly screen: ScreenInfo;
  private readonly root = new RenderNode();
  private windows: WindowClient[] = [];
  /** What the root was last recorded from. */
  private layers: unknown[] = [];

  constructor(
    private readonly system: System,
    readonly mode: DisplayModeName,
  ) {
    const { width, height, dpi } = DISPLAY_SIZES[mode];
    const statusBar = { left: 0, top: 0, right: width, bottom: 0 };
    this.screen = {
      width,
      height,
      dpi,
      glassDpi: dpi,
      rotation: 0,
      appWidth: width,
      appHeight: height,
      statusBar,
    };
  }

  add(window: WindowClient): void {
    if (this.system.secondDisplay !== this)
      throw new InvalidDisplayException(
        'Unable to add window -- the specified display can not be found',
      );
    this.windows.push(window);
  }

  remove(window: WindowClient): void {
    this.windows = this.windows.filter((each) => each !== window);
    this.updated();
  }

  removeAllOf(process: VmProcess): void {
    this.windows = this.windows.filter((each) => each.process !== process);
    this.updated();
  }

  spaceFor(): WindowSpace {
    const whole = { left: 0, top: 0, right: this.screen.width, bottom: this.screen.height };
    return { bounds: whole, content: whole, stable: whole };
  }

  updated(): void {
    this.system.composer.invalidate();
  }

  /** No activity runs here. */
  overrideTransition(): void {}

  /** @param builtIn What the device's own screen shows. */
  picture(builtIn: RenderNode) {
    const { width, height } = this.screen;
    const { screen, power } = this.system;
    const shown = power.screenOn ? this.windows.filter(({ showing }) => showing) : [];
    const layers = [screen.width, screen.height, ...shown];
    const picture = { root: this.root, width, height };
    if (
      layers.length === this.layers.length &&
      layers.every((each, at) => each === this.layers[at])
    )
      return picture;
    this.layers = layers;
    this.root.setPosition(0, 0, width, height);
    const canvas = this.root.beginRecording(width, height);
    canvas.drawColor(BLACK);
    for (const window of shown) {
      if (hasFlag(window, WindowLayoutParams.FLAG_DIM_BEHIND))
        canvas.drawColor(Math.round(window.params.dimAmount * 255) << 24);
      canvas.drawRenderNode(window.node);
    }
    if (shown.length === 0) {
      const scale = Math.min(width / screen.width, height / screen.height);
      canvas.translate((width - screen.width * scale) / 2, (height - screen.height * scale) / 2);
      canvas.scale(scale, scale);
      canvas.drawRenderNode(builtIn);
    }
    this.root.endRecording();
    return picture;
  }
}

let lastId = 0;

/** Each display that is plugged in has a new id, as on Android. */
export function setSecondDisplay(system: System, mode: DisplayModeName | null): void {
  if (mode === (system.secondDisplay?.mode ?? null)) return;
  const display = (system.secondDisplay = mode && new SecondDisplay(system, mode));
  plugDisplay(display && new ExternalDisplay(++lastId, display));
  system.composer.invalidate();
}

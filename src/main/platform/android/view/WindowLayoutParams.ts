import type { IBinder } from '@android/os/IBinder';
import type { CharSequence } from '@java/lang/CharSequence';
import { api, field, java, stringOf } from '@vm';
import { Kind, SYSTEM_BARS } from './insets/InsetsType';
import { LayoutParams } from './LayoutParams';

const OPAQUE = -1;
const UNDER_NAVIGATION_BAR = 0x200;
const UNDER_STATUS_BAR = 0x400;

/** What `copyFrom` copies, with the bit that reports a change to each. */
const CHANGE_BITS = {
  width: 1,
  height: 1,
  x: 1,
  y: 1,
  gravity: 1,
  horizontalWeight: 1,
  verticalWeight: 1,
  horizontalMargin: 1,
  verticalMargin: 1,
  type: 2,
  flags: 4,
  format: 8,
  windowAnimations: 0x10,
  dimAmount: 0x20,
  alpha: 0x80,
  memoryType: 0x100,
  softInputMode: 0x200,
  screenOrientation: 0x400,
  screenBrightness: 0x800,
  rotationAnimation: 0x1000,
  buttonBrightness: 0x2000,
  systemUiVisibility: 0x4000,
  layoutInDisplayCutoutMode: 1,
};

@java('android.view.WindowManager$LayoutParams', { newable: true })
export class WindowLayoutParams extends LayoutParams {
  static readonly FIRST_APPLICATION_WINDOW = 1;
  static readonly FIRST_SUB_WINDOW = 0x3e8;
  static readonly FIRST_SYSTEM_WINDOW = 0x7d0;
  static readonly FLAG_DRAWS_SYSTEM_BAR_BACKGROUNDS = -2147483648;
  static readonly FLAG_ALLOW_LOCK_WHILE_SCREEN_ON = 1;
  static readonly FLAG_DIM_BEHIND = 2;
  static readonly FLAG_BLUR_BEHIND = 4;
  static readonly FLAG_NOT_FOCUSABLE = 8;
  static readonly FLAG_NOT_TOUCHABLE = 0x10;
  static readonly FLAG_NOT_TOUCH_MODAL = 0x20;
  static readonly FLAG_TOUCHABLE_WHEN_WAKING = 0x40;
  static readonly FLAG_KEEP_SCREEN_ON = 0x80;
  static readonly FLAG_LAYOUT_IN_SCREEN = 0x100;
  static readonly FLAG_LAYOUT_NO_LIMITS = 0x200;
  static readonly FLAG_FULLSCREEN = 0x400;
  static readonly FLAG_FORCE_NOT_FULLSCREEN = 0x800;
  static readonly FLAG_DITHER = 0x1000;
  static readonly FLAG_SECURE = 0x2000;
  static readonly FLAG_SCALED = 0x4000;
  static readonly FLAG_IGNORE_CHEEK_PRESSES = 0x8000;
  static readonly FLAG_LAYOUT_INSET_DECOR = 0x10000;
  static readonly FLAG_ALT_FOCUSABLE_IM = 0x20000;
  static readonly FLAG_WATCH_OUTSIDE_TOUCH = 0x40000;
  static readonly FLAG_SHOW_WHEN_LOCKED = 0x80000;
  static readonly FLAG_SHOW_WALLPAPER = 0x100000;
  static readonly FLAG_TURN_SCREEN_ON = 0x200000;
  static readonly FLAG_DISMISS_KEYGUARD = 0x400000;
  static readonly FLAG_SPLIT_TOUCH = 0x800000;
  static readonly FLAG_HARDWARE_ACCELERATED = 0x1000000;
  static readonly FLAG_LAYOUT_IN_OVERSCAN = 0x2000000;
  static readonly FLAG_TRANSLUCENT_STATUS = 0x4000000;
  static readonly FLAG_TRANSLUCENT_NAVIGATION = 0x8000000;
  static readonly FLAG_LOCAL_FOCUS_MODE = 0x10000000;
  static readonly FLAG_LAYOUT_ATTACHED_IN_DECOR = 0x40000000;
  static readonly LAST_APPLICATION_WINDOW = 0x63;
  static readonly LAST_SUB_WINDOW = 0x7cf;
  static readonly LAST_SYSTEM_WINDOW = 0xbb7;
  static readonly SOFT_INPUT_ADJUST_UNSPECIFIED = 0;
  static readonly SOFT_INPUT_STATE_UNSPECIFIED = 0;
  static readonly SOFT_INPUT_STATE_UNCHANGED = 1;
  static readonly SOFT_INPUT_STATE_HIDDEN = 2;
  static readonly SOFT_INPUT_STATE_ALWAYS_HIDDEN = 3;
  static readonly SOFT_INPUT_STATE_VISIBLE = 4;
  static readonly SOFT_INPUT_STATE_ALWAYS_VISIBLE = 5;
  static readonly SOFT_INPUT_MASK_STATE = 0xf;
  static readonly SOFT_INPUT_ADJUST_RESIZE = 0x10;
  static readonly SOFT_INPUT_ADJUST_PAN = 0x20;
  static readonly SOFT_INPUT_ADJUST_NOTHING = 0x30;
  static readonly SOFT_INPUT_MASK_ADJUST = 0xf0;
  static readonly SOFT_INPUT_IS_FORWARD_NAVIGATION = 0x100;
  static readonly SOFT_INPUT_MODE_CHANGED = 0x200;
  static readonly TYPE_BASE_APPLICATION = 1;
  static readonly TYPE_APPLICATION = 2;
  static readonly TYPE_CHANGED = 2;
  static readonly TYPE_APPLICATION_STARTING = 3;
  static readonly TYPE_DRAWN_APPLICATION = 4;
  static readonly TYPE_APPLICATION_PANEL = 0x3e8;
  static readonly TYPE_APPLICATION_MEDIA = 0x3e9;
  static readonly TYPE_APPLICATION_SUB_PANEL = 0x3ea;
  static readonly TYPE_APPLICATION_ATTACHED_DIALOG = 0x3eb;
  static readonly TYPE_STATUS_BAR = 0x7d0;
  static readonly TYPE_SEARCH_BAR = 0x7d1;
  static readonly TYPE_PHONE = 0x7d2;
  static readonly TYPE_SYSTEM_ALERT = 0x7d3;
  static readonly TYPE_TOAST = 0x7d5;
  static readonly TYPE_SYSTEM_OVERLAY = 0x7d6;
  static readonly TYPE_PRIORITY_PHONE = 0x7d7;
  static readonly TYPE_SYSTEM_DIALOG = 0x7d8;
  static readonly TYPE_KEYGUARD_DIALOG = 0x7d9;
  static readonly TYPE_SYSTEM_ERROR = 0x7da;
  static readonly TYPE_INPUT_METHOD = 0x7db;
  static readonly TYPE_INPUT_METHOD_DIALOG = 0x7dc;
  static readonly TYPE_WALLPAPER = 0x7dd;
  static readonly TYPE_STATUS_BAR_PANEL = 0x7de;
  static readonly TYPE_PRIVATE_PRESENTATION = 0x7ee;
  static readonly TYPE_ACCESSIBILITY_OVERLAY = 0x7f0;
  static readonly TYPE_APPLICATION_OVERLAY = 0x7f6;

  @field('I') x = 0;
  @field('I') y = 0;
  @field('I') type = 2;
  @field('I') flags = 0;
  @field('I') format = OPAQUE;
  @field('I') gravity = 0;
  @field('F') horizontalWeight = 0;
  @field('F') verticalWeight = 0;
  @field('F') horizontalMargin = 0;
  @field('F') verticalMargin = 0;
  @field('I') windowAnimations = 0;
  @field('F') alpha = 1;
  @field('F') dimAmount = 1;
  @field('I') memoryType = 0;
  @field('I', { since: 3 }) softInputMode = 0;
  @field('I', { since: 3 }) screenOrientation = -1;
  @field('F', { since: 3 }) screenBrightness = -1;
  @field('F', { since: 8 }) buttonBrightness = -1;
  @field('I', { since: 18 }) rotationAnimation = 0;
  @field('I', { since: 11 }) systemUiVisibility = 0;
  @field('I', { since: 28 }) layoutInDisplayCutoutMode = 0;
  @field('F', { since: 21 }) preferredRefreshRate = 0;
  @field('I', { since: 23 }) preferredDisplayModeId = 0;
  @field('Landroid/os/IBinder;') token: IBinder | null = null;
  @field('Ljava/lang/String;') packageName: string | null = null;
  private title = '';

  constructor(width = LayoutParams.MATCH_PARENT, height = LayoutParams.MATCH_PARENT) {
    super(width, height);
  }

  @api('<init>(I)V')
  @api('<init>(II)V')
  @api('<init>(III)V')
  initWindowLayoutParams(type: number, flags = 0, format = OPAQUE): this {
    this.type = type;
    this.flags = flags;
    this.format = format;
    return this;
  }

  @api('<init>(IIIII)V')
  initWindowLayoutParamsSized(
    width: number,
    height: number,
    type: number,
    flags: number,
    format: number,
  ): this {
    return this.initLayoutParams(width, height).initWindowLayoutParams(type, flags, format);
  }

  @api('<init>(IIIIIII)V')
  initWindowLayoutParamsPlaced(
    width: number,
    height: number,
    x: number,
    y: number,
    type: number,
    flags: number,
    format: number,
  ): this {
    this.x = x;
    this.y = y;
    return this.initWindowLayoutParamsSized(width, height, type, flags, format);
  }

  @api('()Ljava/lang/CharSequence;') getTitle(): CharSequence {
    return this.title;
  }

  @api('(Ljava/lang/CharSequence;)V') setTitle(title: CharSequence | null): void {
    this.title = title === null ? '' : stringOf(title);
  }

  @api('(Landroid/view/WindowManager$LayoutParams;)I') copyFrom(
    source: WindowLayoutParams,
  ): number {
    let changes = source.title === this.title ? 0 : 0x40;
    for (const name of Object.keys(CHANGE_BITS) as (keyof typeof CHANGE_BITS)[]) {
      if (this[name] !== source[name]) changes |= CHANGE_BITS[name];
      this[name] = source[name];
    }
    this.title = source.title;
    this.token ??= source.token;
    this.packageName ??= source.packageName;
    return changes;
  }

  @api('(I)Z', { since: 3 }) static mayUseInputMethod(flags: number): boolean {
    const { FLAG_NOT_FOCUSABLE, FLAG_ALT_FOCUSABLE_IM } = WindowLayoutParams;
    return !(flags & FLAG_NOT_FOCUSABLE) === !(flags & FLAG_ALT_FOCUSABLE_IM);
  }

  @api('()I', { since: 30 }) getFitInsetsTypes(): number {
    return this.flags & WindowLayoutParams.FLAG_LAYOUT_IN_SCREEN ? 0 : SYSTEM_BARS;
  }

  @api('(I)V', { since: 30 }) setFitInsetsTypes(kinds: number): void {
    const under =
      (kinds & Kind.STATUS ? 0 : UNDER_STATUS_BAR) |
      (kinds & Kind.NAVIGATION ? 0 : UNDER_NAVIGATION_BAR);
    this.systemUiVisibility =
      (this.systemUiVisibility & ~(UNDER_STATUS_BAR | UNDER_NAVIGATION_BAR)) | under;
  }
}

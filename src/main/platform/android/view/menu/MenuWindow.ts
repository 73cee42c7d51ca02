import { alertPanel, alertTheme } from '@android/app/alert/alert-panel';
import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import { R } from '@android/R';
import { FrameLayout } from '@android/widget/FrameLayout';
import { java } from '@vm';
import { Gravity } from '../Gravity';
import { KeyEvent } from '../KeyEvent';
import { MeasureSpec } from '../MeasureSpec';
import { MotionEvent } from '../MotionEvent';
import type { View } from '../View';
import { detached, dipToPixels, lookOf, themed, themeOf } from '../window/furniture';
import { leastDialogWidth } from '../window/window-theme';
import { WindowLayoutParams as Params } from '../WindowLayoutParams';
import type { WindowManager } from '../WindowManager';
import { windowService } from '../WindowService';
import { menuGrid, menuList } from './menu-views';
import type { MenuEntry } from './MenuEntry';
import type { MenuModel } from './MenuModel';

const TRANSLUCENT = -3;
const LEAST_POPUP_WIDTH = 196;

/** The root view of a menu's window, which the back and menu keys or a touch outside close. */
@java('com.android.internal.view.menu.MenuFrame', { hidden: true })
class MenuFrame extends FrameLayout {
  menu!: MenuModel;

  override dispatchKeyEvent(event: KeyEvent): boolean {
    const keyCode = event.getKeyCode();
    if (keyCode === KeyEvent.KEYCODE_BACK || keyCode === KeyEvent.KEYCODE_MENU) {
      if (event.getAction() === KeyEvent.ACTION_UP) this.menu.close();
      return true;
    }
    if (super.dispatchKeyEvent(event)) return true;
    return (
      event.getAction() === KeyEvent.ACTION_DOWN && this.menu.performShortcut(keyCode, event, 0)
    );
  }

  override dispatchTouchEvent(event: MotionEvent): boolean {
    const [x, y] = [event.getX(), event.getY()];
    const outside = x < 0 || y < 0 || x >= this.getWidth() || y >= this.getHeight();
    if (!outside || event.getAction() !== MotionEvent.ACTION_DOWN)
      return super.dispatchTouchEvent(event);
    this.menu.close();
    return true;
  }
}

function frameAround(content: View, menu: MenuModel, context: Context): MenuFrame {
  const frame = new MenuFrame().initFrameLayout(context);
  frame.menu = menu;
  frame.addView(content);
  return frame;
}

/** The window in which a menu shows. Showing another part of the menu replaces what it showed. */
export class MenuWindow {
  private shown: { frame: MenuFrame; manager: WindowManager } | null = null;

  get isShowing(): boolean {
    return this.shown !== null;
  }

  /** Along the bottom of the screen, as the menu key opens it where there is no action bar. */
  showPanel(host: View, menu: MenuModel, custom: View | null = null): void {
    const { context } = menu;
    const items = menu.visibleItems();
    if (custom) {
      this.showAtBottom(host, menu, detached(custom), context, Params.WRAP_CONTENT);
    } else if (lookOf(context) === 'classic') {
      // The classic panel is dark under every theme.
      const dark = themed(context, R.style.Theme_Black);
      const showMore = (rest: MenuEntry[]) => {
        const light = themed(context, R.style.Theme_Light);
        const list = menuList(light, rest);
        list.setBackgroundResource(R.color.white);
        this.showAtBottom(host, menu, list, dark, dipToPixels(context, 296));
      };
      this.showAtBottom(host, menu, menuGrid(dark, items, showMore), dark, Params.MATCH_PARENT);
    } else {
      this.showAtBottom(host, menu, menuList(context, items), context, dipToPixels(context, 250));
    }
  }

  /** In the middle of the screen, under the menu's header. */
  showDialog(host: View, menu: MenuModel): void {
    const context = themed(menu.context, alertTheme(menu.context, 0));
    const classic = lookOf(context) === 'classic';
    const list = menuList(
      classic ? themed(context, R.style.Theme_Light) : context,
      menu.visibleItems(),
    );
    const { title, icon, view } = menu.header;
    const panel = alertPanel(context, {
      title,
      icon,
      customTitle: view && detached(view),
      list,
      message: null,
      view: null,
      buttons: [],
    });
    const frame = frameAround(panel, menu, context);
    const theme = themeOf(context);
    frame.setBackground(theme.drawable('windowBackground'));
    frame.setElevation(theme.dimension('windowElevation', 0));
    const params = new Params(
      leastDialogWidth(context) || dipToPixels(context, 320),
      Params.WRAP_CONTENT,
    );
    params.gravity = Gravity.CENTER;
    params.flags = Params.FLAG_DIM_BEHIND;
    params.dimAmount = theme.float('backgroundDimAmount', 0.6);
    this.show(host, frame, params);
  }

  /** Beside `anchor`: below it where there is room, and otherwise above. */
  showPopup(anchor: View, menu: MenuModel, items: MenuEntry[], options: PopupOptions = {}): void {
    const { context = menu.context, styleAttribute = R.attr.popupMenuStyle, alignRight } = options;
    const style = styledAttributes(context, null, styleAttribute, options.style);
    const frame = frameAround(menuList(context, items, menu !== menu.root), menu, context);
    frame.setBackground(style.drawable('popupBackground'));
    frame.setElevation(style.dimension('popupElevation', 0));
    frame.setMinimumWidth(dipToPixels(context, LEAST_POPUP_WIDTH));

    const { appWidth, appHeight } = windowService().screen;
    const statusBar = dipToPixels(context, 25);
    const widest = Math.min(appWidth, Math.max(appWidth >> 1, dipToPixels(context, 320)));
    const unbounded = MeasureSpec.makeMeasureSpec(0, MeasureSpec.UNSPECIFIED);
    frame.measure(unbounded, unbounded);
    const width = Math.min(frame.getMeasuredWidth(), widest);

    const location = new Int32Array(2);
    anchor.getLocationOnScreen(location);
    const overlap = style.boolean('overlapAnchor', false) ? anchor.getHeight() : 0;
    const below =
      location[1] + anchor.getHeight() - overlap + style.pixelOffset('dropDownVerticalOffset', 0);
    const above = location[1] + overlap;
    const fitsBelow = appHeight - below >= Math.min(frame.getMeasuredHeight(), above - statusBar);
    const height = Math.min(
      frame.getMeasuredHeight(),
      fitsBelow ? appHeight - below : above - statusBar,
    );
    const left = alignRight ? location[0] + anchor.getWidth() - width : location[0];

    const params = new Params(width, height);
    params.gravity = Gravity.TOP | Gravity.LEFT;
    params.type = Params.TYPE_APPLICATION_PANEL;
    params.token = anchor.getWindowToken();
    params.flags = Params.FLAG_LAYOUT_IN_SCREEN;
    params.x = Math.max(
      0,
      Math.min(left, appWidth - width) + style.pixelOffset('dropDownHorizontalOffset', 0),
    );
    params.y = fitsBelow ? below : above - height;
    this.show(anchor, frame, params);
  }

  /** Says whether it was showing. */
  dismiss(): boolean {
    const { shown } = this;
    this.shown = null;
    shown?.manager.removeView(shown.frame);
    return shown !== null;
  }

  private showAtBottom(
    host: View,
    menu: MenuModel,
    content: View,
    context: Context,
    width: number,
  ): void {
    const frame = frameAround(content, menu, context);
    frame.setBackground(themeOf(context).drawable('panelBackground'));
    const params = new Params(width, Params.WRAP_CONTENT);
    params.gravity = Gravity.BOTTOM | Gravity.CENTER_HORIZONTAL;
    this.show(host, frame, params);
  }

  private show(host: View, frame: MenuFrame, params: Params): void {
    this.dismiss();
    if (host.getWindowToken() === null) return;
    params.format = TRANSLUCENT;
    params.setTitle('Menu');
    const manager = host.getContext().getSystemService('window') as WindowManager;
    manager.addView(frame, params);
    this.shown = { frame, manager };
  }
}

export interface PopupOptions {
  context?: Context;
  styleAttribute?: number;
  style?: number;
  alignRight?: boolean;
}

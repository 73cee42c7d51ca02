import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import { Handler } from '@android/os/Handler';
import { R } from '@android/R';
import { ImageButton } from '@android/widget/ImageButton';
import { LinearLayoutParams, type LinearLayout } from '@android/widget/LinearLayout';
import type { CharSequence } from '@java/lang/CharSequence';
import { java } from '@vm';
import { ActionMode, type ActionModeCallback } from '../ActionMode';
import { LayoutParams } from '../LayoutParams';
import type { MenuEntry } from '../menu/MenuEntry';
import { MenuModel, type MenuOwner, type SubMenuModel } from '../menu/MenuModel';
import { MenuInflater } from '../MenuInflater';
import type { View } from '../View';
import type { DecoratedWindow } from '../window/DecoratedWindow';
import { detached, onClick, setShown, themed, themeOf } from '../window/furniture';
import { ActionButtons } from './ActionButtons';
import { barRow, CustomSlot, Titles } from './bar-views';

const { MATCH_PARENT, WRAP_CONTENT } = LayoutParams;

/** An action mode whose bar stands in for the action bar, or above a window that has none. */
@java('com.android.internal.view.StandaloneActionMode', { hidden: true })
class BarActionMode extends ActionMode implements MenuOwner {
  view!: LinearLayout;
  private context!: Context;
  private callback: ActionModeCallback | null = null;
  private onFinished!: () => void;
  private menu!: MenuModel;
  private actions!: ActionButtons;
  private titles!: Titles;
  private slot!: CustomSlot;
  private title: CharSequence | null = null;
  private subtitle: CharSequence | null = null;
  private refreshPosted = false;

  initBarActionMode(
    windowContext: Context,
    callback: ActionModeCallback,
    onFinished: () => void,
  ): this {
    const theme = themeOf(windowContext);
    const context = themed(
      windowContext,
      theme.resourceId('actionBarTheme', 0) || theme.resourceId('actionBarWidgetTheme', 0),
    );
    const style = styledAttributes(context, null, R.attr.actionModeStyle);
    this.context = context;
    this.callback = callback;
    this.onFinished = onFinished;
    this.menu = new MenuModel().initMenuModel(context, this);
    this.actions = new ActionButtons(context, context, () => this.actions.showOverflow());
    this.titles = new Titles(
      context,
      style.resourceId('titleTextStyle', 0),
      style.resourceId('subtitleTextStyle', 0),
    );
    this.slot = new CustomSlot().initViewGroup(context);
    const done = new ImageButton().initImageButton(
      context,
      null,
      R.attr.actionModeCloseButtonStyle,
    );
    onClick(done, () => this.finish());

    this.view = barRow(context);
    this.view.setBackground(style.drawable('background'));
    this.view.setLayoutParams(
      new LinearLayoutParams(MATCH_PARENT, theme.pixelSize('actionBarSize', 0)),
    );
    this.view.addViewWithParams(done, new LinearLayoutParams(WRAP_CONTENT, MATCH_PARENT));
    this.view.addViewWithParams(this.titles.view, new LinearLayoutParams(0, WRAP_CONTENT, 1));
    this.view.addViewWithParams(this.slot, new LinearLayoutParams(0, MATCH_PARENT, 1));
    this.view.addViewWithParams(
      this.actions.view,
      new LinearLayoutParams(WRAP_CONTENT, MATCH_PARENT),
    );
    this.setCustomView(null);
    return this;
  }

  getTitle(): CharSequence | null {
    return this.title;
  }

  setTitle(title: CharSequence | null): void {
    this.title = title;
    this.titles.set(title, this.subtitle);
  }

  setTitleResource(id: number): void {
    this.setTitle(this.context.getString(id));
  }

  getSubtitle(): CharSequence | null {
    return this.subtitle;
  }

  setSubtitle(subtitle: CharSequence | null): void {
    this.subtitle = subtitle;
    this.titles.set(this.title, subtitle);
  }

  setSubtitleResource(id: number): void {
    this.setSubtitle(this.context.getString(id));
  }

  getCustomView(): View | null {
    return this.slot.getChildAt(0);
  }

  setCustomView(view: View | null): void {
    this.slot.hold(view);
    setShown(this.slot, view !== null);
    setShown(this.titles.view, view === null);
  }

  getMenu(): MenuModel {
    return this.menu;
  }

  getMenuInflater(): MenuInflater {
    return new MenuInflater().initMenuInflater(this.context);
  }

  invalidate(): void {
    this.callback?.onPrepareActionMode(this, this.menu);
  }

  finish(): void {
    const { callback } = this;
    if (!callback) return;
    this.callback = null;
    this.closeMenu();
    callback.onDestroyActionMode(this);
    this.onFinished();
  }

  itemSelected(item: MenuEntry): boolean {
    return this.callback?.onActionItemClicked(this, item) ?? false;
  }

  showSubMenu(menu: SubMenuModel): void {
    this.actions.showSubMenu(menu);
  }

  closeMenu(): void {
    this.actions.popup.dismiss();
  }

  menuChanged(): void {
    if (this.refreshPosted) return;
    this.refreshPosted = true;
    new Handler().initHandler().schedule(() => {
      this.refreshPosted = false;
      this.actions.show(this.menu);
    });
  }
}

/** A window's action modes, of which there is one at a time. */
export class ActionModes {
  current: ActionMode | null = null;

  constructor(private readonly window: DecoratedWindow) {}

  start(callback: ActionModeCallback): ActionMode | null {
    this.current?.finish();
    // A support library draws its own, and then tells when it ends.
    const own = this.window.callback?.onWindowStartingActionMode(callback);
    const mode = own ?? this.startBar(callback);
    if (mode) this.window.callback?.onActionModeStarted(mode);
    return mode;
  }

  /** What the back key does here, if anything. */
  backAction(): (() => void) | null {
    const { current } = this;
    return current && (() => current.finish());
  }

  private startBar(callback: ActionModeCallback): ActionMode | null {
    const { window } = this;
    const covered = window.peekActionBar();
    const wasShowing = covered?.isShowing();
    const mode = new BarActionMode().initBarActionMode(window.getContext(), callback, () => {
      this.current = null;
      detached(mode.view);
      if (wasShowing) covered?.show();
      window.callback?.onActionModeFinished(mode);
    });
    if (!callback.onCreateActionMode(mode, mode.getMenu())) return null;
    this.current = mode;
    mode.invalidate();
    covered?.hide();
    window.frame.addViewAt(mode.view, 0);
    return mode;
  }
}

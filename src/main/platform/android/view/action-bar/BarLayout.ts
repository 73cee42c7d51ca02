import { ActionBar } from '@android/app/ActionBar';
import type { Context } from '@android/content/Context';
import type { StyledAttributes } from '@android/content/res/StyledAttributes';
import { systemResource } from '@android/content/res/system-resources';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { R } from '@android/R';
import { ScaleType } from '@android/widget/image-scaling';
import { ImageView } from '@android/widget/ImageView';
import { LinearLayoutParams, type LinearLayout } from '@android/widget/LinearLayout';
import type { CharSequence } from '@java/lang/CharSequence';
import { LayoutParams } from '../LayoutParams';
import type { View } from '../View';
import { dipToPixels, lookOf, onClick, setShown, systemId, themeOf } from '../window/furniture';
import { barRow, CustomSlot, Titles } from './bar-views';

const { MATCH_PARENT, WRAP_CONTENT } = LayoutParams;

/** All that decides what the bar's first row shows, but for its menu. */
export interface BarState {
  options: number;
  title: CharSequence | null;
  subtitle: CharSequence | null;
  icon: Drawable | null;
  logo: Drawable | null;
  upIndicator: Drawable | null;
  homeEnabled: boolean;
  homeDescription: CharSequence | null;
  customView: View | null;
  /** An action view that takes the place of the title and the custom view. */
  expandedView: View | null;
}

/**
 * The first row of an action bar. Holo joins the caret, the icon and the title into one button;
 * Material makes a button of the arrow alone.
 */
export class BarLayout {
  readonly view: LinearLayout;
  readonly slot: CustomSlot;
  /** Where the window's progress indicators go. */
  readonly progress: LinearLayout;
  /** Where the drop-down list of `NAVIGATION_MODE_LIST` goes. */
  readonly navigation: LinearLayout;
  private readonly lead: LinearLayout;
  private readonly home: View;
  private readonly up: ImageView;
  private readonly icon: ImageView;
  private readonly titles: Titles;
  private readonly material: boolean;
  private readonly contentInset: number;

  constructor(
    private readonly context: Context,
    style: StyledAttributes,
    actions: View,
    onHome: () => void,
  ) {
    const dip = (size: number) => dipToPixels(context, size);
    this.material = lookOf(context) === 'material';
    this.contentInset = style.pixelSize('contentInsetStart', 0);
    this.up = new ImageView().initImageView(context);
    this.up.setId(systemId('up'));
    this.up.setScaleType(ScaleType.CENTER);
    this.icon = new ImageView().initImageView(context);
    this.icon.setId(R.id.home);
    this.icon.setAdjustViewBounds(true);
    this.icon.setPadding(0, dip(8), dip(this.material ? 8 : 4), dip(8));
    this.titles = new Titles(
      context,
      style.resourceId('titleTextStyle', 0),
      style.resourceId('subtitleTextStyle', 0),
    );
    this.titles.view.setPadding(0, 0, dip(8), 0);

    const upParams = new LinearLayoutParams(this.material ? dip(56) : WRAP_CONTENT, MATCH_PARENT);
    upParams.rightMargin = this.material ? this.contentInset : -dip(4);
    this.lead = barRow(context);
    this.lead.addViewWithParams(this.up, upParams);
    this.lead.addViewWithParams(this.icon, new LinearLayoutParams(WRAP_CONTENT, MATCH_PARENT));
    this.lead.addView(this.titles.view);
    this.home = this.material ? this.up : this.lead;
    this.home.setBackground(themeOf(context).drawable('actionBarItemBackground'));
    onClick(this.home, onHome);

    this.slot = new CustomSlot().initViewGroup(context);
    const content = barRow(context);
    content.addViewWithParams(this.lead, new LinearLayoutParams(WRAP_CONTENT, MATCH_PARENT));
    this.navigation = barRow(context);
    content.addView(this.navigation);
    content.addViewWithParams(this.slot, new LinearLayoutParams(0, MATCH_PARENT, 1));
    this.progress = barRow(context);
    this.view = barRow(context);
    this.view.setId(systemId('action_bar'));
    this.view.addViewWithParams(content, new LinearLayoutParams(0, MATCH_PARENT, 1));
    this.view.addView(this.progress);
    this.view.addViewWithParams(actions, new LinearLayoutParams(WRAP_CONTENT, MATCH_PARENT));
  }

  update(state: BarState): void {
    const { context, material } = this;
    const has = (option: number) => (state.options & option) !== 0;
    const expanded = state.expandedView !== null;
    const showsUp = has(ActionBar.DISPLAY_HOME_AS_UP) || expanded;
    const showsTitle = has(ActionBar.DISPLAY_SHOW_TITLE) && !expanded;
    const picture = (has(ActionBar.DISPLAY_USE_LOGO) && state.logo) || state.icon;
    const showsIcon = has(ActionBar.DISPLAY_SHOW_HOME) && picture !== null;

    if (showsUp)
      this.up.setImageDrawable(state.upIndicator ?? themeOf(context).drawable('homeAsUpIndicator'));
    setShown(this.up, showsUp);
    this.icon.setImageDrawable(picture);
    setShown(this.icon, showsIcon);
    this.titles.set(state.title, state.subtitle);
    setShown(this.titles.view, showsTitle);
    const holoInset = showsIcon || showsTitle ? dipToPixels(context, 12) : 0;
    this.lead.setPadding(showsUp ? 0 : material ? this.contentInset : holoInset, 0, 0, 0);

    const pressable = showsUp || state.homeEnabled;
    this.home.setClickable(pressable);
    this.home.setFocusable(pressable);
    const purpose = systemResource(showsUp ? 'string/navigate_up' : 'string/navigate_home');
    this.home.setContentDescription(
      pressable ? (state.homeDescription ?? context.getText(purpose)) : null,
    );
    this.slot.hold(
      state.expandedView ?? (has(ActionBar.DISPLAY_SHOW_CUSTOM) ? state.customView : null),
    );
  }
}

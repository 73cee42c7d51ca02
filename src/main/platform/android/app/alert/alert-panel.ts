/** The views of an alert, which dialogs and menus share. */
import type { Context } from '@android/content/Context';
import { styledAttributes } from '@android/content/res/StyledAttributes';
import { systemResource } from '@android/content/res/system-resources';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import { R } from '@android/R';
import { LayoutParams } from '@android/view/LayoutParams';
import type { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';
import {
  dipToPixels,
  inflate,
  lookOf,
  onClick,
  part,
  setShown,
  themeOf,
} from '@android/view/window/furniture';
import type { ImageView } from '@android/widget/ImageView';
import type { LinearLayout } from '@android/widget/LinearLayout';
import type { TextView } from '@android/widget/TextView';
import { lengthOf, type CharSequence } from '@java/lang/CharSequence';
import { positiveButtonLast } from '@rules/look';

const { MATCH_PARENT, WRAP_CONTENT } = LayoutParams;
export const BUTTON_IDS = [R.id.button1, R.id.button2, R.id.button3];

/** The themes of `AlertDialog.THEME_TRADITIONAL` and the constants after it. */
const NUMBERED_THEMES = [
  'Theme',
  'Theme.Holo',
  'Theme.Holo.Light',
  'Theme.DeviceDefault',
  'Theme.DeviceDefault.Light',
];

export interface AlertButton {
  text: CharSequence | null;
  press(): void;
}

export interface AlertContent {
  title: CharSequence | null;
  icon: Drawable | null;
  customTitle: View | null;
  message: CharSequence | null;
  list: View | null;
  view: View | null;
  /** A light body, in the classic look. */
  inverse?: boolean;
  /** Positive, negative, neutral. */
  buttons: (AlertButton | undefined)[];
}

/** The theme that an alert's constructor means by `theme`: a style, a numbered one, or the default. */
export function alertTheme(context: Context, theme: number): number {
  const numbered = theme > 0 ? NUMBERED_THEMES[theme - 1] : undefined;
  if (numbered) return systemResource(`style/${numbered}.Dialog.Alert`);
  return theme >>> 24 !== 0 ? theme : themeOf(context).resourceId('alertDialogTheme', 0);
}

/** One of the layouts that the theme's `alertDialogStyle` names. */
export function alertLayout(context: Context, attribute: string): number {
  const own = styledAttributes(context, null, R.attr.alertDialogStyle).resourceId(attribute, 0);
  // An app's own style need not extend the system's.
  return (
    own ||
    styledAttributes(context, null, 0, systemResource('style/AlertDialog')).resourceId(attribute, 0)
  );
}

const hasText = (text: CharSequence | null | undefined) => text != null && lengthOf(text) > 0;

export function alertPanel(context: Context, content: AlertContent): View {
  const panel = inflate(context, alertLayout(context, 'layout'));
  const titled = fillTitle(panel, content);
  fillBody(context, panel, content, titled);
  fillButtons(context, panel, content);
  return panel;
}

export function showAlertIcon(panel: View, icon: Drawable | null): void {
  const image = part<ImageView | null>(panel, 'icon');
  image?.setImageDrawable(icon);
  if (image) setShown(image, icon !== null);
}

function fillTitle(panel: View, { title, icon, customTitle }: AlertContent): boolean {
  const top = part<ViewGroup>(panel, 'topPanel');
  part<TextView>(panel, 'alertTitle').setText(title);
  showAlertIcon(panel, icon);
  if (customTitle) {
    setShown(part(panel, 'title_template'), false);
    top.addViewAtWithParams(customTitle, 0, new LayoutParams(MATCH_PARENT, WRAP_CONTENT));
  }
  const titled = customTitle !== null || hasText(title);
  setShown(top, titled);
  return titled;
}

function fillBody(
  context: Context,
  panel: View,
  { message, list, view, inverse }: AlertContent,
  titled: boolean,
): void {
  const look = lookOf(context);
  const body = part<ViewGroup>(panel, 'contentPanel');
  const text = part<TextView>(panel, 'message');
  text.setText(message);
  if (message === null && list) {
    body.removeAllViews();
    body.addViewWithParams(list, new LayoutParams(MATCH_PARENT, WRAP_CONTENT));
    if (look === 'classic') body.setBackgroundResource(R.color.white);
  }
  if (look === 'material' && !titled) {
    if (message !== null) body.setPadding(0, dipToPixels(context, 18), 0, 0);
    else body.setPadding(0, dipToPixels(context, 8), 0, dipToPixels(context, 8));
  }
  setShown(body, message !== null || list !== null);

  if (view)
    part<ViewGroup>(panel, 'custom').addViewWithParams(
      view,
      new LayoutParams(MATCH_PARENT, MATCH_PARENT),
    );
  setShown(part(panel, 'customPanel'), view !== null);
  const divider = part<View | null>(panel, 'titleDivider');
  const underlined = message !== null || view !== null || (list !== null && look !== 'classic');
  if (divider) setShown(divider, underlined);
  if (look === 'classic' && inverse) {
    for (const name of ['contentPanel', 'customPanel'])
      part(panel, name).setBackgroundResource(R.color.white);
    text.setTextColor(context.getResources().getColor(R.color.black));
  }
}

function fillButtons(context: Context, panel: View, { buttons }: AlertContent): void {
  const bar = part<ViewGroup>(panel, 'buttonPanel');
  const views = BUTTON_IDS.map((id) => bar.findViewById(id) as TextView);
  views.forEach((view, index) => {
    const button = buttons[index];
    setShown(view, hasText(button?.text));
    if (!button) return;
    view.setText(button.text);
    onClick(view, button.press);
  });
  const count = buttons.filter((button) => hasText(button?.text)).length;
  setShown(bar, count > 0);

  const look = lookOf(context);
  const row = views[0].getParent() as LinearLayout;
  // A lone classic button takes the middle half of its bar.
  if (look === 'classic' && count === 1) row.setWeightSum(2);
  if (look === 'holo' && !positiveButtonLast()) {
    row.removeAllViews();
    for (const index of [0, 2, 1]) row.addView(views[index]);
  }
}

import type { Context } from '@android/content/Context';
import {
  BUTTON_NEGATIVE,
  BUTTON_NEUTRAL,
  BUTTON_POSITIVE,
  type DialogClickListener,
  type OnCancelListener,
} from '@android/content/DialogInterface';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { Bundle } from '@android/os/Bundle';
import { Message } from '@android/os/Message';
import { TypedValue } from '@android/util/TypedValue';
import type { View } from '@android/view/View';
import type { ViewGroup } from '@android/view/ViewGroup';
import { Window } from '@android/view/Window';
import { part } from '@android/view/window/furniture';
import type { Button } from '@android/widget/Button';
import type { ListView } from '@android/widget/ListView';
import type { TextView } from '@android/widget/TextView';
import type { CharSequence } from '@java/lang/CharSequence';
import { IllegalArgumentException } from '@java/lang/exceptions';
import { api, java } from '@vm';
import {
  alertPanel,
  alertTheme,
  BUTTON_IDS,
  showAlertIcon,
  type AlertContent,
} from './alert/alert-panel';
import { Dialog } from './Dialog';

@java('android.app.AlertDialog')
export class AlertDialog extends Dialog {
  private readonly content: AlertContent & { list: ListView | null } = {
    title: null,
    icon: null,
    customTitle: null,
    message: null,
    list: null,
    view: null,
    buttons: [],
  };
  private viewSpacing: [number, number, number, number] | null = null;
  /** The views, once `onCreate` has made them. */
  private panel: View | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;I)V')
  initAlertDialog(context: Context, theme = 0): this {
    this.initDialog(context, alertTheme(context, theme));
    this.window.requestFeature(Window.FEATURE_NO_TITLE);
    return this;
  }

  @api('<init>(Landroid/content/Context;ZLandroid/content/DialogInterface$OnCancelListener;)V')
  initAlertDialogCancelable(
    context: Context,
    cancelable: boolean,
    listener: OnCancelListener | null,
  ): this {
    this.initAlertDialog(context);
    this.setCancelable(cancelable);
    this.setOnCancelListener(listener);
    return this;
  }

  override onCreate(savedState: Bundle | null): void {
    super.onCreate(savedState);
    this.panel = alertPanel(this.context, this.content);
    if (this.viewSpacing) part<ViewGroup>(this.panel, 'custom').setPadding(...this.viewSpacing);
    this.window.setContentView(this.panel);
  }

  override setTitle(title: CharSequence | null): void {
    super.setTitle(title);
    this.content.title = title;
    if (this.panel) part<TextView>(this.panel, 'alertTitle').setText(title);
  }

  @api('(Landroid/view/View;)V') setCustomTitle(view: View | null): void {
    this.content.customTitle = view;
  }

  @api('(Ljava/lang/CharSequence;)V') setMessage(message: CharSequence | null): void {
    this.content.message = message;
    if (this.panel) part<TextView | null>(this.panel, 'message')?.setText(message);
  }

  @api('(Landroid/graphics/drawable/Drawable;)V') setIcon(icon: Drawable | null): void {
    this.content.icon = icon;
    if (this.panel) showAlertIcon(this.panel, icon);
  }

  @api('setIcon(I)V') setIconResource(id: number): void {
    this.setIcon(id > 0 ? this.context.getDrawable(id) : null);
  }

  @api('(I)V', { since: 11 }) setIconAttribute(attribute: number): void {
    const value = new TypedValue();
    this.context.getTheme().resolveAttribute(attribute, value, true);
    this.setIconResource(value.resourceId);
  }

  @api('(Landroid/view/View;)V') setView(view: View | null): void {
    this.content.view = view;
    this.viewSpacing = null;
  }

  @api('setView(Landroid/view/View;IIII)V', { since: 3 })
  setSpacedView(view: View | null, left: number, top: number, right: number, bottom: number): void {
    this.content.view = view;
    this.viewSpacing = [left, top, right, bottom];
  }

  @api('()Landroid/widget/ListView;', { since: 3 }) getListView(): ListView | null {
    return this.content.list;
  }

  @api('(Z)V') setInverseBackgroundForced(inverse: boolean): void {
    this.content.inverse = inverse;
  }

  setList(list: ListView): void {
    this.content.list = list;
  }

  @api('(I)Landroid/widget/Button;', { since: 3 }) getButton(which: number): Button | null {
    const id = BUTTON_IDS[-which - 1];
    return id && this.panel ? (this.panel.findViewById(id) as Button) : null;
  }

  @api('(ILjava/lang/CharSequence;Landroid/content/DialogInterface$OnClickListener;)V', {
    since: 3,
  })
  @api('(ILjava/lang/CharSequence;Landroid/os/Message;)V', { since: 3 })
  setButton(
    which: number,
    text: CharSequence | null,
    action: DialogClickListener | Message | null,
  ): void {
    if (which > BUTTON_POSITIVE || which < BUTTON_NEUTRAL)
      throw new IllegalArgumentException('Button does not exist');
    const press = () => {
      if (action instanceof Message) Message.obtainCopy(action).sendToTarget();
      else if (action) this.post(() => action.onClick(this, which));
      this.post(() => this.dismiss());
    };
    this.content.buttons[-which - 1] = { text, press };
  }

  @api('setButton(Ljava/lang/CharSequence;Landroid/content/DialogInterface$OnClickListener;)V')
  @api('setButton(Ljava/lang/CharSequence;Landroid/os/Message;)V')
  setButton1(text: CharSequence | null, action: DialogClickListener | Message | null): void {
    this.setButton(BUTTON_POSITIVE, text, action);
  }

  @api('(Ljava/lang/CharSequence;Landroid/content/DialogInterface$OnClickListener;)V')
  @api('(Ljava/lang/CharSequence;Landroid/os/Message;)V')
  setButton2(text: CharSequence | null, action: DialogClickListener | Message | null): void {
    this.setButton(BUTTON_NEGATIVE, text, action);
  }

  @api('(Ljava/lang/CharSequence;Landroid/content/DialogInterface$OnClickListener;)V')
  @api('(Ljava/lang/CharSequence;Landroid/os/Message;)V')
  setButton3(text: CharSequence | null, action: DialogClickListener | Message | null): void {
    this.setButton(BUTTON_NEUTRAL, text, action);
  }
}

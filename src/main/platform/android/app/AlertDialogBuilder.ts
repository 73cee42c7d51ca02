import type { Context } from '@android/content/Context';
import {
  BUTTON_NEGATIVE,
  BUTTON_NEUTRAL,
  BUTTON_POSITIVE,
  type DialogClickListener,
  type DialogKeyListener,
  type OnCancelListener,
  type OnDismissListener,
  type OnMultiChoiceClickListener,
} from '@android/content/DialogInterface';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { View } from '@android/view/View';
import { inflate, themed } from '@android/view/window/furniture';
import type { ListAdapter } from '@android/widget/Adapter';
import type { OnItemSelectedListener } from '@android/widget/AdapterView';
import type { CharSequence } from '@java/lang/CharSequence';
import { outsideTouchClosesAlerts } from '@rules/look';
import { api, java, JavaObject } from '@vm';
import type { Cursor } from '../database/Cursor';
import { CursorItems } from './alert/cursor-items';
import { alertList, type AlertChoice, type AlertItems } from './alert/alert-list';
import { alertTheme } from './alert/alert-panel';
import { AlertDialog } from './AlertDialog';

/** Text, or the id of a string. */
type Words = CharSequence | number | null;

@java('android.app.AlertDialog$Builder')
export class AlertDialogBuilder extends JavaObject {
  private context!: Context;
  private theme = 0;
  private cancelable = true;
  private selectionListener: OnItemSelectedListener | null = null;
  /** What to do to each dialog made, by the property that it sets: a later call replaces an earlier. */
  private readonly settings = new Map<string, (dialog: AlertDialog) => void>();

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;I)V', { since: 11 })
  initAlertDialogBuilder(context: Context, theme = 0): this {
    this.theme = alertTheme(context, theme);
    this.context = themed(context, this.theme);
    return this;
  }

  @api('()Landroid/content/Context;', { since: 11 }) getContext(): Context {
    return this.context;
  }

  @api('(Ljava/lang/CharSequence;)Landroid/app/AlertDialog$Builder;')
  @api('(I)Landroid/app/AlertDialog$Builder;')
  setTitle(title: Words): this {
    const text = this.text(title);
    return this.set('title', (dialog) => dialog.setTitle(text));
  }

  @api('(Landroid/view/View;)Landroid/app/AlertDialog$Builder;') setCustomTitle(
    view: View | null,
  ): this {
    return this.set('customTitle', (dialog) => dialog.setCustomTitle(view));
  }

  @api('(Ljava/lang/CharSequence;)Landroid/app/AlertDialog$Builder;')
  @api('(I)Landroid/app/AlertDialog$Builder;')
  setMessage(message: Words): this {
    const text = this.text(message);
    return this.set('message', (dialog) => dialog.setMessage(text));
  }

  @api('(Landroid/graphics/drawable/Drawable;)Landroid/app/AlertDialog$Builder;')
  @api('(I)Landroid/app/AlertDialog$Builder;')
  setIcon(icon: Drawable | number | null): this {
    return this.set('icon', (dialog) =>
      typeof icon === 'number' ? dialog.setIconResource(icon) : dialog.setIcon(icon),
    );
  }

  @api('(I)Landroid/app/AlertDialog$Builder;', { since: 11 }) setIconAttribute(
    attribute: number,
  ): this {
    return this.set('icon', (dialog) => dialog.setIconAttribute(attribute));
  }

  @api('(Landroid/view/View;)Landroid/app/AlertDialog$Builder;')
  @api('(I)Landroid/app/AlertDialog$Builder;', { since: 21 })
  setView(view: View | number | null): this {
    return this.set('view', (dialog) =>
      dialog.setView(typeof view === 'number' ? inflate(this.context, view) : view),
    );
  }

  @api(
    '(Ljava/lang/CharSequence;Landroid/content/DialogInterface$OnClickListener;)Landroid/app/AlertDialog$Builder;',
  )
  @api('(ILandroid/content/DialogInterface$OnClickListener;)Landroid/app/AlertDialog$Builder;')
  setPositiveButton(label: Words, listener: DialogClickListener | null): this {
    return this.setButton(BUTTON_POSITIVE, label, listener);
  }

  @api(
    '(Ljava/lang/CharSequence;Landroid/content/DialogInterface$OnClickListener;)Landroid/app/AlertDialog$Builder;',
  )
  @api('(ILandroid/content/DialogInterface$OnClickListener;)Landroid/app/AlertDialog$Builder;')
  setNegativeButton(label: Words, listener: DialogClickListener | null): this {
    return this.setButton(BUTTON_NEGATIVE, label, listener);
  }

  @api(
    '(Ljava/lang/CharSequence;Landroid/content/DialogInterface$OnClickListener;)Landroid/app/AlertDialog$Builder;',
  )
  @api('(ILandroid/content/DialogInterface$OnClickListener;)Landroid/app/AlertDialog$Builder;')
  setNeutralButton(label: Words, listener: DialogClickListener | null): this {
    return this.setButton(BUTTON_NEUTRAL, label, listener);
  }

  @api('(Z)Landroid/app/AlertDialog$Builder;') setCancelable(cancelable: boolean): this {
    this.cancelable = cancelable;
    return this;
  }

  @api('(Landroid/content/DialogInterface$OnCancelListener;)Landroid/app/AlertDialog$Builder;')
  setOnCancelListener(listener: OnCancelListener | null): this {
    return this.set('onCancel', (dialog) => dialog.setOnCancelListener(listener));
  }

  @api('(Landroid/content/DialogInterface$OnDismissListener;)Landroid/app/AlertDialog$Builder;', {
    since: 17,
  })
  setOnDismissListener(listener: OnDismissListener | null): this {
    return this.set('onDismiss', (dialog) => dialog.setOnDismissListener(listener));
  }

  @api('(Landroid/content/DialogInterface$OnKeyListener;)Landroid/app/AlertDialog$Builder;')
  setOnKeyListener(listener: DialogKeyListener | null): this {
    return this.set('onKey', (dialog) => dialog.setOnKeyListener(listener));
  }

  @api('()Landroid/app/AlertDialog;') create(): AlertDialog {
    const dialog = new AlertDialog().initAlertDialog(this.context, this.theme);
    for (const apply of this.settings.values()) apply(dialog);
    dialog.getListView()?.setOnItemSelectedListener(this.selectionListener);
    dialog.setCancelable(this.cancelable);
    if (this.cancelable && outsideTouchClosesAlerts()) dialog.setCanceledOnTouchOutside(true);
    return dialog;
  }

  @api('()Landroid/app/AlertDialog;') show(): AlertDialog {
    const dialog = this.create();
    dialog.show();
    return dialog;
  }

  @api('(Z)Landroid/app/AlertDialog$Builder;') setInverseBackgroundForced(inverse: boolean): this {
    return this.set('inverse', (dialog) => dialog.setInverseBackgroundForced(inverse));
  }

  @api(
    '([Ljava/lang/CharSequence;Landroid/content/DialogInterface$OnClickListener;)Landroid/app/AlertDialog$Builder;',
  )
  @api('(ILandroid/content/DialogInterface$OnClickListener;)Landroid/app/AlertDialog$Builder;')
  setItems(items: AlertItems | number | null, listener: DialogClickListener | null): this {
    return this.setList(items, { kind: 'item', listener });
  }

  @api(
    '(Landroid/widget/ListAdapter;Landroid/content/DialogInterface$OnClickListener;)Landroid/app/AlertDialog$Builder;',
  )
  setAdapter(adapter: ListAdapter | null, listener: DialogClickListener | null): this {
    return this.setList(adapter, { kind: 'item', listener });
  }

  @api(
    '([Ljava/lang/CharSequence;ILandroid/content/DialogInterface$OnClickListener;)Landroid/app/AlertDialog$Builder;',
  )
  @api(
    '(Landroid/widget/ListAdapter;ILandroid/content/DialogInterface$OnClickListener;)Landroid/app/AlertDialog$Builder;',
  )
  @api('(IILandroid/content/DialogInterface$OnClickListener;)Landroid/app/AlertDialog$Builder;')
  setSingleChoiceItems(
    items: AlertItems | number | null,
    checked: number,
    listener: DialogClickListener | null,
  ): this {
    return this.setList(items, { kind: 'single', checked, listener });
  }

  @api(
    '([Ljava/lang/CharSequence;[ZLandroid/content/DialogInterface$OnMultiChoiceClickListener;)Landroid/app/AlertDialog$Builder;',
  )
  @api(
    '(I[ZLandroid/content/DialogInterface$OnMultiChoiceClickListener;)Landroid/app/AlertDialog$Builder;',
  )
  setMultiChoiceItems(
    items: AlertItems | number | null,
    checked: Uint8Array | null,
    listener: OnMultiChoiceClickListener | null,
  ): this {
    return this.setList(items, { kind: 'multiple', checked, listener });
  }

  @api('(Landroid/widget/AdapterView$OnItemSelectedListener;)Landroid/app/AlertDialog$Builder;')
  setOnItemSelectedListener(listener: OnItemSelectedListener | null): this {
    this.selectionListener = listener;
    return this;
  }

  @api(
    '(Landroid/database/Cursor;Landroid/content/DialogInterface$OnClickListener;Ljava/lang/String;)Landroid/app/AlertDialog$Builder;',
  )
  setCursor(cursor: Cursor, listener: DialogClickListener | null, label: string): this {
    return this.setItems(new CursorItems(cursor, label), listener);
  }

  @api(
    'setSingleChoiceItems(Landroid/database/Cursor;ILjava/lang/String;Landroid/content/DialogInterface$OnClickListener;)Landroid/app/AlertDialog$Builder;',
  )
  setSingleChoiceCursor(
    cursor: Cursor,
    checked: number,
    label: string,
    listener: DialogClickListener | null,
  ): this {
    return this.setSingleChoiceItems(new CursorItems(cursor, label), checked, listener);
  }

  @api(
    'setMultiChoiceItems(Landroid/database/Cursor;Ljava/lang/String;Ljava/lang/String;Landroid/content/DialogInterface$OnMultiChoiceClickListener;)Landroid/app/AlertDialog$Builder;',
  )
  setMultiChoiceCursor(
    cursor: Cursor,
    mark: string,
    label: string,
    listener: OnMultiChoiceClickListener | null,
  ): this {
    const items = new CursorItems(cursor, label, mark);
    return this.setMultiChoiceItems(items, items.checked, listener);
  }

  private setList(source: AlertItems | number | null, choice: AlertChoice): this {
    const items =
      typeof source === 'number' ? this.context.getResources().getTextArray(source) : source;
    return this.set('list', (dialog) => items && dialog.setList(alertList(dialog, items, choice)));
  }

  private setButton(which: number, label: Words, listener: DialogClickListener | null): this {
    const text = this.text(label);
    return this.set(`button${which}`, (dialog) => dialog.setButton(which, text, listener));
  }

  private set(property: string, apply: (dialog: AlertDialog) => void): this {
    this.settings.set(property, apply);
    return this;
  }

  private text(words: Words): CharSequence | null {
    return typeof words === 'number' ? this.context.getText(words) : words;
  }
}

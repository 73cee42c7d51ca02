import type { Context } from '@android/content/Context';
import type { OnCancelListener } from '@android/content/DialogInterface';
import type { Drawable } from '@android/graphics/drawable/Drawable';
import type { Bundle } from '@android/os/Bundle';
import type { View } from '@android/view/View';
import { inflate, part } from '@android/view/window/furniture';
import type { ProgressBar } from '@android/widget/ProgressBar';
import type { TextView } from '@android/widget/TextView';
import type { CharSequence } from '@java/lang/CharSequence';
import { Double } from '@java/lang/Double';
import { Integer } from '@java/lang/Integer';
import type { NumberFormat } from '@java/text/NumberFormat';
import { formatString } from '@java/util/Formatter';
import { api, java } from '@vm';
import { AlertDialog } from './AlertDialog';

const STYLE_HORIZONTAL = 1;

@java('android.app.ProgressDialog')
export class ProgressDialog extends AlertDialog {
  private style = 0;
  private max = 100;
  private progress = 0;
  private secondaryProgress = 0;
  private indeterminate = false;
  private progressDrawable: Drawable | null = null;
  private indeterminateDrawable: Drawable | null = null;
  private words: CharSequence | null = null;
  private numberFormat: string | null = '%1d/%2d';
  /** Undefined is a whole percentage, and null is none. */
  private percentFormat?: NumberFormat | null;
  private body: View | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;I)V')
  initProgressDialog(context: Context, theme = 0): this {
    return this.initAlertDialog(context, theme);
  }

  @api(
    'show(Landroid/content/Context;Ljava/lang/CharSequence;Ljava/lang/CharSequence;)Landroid/app/ProgressDialog;',
  )
  @api(
    'show(Landroid/content/Context;Ljava/lang/CharSequence;Ljava/lang/CharSequence;Z)Landroid/app/ProgressDialog;',
  )
  @api(
    'show(Landroid/content/Context;Ljava/lang/CharSequence;Ljava/lang/CharSequence;ZZ)Landroid/app/ProgressDialog;',
  )
  @api(
    'show(Landroid/content/Context;Ljava/lang/CharSequence;Ljava/lang/CharSequence;ZZLandroid/content/DialogInterface$OnCancelListener;)Landroid/app/ProgressDialog;',
  )
  static showNew(
    context: Context,
    title: CharSequence | null,
    message: CharSequence | null,
    indeterminate = false,
    cancelable = false,
    listener: OnCancelListener | null = null,
  ): ProgressDialog {
    const dialog = new ProgressDialog().initProgressDialog(context);
    dialog.setTitle(title);
    dialog.setMessage(message);
    dialog.setIndeterminate(indeterminate);
    dialog.setCancelable(cancelable);
    dialog.setOnCancelListener(listener);
    dialog.show();
    return dialog;
  }

  override onCreate(savedState: Bundle | null): void {
    const horizontal = this.style === STYLE_HORIZONTAL;
    this.body = inflate(
      this.context,
      horizontal ? 'progress_dialog_horizontal' : 'progress_dialog',
    );
    this.setView(this.body);
    this.setMessage(this.words);
    this.update();
    super.onCreate(savedState);
  }

  override setMessage(message: CharSequence | null): void {
    this.words = message;
    if (!this.body) return;
    if (this.style === STYLE_HORIZONTAL) super.setMessage(message);
    else part<TextView>(this.body, 'message').setText(message);
  }

  @api('(I)V') setProgressStyle(style: number): void {
    if (!this.body) this.style = style;
  }

  @api('()I') getMax(): number {
    return this.max;
  }

  @api('(I)V') setMax(max: number): void {
    this.max = Math.max(0, max);
    this.changed();
  }

  @api('()I') getProgress(): number {
    return Math.min(this.progress, this.max);
  }

  @api('(I)V') setProgress(progress: number): void {
    this.progress = Math.max(0, progress);
    this.changed();
  }

  @api('(I)V') incrementProgressBy(amount: number): void {
    this.setProgress(this.getProgress() + amount);
  }

  @api('()I') getSecondaryProgress(): number {
    return Math.min(this.secondaryProgress, this.max);
  }

  @api('(I)V') setSecondaryProgress(progress: number): void {
    this.secondaryProgress = Math.max(0, progress);
    this.changed();
  }

  @api('(I)V') incrementSecondaryProgressBy(amount: number): void {
    this.setSecondaryProgress(this.getSecondaryProgress() + amount);
  }

  @api('()Z') isIndeterminate(): boolean {
    return this.indeterminate;
  }

  @api('(Z)V') setIndeterminate(indeterminate: boolean): void {
    this.indeterminate = indeterminate;
    this.changed();
  }

  @api('(Landroid/graphics/drawable/Drawable;)V') setProgressDrawable(
    drawable: Drawable | null,
  ): void {
    this.progressDrawable = drawable;
    this.changed();
  }

  @api('(Landroid/graphics/drawable/Drawable;)V') setIndeterminateDrawable(
    drawable: Drawable | null,
  ): void {
    this.indeterminateDrawable = drawable;
    this.changed();
  }

  @api('(Ljava/lang/String;)V', { since: 11 }) setProgressNumberFormat(
    format: string | null,
  ): void {
    this.numberFormat = format;
    this.changed();
  }

  @api('(Ljava/text/NumberFormat;)V', { since: 11 }) setProgressPercentFormat(
    format: NumberFormat | null,
  ): void {
    this.percentFormat = format;
    this.changed();
  }

  /** Apps report progress from their worker threads, so the views are changed on the dialog's. */
  private changed(): void {
    if (this.body) this.post(() => this.update());
  }

  private update(): void {
    if (!this.body) return;
    const bar = part<ProgressBar>(this.body, 'progress');
    if (this.progressDrawable) bar.setProgressDrawable(this.progressDrawable);
    if (this.indeterminateDrawable) bar.setIndeterminateDrawable(this.indeterminateDrawable);
    this.progressDrawable = this.indeterminateDrawable = null;
    if (this.style !== STYLE_HORIZONTAL) return;

    const progress = this.getProgress();
    bar.setIndeterminate(this.indeterminate);
    bar.setMax(this.max);
    bar.setProgress(progress);
    bar.setSecondaryProgress(this.getSecondaryProgress());
    const counts = [Integer.valueOf(progress), Integer.valueOf(this.max)];
    part<TextView>(this.body, 'progress_number').setText(
      this.numberFormat && formatString(this.numberFormat, counts),
    );
    part<TextView>(this.body, 'progress_percent').setText(
      this.percentage(progress / (this.max || 1)),
    );
  }

  private percentage(share: number): string {
    if (this.percentFormat === undefined) return `${Math.round(share * 100)}%`;
    return this.percentFormat?.format(Double.valueOf(share)) ?? '';
  }
}

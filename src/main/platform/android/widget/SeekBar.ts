import type { Context } from '@android/content/Context';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import { api, java, javaInterface } from '@vm';
import { AbsSeekBar } from './AbsSeekBar';

export interface OnSeekBarChangeListener {
  onProgressChanged(bar: SeekBar, progress: number, fromUser: boolean): void;
  onStartTrackingTouch(bar: SeekBar): void;
  onStopTrackingTouch(bar: SeekBar): void;
}
export const OnSeekBarChangeListener = javaInterface<OnSeekBarChangeListener>(
  'android.widget.SeekBar$OnSeekBarChangeListener',
  {
    methods: {
      onProgressChanged: '(Landroid/widget/SeekBar;IZ)V',
      onStartTrackingTouch: '(Landroid/widget/SeekBar;)V',
      onStopTrackingTouch: '(Landroid/widget/SeekBar;)V',
    },
  },
);

@java('android.widget.SeekBar')
export class SeekBar extends AbsSeekBar {
  private changeListener: OnSeekBarChangeListener | null = null;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initSeekBar(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = R.attr.seekBarStyle,
    defStyleRes = 0,
  ): this {
    return this.initAbsSeekBar(context, attrs, defStyleAttr, defStyleRes);
  }

  @api('(Landroid/widget/SeekBar$OnSeekBarChangeListener;)V') setOnSeekBarChangeListener(
    listener: OnSeekBarChangeListener | null,
  ): void {
    this.changeListener = listener;
  }

  protected override progressMoved(progress: number, fromUser: boolean): void {
    this.changeListener?.onProgressChanged(this, progress, fromUser);
  }

  protected override draggingChanged(dragging: boolean): void {
    if (dragging) this.changeListener?.onStartTrackingTouch(this);
    else this.changeListener?.onStopTrackingTouch(this);
  }
}

import type { Context } from '@android/content/Context';
import { systemResource } from '@android/content/res/system-resources';
import { R } from '@android/R';
import type { AttributeSet } from '@android/util/AttributeSet';
import { AlphaAnimation } from '@android/view/animation/AlphaAnimation';
import type { OnClickListener } from '@android/view/listeners';
import type { MotionEvent } from '@android/view/MotionEvent';
import { setShown, systemId } from '@android/view/window/furniture';
import { api, java } from '@vm';
import { LinearLayout } from './LinearLayout';
import { ZoomButton } from './ZoomButton';

const FADE_MILLIS = 500n;

@java('android.widget.ZoomControls')
export class ZoomControls extends LinearLayout {
  private zoomOut!: ZoomButton;
  private zoomIn!: ZoomButton;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  initZoomControls(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    this.initLinearLayout(context, attrs, defStyleAttr, defStyleRes);
    const add = (id: string, glyph: string, description: string) => {
      const button = new ZoomButton().initZoomButton(context, null, R.attr.imageButtonStyle);
      button.setId(systemId(id));
      button.setImageResource(systemResource(`drawable/${glyph}`));
      button.setContentDescription(context.getText(systemResource(`string/${description}`)));
      this.addView(button);
      return button;
    };
    this.zoomOut = add('zoomOut', 'btn_minus', 'zoom_out');
    this.zoomIn = add('zoomIn', 'btn_plus', 'zoom_in');
    return this;
  }

  @api('(Landroid/view/View$OnClickListener;)V') setOnZoomInClickListener(
    listener: OnClickListener | null,
  ): void {
    this.zoomIn.setOnClickListener(listener);
  }

  @api('(Landroid/view/View$OnClickListener;)V') setOnZoomOutClickListener(
    listener: OnClickListener | null,
  ): void {
    this.zoomOut.setOnClickListener(listener);
  }

  @api('(Z)V') setIsZoomInEnabled(enabled: boolean): void {
    this.zoomIn.setEnabled(enabled);
  }

  @api('(Z)V') setIsZoomOutEnabled(enabled: boolean): void {
    this.zoomOut.setEnabled(enabled);
  }

  @api('(J)V') setZoomSpeed(millis: bigint): void {
    for (const button of [this.zoomIn, this.zoomOut]) button.setZoomSpeed(millis);
  }

  @api('()V') show(): void {
    this.fade(true);
  }

  @api('()V') hide(): void {
    this.fade(false);
  }

  override onTouchEvent(_event: MotionEvent): boolean {
    return true;
  }

  private fade(shown: boolean): void {
    const animation = new AlphaAnimation().initAlphaAnimation(Number(!shown), Number(shown));
    animation.setDuration(FADE_MILLIS);
    this.startAnimation(animation);
    setShown(this, shown);
  }
}

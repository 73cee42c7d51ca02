import type { Context } from '@android/content/Context';
import type { AttributeSet } from '@android/util/AttributeSet';
import { OnLongClickListener } from '@android/view/listeners';
import type { View } from '@android/view/View';
import { api, java } from '@vm';
import { ImageButton } from './ImageButton';
import { repeatWhilePressed } from './repeated-press';

@java('android.widget.ZoomButton', { implements: [OnLongClickListener] })
export class ZoomButton extends ImageButton implements OnLongClickListener {
  private zoomMillis = 1000n;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initZoomButton(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    this.initImageButton(context, attrs, defStyleAttr, defStyleRes);
    this.setOnLongClickListener(this);
    return this;
  }

  @api('(J)V') setZoomSpeed(millis: bigint): void {
    this.zoomMillis = millis;
  }

  onLongClick(_view: View): boolean {
    repeatWhilePressed(
      this,
      () => this.zoomMillis,
      () => this.callOnClick(),
    );
    return true;
  }
}

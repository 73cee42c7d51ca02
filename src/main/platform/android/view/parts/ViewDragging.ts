/** Drag and drop. */
import type { ClipData } from '@android/content/ClipData';
import { api, javaPart } from '@vm';
import { Drag } from '../drag/Drag';
import type { DragEvent, OnDragListener } from '../drag/DragEvent';
import type { DragShadowBuilder } from '../drag/DragShadowBuilder';
import { ViewEffects } from './ViewEffects';

@javaPart('android.view.View')
export abstract class ViewDragging extends ViewEffects {
  declare private dragListener: OnDragListener | null | undefined;

  @api('(Landroid/view/View$OnDragListener;)V', { since: 11 }) setOnDragListener(
    listener: OnDragListener | null,
  ): void {
    this.dragListener = listener;
  }

  @api('(Landroid/view/DragEvent;)Z', { since: 11 }) onDragEvent(_event: DragEvent): boolean {
    return false;
  }

  @api('(Landroid/view/DragEvent;)Z', { since: 11 }) dispatchDragEvent(event: DragEvent): boolean {
    return (
      (this.viewFlags.enabled && this.dragListener?.onDrag(this.self, event)) ||
      this.onDragEvent(event)
    );
  }

  @api('(Landroid/content/ClipData;Landroid/view/View$DragShadowBuilder;Ljava/lang/Object;I)Z', {
    since: 24,
  })
  @api(
    'startDrag(Landroid/content/ClipData;Landroid/view/View$DragShadowBuilder;Ljava/lang/Object;I)Z',
    { since: 11 },
  )
  startDragAndDrop(
    data: ClipData | null,
    shadow: DragShadowBuilder,
    localState: unknown,
    flags: number,
  ): boolean {
    const root = this.viewRoot;
    const finger = root?.input.firstFinger;
    if (!root || !finger || root.input.drag) return false;
    const drag = new Drag(root, data, localState, flags, finger);
    drag.measureShadow(shadow);
    drag.drawShadow(shadow);
    root.input.beginDrag(drag);
    return true;
  }

  @api('(Landroid/view/View$DragShadowBuilder;)V', { since: 24 }) updateDragShadow(
    shadow: DragShadowBuilder,
  ): void {
    this.viewRoot?.input.drag?.drawShadow(shadow);
  }

  @api('()V', { since: 24 }) cancelDragAndDrop(): void {
    const drag = this.viewRoot?.input.drag;
    if (drag) this.viewRoot?.handler.schedule(() => drag.end());
  }
}

import type { ClipData, ClipDescription } from '@android/content/ClipData';
import { api, java, javaInterface, JavaObject } from '@vm';
import type { View } from '../View';

export const DragAction = { STARTED: 1, LOCATION: 2, DROP: 3, ENDED: 4, ENTERED: 5, EXITED: 6 };

export interface OnDragListener {
  onDrag(view: View, event: DragEvent): boolean;
}
export const OnDragListener = javaInterface<OnDragListener>('android.view.View$OnDragListener', {
  since: 11,
  methods: { onDrag: '(Landroid/view/View;Landroid/view/DragEvent;)Z' },
});

export interface Dragged {
  readonly data: ClipData | null;
  readonly localState: unknown;
}

@java('android.view.DragEvent', { since: 11 })
export class DragEvent extends JavaObject {
  constructor(
    private readonly action: number,
    private readonly dragged: Dragged,
    private readonly x = 0,
    private readonly y = 0,
    private readonly result = false,
  ) {
    super();
  }

  @api('()I') getAction(): number {
    return this.action;
  }

  @api('()F') getX(): number {
    return this.x;
  }

  @api('()F') getY(): number {
    return this.y;
  }

  @api('()Landroid/content/ClipData;') getClipData(): ClipData | null {
    return this.action === DragAction.DROP ? this.dragged.data : null;
  }

  @api('()Landroid/content/ClipDescription;') getClipDescription(): ClipDescription | null {
    return this.action === DragAction.ENDED ? null : (this.dragged.data?.getDescription() ?? null);
  }

  @api('()Ljava/lang/Object;') getLocalState(): unknown {
    return this.dragged.localState;
  }

  @api('()Z') getResult(): boolean {
    return this.result;
  }

  override toString(): string {
    return `DragEvent{action=${this.action} @ (${this.x}, ${this.y}) result=${this.result}}`;
  }
}

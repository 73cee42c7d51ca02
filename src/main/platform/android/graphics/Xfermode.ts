import { java, JavaObject } from '@vm';
import type { Blend } from '@shared/display/display-list';

@java('android.graphics.Xfermode', { newable: true })
export class Xfermode extends JavaObject {
  blend: Blend = 'SRC_OVER';
}

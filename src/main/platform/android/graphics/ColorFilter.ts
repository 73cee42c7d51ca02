import { java, JavaObject } from '@vm';
import type { FilterData } from '@shared/display/display-list';

@java('android.graphics.ColorFilter', { newable: true })
export class ColorFilter extends JavaObject {
  data: FilterData | undefined = undefined;
}

import type { View } from '@android/view/View';
import type { List } from '@java/util/List';
import type { JavaMap } from '@java/util/Map';
import { api, java, javaInterface, JavaObject } from '@vm';

export interface OnSharedElementsReadyListener {
  onSharedElementsReady(): void;
}
export const OnSharedElementsReadyListener = javaInterface<OnSharedElementsReadyListener>(
  'android.app.SharedElementCallback$OnSharedElementsReadyListener',
  { since: 23, methods: { onSharedElementsReady: '()V' } },
);

@java('android.app.SharedElementCallback', { since: 21, newable: true })
export class SharedElementCallback extends JavaObject {
  @api('(Ljava/util/List;Ljava/util/Map;)V') onMapSharedElements(
    _names: List<string>,
    _elements: JavaMap<string, View>,
  ): void {}

  @api('(Ljava/util/List;)V') onRejectSharedElements(_rejected: List<View>): void {}

  @api('(Ljava/util/List;Ljava/util/List;Ljava/util/List;)V') onSharedElementStart(
    _names: List<string>,
    _elements: List<View>,
    _snapshots: List<View>,
  ): void {}

  @api('(Ljava/util/List;Ljava/util/List;Ljava/util/List;)V') onSharedElementEnd(
    _names: List<string>,
    _elements: List<View>,
    _snapshots: List<View>,
  ): void {}
}

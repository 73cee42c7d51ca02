import { javaInterface } from '@vm';
import type { Configuration } from './res/Configuration';

export interface ComponentCallbacks {
  onConfigurationChanged(configuration: Configuration): void;
  onLowMemory(): void;
}

export const ComponentCallbacks = javaInterface<ComponentCallbacks>(
  'android.content.ComponentCallbacks',
  {
    methods: {
      onConfigurationChanged: '(Landroid/content/res/Configuration;)V',
      onLowMemory: '()V',
    },
  },
);

export interface ComponentCallbacks2 extends ComponentCallbacks {
  onTrimMemory(level: number): void;
}

export const ComponentCallbacks2 = javaInterface<ComponentCallbacks2>(
  'android.content.ComponentCallbacks2',
  { since: 14, extends: [ComponentCallbacks], methods: { onTrimMemory: '(I)V' } },
);

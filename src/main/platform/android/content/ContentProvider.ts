import { api, java, JavaObject } from '@vm';
import { ComponentCallbacks2 } from './ComponentCallbacks';
import type { Context } from './Context';
import type { ProviderInfo } from './pm/component-infos';
import type { Configuration } from './res/Configuration';

/** A provider is created with its process. Reaching it through `ContentResolver` is a gap. */
@java('android.content.ContentProvider', {
  newable: true,
  implements: [ComponentCallbacks2],
  abstract: { onCreate: '()Z' },
})
export abstract class ContentProvider extends JavaObject implements ComponentCallbacks2 {
  private context: Context | null = null;
  private info: ProviderInfo | null = null;

  abstract onCreate(): boolean;

  @api('(Landroid/content/Context;Landroid/content/pm/ProviderInfo;)V') attachInfo(
    context: Context,
    info: ProviderInfo | null,
  ): void {
    if (this.context) return;
    this.context = context;
    this.info = info;
    this.onCreate();
  }

  @api('()Landroid/content/Context;') getContext(): Context | null {
    return this.context;
  }

  @api('()Ljava/lang/String;') getReadPermission(): string | null {
    return this.info?.readPermission ?? null;
  }

  @api('()Ljava/lang/String;') getWritePermission(): string | null {
    return this.info?.writePermission ?? null;
  }

  @api('(Landroid/content/res/Configuration;)V') onConfigurationChanged(
    _configuration: Configuration,
  ): void {}

  @api('()V') onLowMemory(): void {}

  @api('(I)V', { since: 14 }) onTrimMemory(_level: number): void {}
}

import { api, java, JavaObject } from '@vm';
import type { Uri } from '../net/Uri';
import type { Handler } from '../os/Handler';

@java('android.database.ContentObserver')
export class ContentObserver extends JavaObject {
  private handler: Handler | null = null;

  @api('<init>(Landroid/os/Handler;)V') initContentObserver(handler: Handler | null): this {
    this.handler = handler;
    return this;
  }

  @api('()Z') deliverSelfNotifications(): boolean {
    return false;
  }

  @api('(Z)V') onChange(_selfChange: boolean): void {}

  @api('onChange(ZLandroid/net/Uri;)V', { since: 16 }) onChangeOf(
    selfChange: boolean,
    _uri: Uri | null,
  ): void {
    this.onChange(selfChange);
  }

  @api('(Z)V') @api('(ZLandroid/net/Uri;)V', { since: 16 }) dispatchChange(
    selfChange: boolean,
    uri: Uri | null = null,
  ): void {
    if (this.handler) this.handler.schedule(() => this.onChangeOf(selfChange, uri));
    else this.onChangeOf(selfChange, uri);
  }
}

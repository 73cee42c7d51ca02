import { ActivityNotFoundException } from '@android/content/exceptions';
import { Intent } from '@android/content/Intent';
import { Uri } from '@android/net/Uri';
import { Log } from '@android/util/Log';
import type { View } from '@android/view/View';
import { api, asThrowable, java } from '@vm';
import { ClickableSpan } from './ClickableSpan';

@java('android.text.style.URLSpan')
export class URLSpan extends ClickableSpan {
  private url = '';

  @api('<init>(Ljava/lang/String;)V') initURLSpan(url: string): this {
    this.url = url;
    return this;
  }

  @api('()Ljava/lang/String;') getURL(): string {
    return this.url;
  }

  onClick(widget: View): void {
    const intent = new Intent()
      .setAction('android.intent.action.VIEW')
      .setData(Uri.parse(this.getURL()));
    try {
      widget.getContext().startActivity(intent);
    } catch (error) {
      if (!(asThrowable(error) instanceof ActivityNotFoundException)) throw error;
      Log.w('URLSpan', `No activity was found for ${intent.toString()}`);
    }
  }
}

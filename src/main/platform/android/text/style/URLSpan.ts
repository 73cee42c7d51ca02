import { ActivityNotFoundException } from '@android/content/exceptions';
import { Intent } from '@android/content/Intent';
import { Uri } from '@android/net/Uri';
import { Log } from '@android/util/Log';
import type { View } from '@android/view/View';
import type { Parcel } from '@android/os/Parcel';
import { api, asThrowable, java } from '@vm';
import { ParcelableSpan } from '../ParcelableSpan';
import { ClickableSpan } from './ClickableSpan';

@java('android.text.style.URLSpan', { implements: [ParcelableSpan] })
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

  @api('<init>(Landroid/os/Parcel;)V', { since: 3 }) initFromParcel(parcel: Parcel): this {
    return this.initURLSpan(parcel.readString() ?? '');
  }
  writeToParcel(parcel: Parcel): void {
    parcel.writeString(this.url);
  }
  describeContents(): number {
    return 0;
  }
  getSpanTypeId(): number {
    return 11;
  }
}

import { api, java, JavaObject } from '@vm';

@java('android.webkit.WebHistoryItem')
export class WebHistoryItem extends JavaObject {
  constructor(
    private readonly url: string,
    private readonly title: string,
  ) {
    super();
  }

  @api('()Ljava/lang/String;')
  @api('getOriginalUrl()Ljava/lang/String;', { since: 3 })
  getUrl(): string {
    return this.url;
  }
  @api('()Ljava/lang/String;') getTitle(): string {
    return this.title;
  }
}

@java('android.webkit.WebBackForwardList')
export class WebBackForwardList extends JavaObject {
  constructor(
    private readonly items: WebHistoryItem[],
    private readonly index: number,
  ) {
    super();
  }

  @api('()I') getSize(): number {
    return this.items.length;
  }
  @api('()I') getCurrentIndex(): number {
    return this.index;
  }
  @api('(I)Landroid/webkit/WebHistoryItem;') getItemAtIndex(index: number): WebHistoryItem | null {
    return this.items[index] ?? null;
  }
  @api('()Landroid/webkit/WebHistoryItem;') getCurrentItem(): WebHistoryItem | null {
    return this.getItemAtIndex(this.index);
  }
}

import type { Uri } from '@android/net/Uri';
import { Html } from '@android/text/Html';
import type { CharSequence } from '@java/lang/CharSequence';
import { IndexOutOfBoundsException, NullPointerException } from '@java/lang/exceptions';
import { api, gap, java, JavaObject } from '@vm';
import type { Context } from './Context';
import type { Intent } from './Intent';

@java('android.content.ClipDescription', { since: 11 })
export class ClipDescription extends JavaObject {
  private label: CharSequence | null = null;
  private types: string[] = [];

  @api('<init>(Ljava/lang/CharSequence;[Ljava/lang/String;)V') initClipDescription(
    label: CharSequence | null,
    types: string[] | null,
  ): this {
    if (!types) throw new NullPointerException('mimeTypes is null');
    return Object.assign(this, { label, types });
  }

  @api('(Ljava/lang/String;Ljava/lang/String;)Z') static compareMimeTypes(
    type: string,
    wanted: string,
  ): boolean {
    return (
      wanted === '*/*' ||
      wanted === type ||
      (wanted.endsWith('/*') && type.startsWith(wanted.slice(0, -1)))
    );
  }

  @api('()Ljava/lang/CharSequence;') getLabel(): CharSequence | null {
    return this.label;
  }
  @api('()I') getMimeTypeCount(): number {
    return this.types.length;
  }
  @api('(I)Ljava/lang/String;') getMimeType(index: number): string {
    return itemAt(this.types, index);
  }
  @api('(Ljava/lang/String;)Z') hasMimeType(wanted: string): boolean {
    return this.filterMimeTypes(wanted) !== null;
  }

  @api('(Ljava/lang/String;)[Ljava/lang/String;') filterMimeTypes(wanted: string): string[] | null {
    const matching = this.types.filter((type) => ClipDescription.compareMimeTypes(type, wanted));
    return matching.length > 0 ? matching : null;
  }
}

function itemAt<T>(items: T[], index: number): T {
  if (index < 0 || index >= items.length)
    throw new IndexOutOfBoundsException(`Index: ${index}, Size: ${items.length}`);
  return items[index];
}

@java('android.content.ClipData$Item', { since: 11 })
export class ClipItem extends JavaObject {
  private text: CharSequence | null = null;
  private html: string | null = null;
  private intent: Intent | null = null;
  private uri: Uri | null = null;

  @api('<init>(Ljava/lang/CharSequence;)V')
  @api('<init>(Ljava/lang/CharSequence;Ljava/lang/String;)V', { since: 16 })
  @api(
    '<init>(Ljava/lang/CharSequence;Ljava/lang/String;Landroid/content/Intent;Landroid/net/Uri;)V',
    { since: 16 },
  )
  initClipItem(
    text: CharSequence | null,
    html: string | null = null,
    intent: Intent | null = null,
    uri: Uri | null = null,
  ): this {
    return Object.assign(this, { text, html, intent, uri });
  }

  @api('<init>(Landroid/content/Intent;)V') initWithIntent(intent: Intent): this {
    return this.initClipItem(null, null, intent);
  }
  @api('<init>(Landroid/net/Uri;)V') initWithUri(uri: Uri): this {
    return this.initClipItem(null, null, null, uri);
  }
  @api('<init>(Ljava/lang/CharSequence;Landroid/content/Intent;Landroid/net/Uri;)V') initWithAll(
    text: CharSequence | null,
    intent: Intent | null,
    uri: Uri | null,
  ): this {
    return this.initClipItem(text, null, intent, uri);
  }

  @api('()Ljava/lang/CharSequence;') getText(): CharSequence | null {
    return this.text;
  }
  @api('()Ljava/lang/String;', { since: 16 }) getHtmlText(): string | null {
    return this.html;
  }
  @api('()Landroid/content/Intent;') getIntent(): Intent | null {
    return this.intent;
  }
  @api('()Landroid/net/Uri;') getUri(): Uri | null {
    return this.uri;
  }

  @api('(Landroid/content/Context;)Ljava/lang/CharSequence;') coerceToText(
    _context: Context | null,
  ): CharSequence {
    return (
      this.text ??
      this.uri?.toString() ??
      (this.intent ? gap('ClipData.Item.coerceToText of an intent') : '')
    );
  }

  @api('(Landroid/content/Context;)Ljava/lang/CharSequence;', { since: 16 }) coerceToStyledText(
    context: Context | null,
  ): CharSequence {
    return this.html === null ? this.coerceToText(context) : Html.fromHtml(this.html);
  }

  @api('(Landroid/content/Context;)Ljava/lang/String;', { since: 16 }) coerceToHtmlText(
    context: Context | null,
  ): string {
    return this.html ?? Html.escapeHtml(this.coerceToText(context));
  }
}

@java('android.content.ClipData', { since: 11 })
export class ClipData extends JavaObject {
  private description!: ClipDescription;
  private readonly items: ClipItem[] = [];

  @api('<init>(Landroid/content/ClipDescription;Landroid/content/ClipData$Item;)V') initClipData(
    description: ClipDescription,
    item: ClipItem,
  ): this {
    this.description = description;
    this.addItem(item);
    return this;
  }

  @api('<init>(Ljava/lang/CharSequence;[Ljava/lang/String;Landroid/content/ClipData$Item;)V')
  initLabelled(label: CharSequence | null, types: string[], item: ClipItem): this {
    return this.initClipData(new ClipDescription().initClipDescription(label, types), item);
  }

  @api('(Ljava/lang/CharSequence;Ljava/lang/CharSequence;)Landroid/content/ClipData;')
  static newPlainText(label: CharSequence | null, text: CharSequence | null): ClipData {
    return new ClipData().initLabelled(label, ['text/plain'], new ClipItem().initClipItem(text));
  }
  @api(
    '(Ljava/lang/CharSequence;Ljava/lang/CharSequence;Ljava/lang/String;)Landroid/content/ClipData;',
    { since: 16 },
  )
  static newHtmlText(
    label: CharSequence | null,
    text: CharSequence | null,
    html: string | null,
  ): ClipData {
    return new ClipData().initLabelled(
      label,
      ['text/html'],
      new ClipItem().initClipItem(text, html),
    );
  }
  @api('(Ljava/lang/CharSequence;Landroid/content/Intent;)Landroid/content/ClipData;')
  static newIntent(label: CharSequence | null, intent: Intent): ClipData {
    return new ClipData().initLabelled(
      label,
      ['text/vnd.android.intent'],
      new ClipItem().initWithIntent(intent),
    );
  }
  @api('(Ljava/lang/CharSequence;Landroid/net/Uri;)Landroid/content/ClipData;') static newRawUri(
    label: CharSequence | null,
    uri: Uri,
  ): ClipData {
    return new ClipData().initLabelled(label, ['text/uri-list'], new ClipItem().initWithUri(uri));
  }

  @api('()Landroid/content/ClipDescription;') getDescription(): ClipDescription {
    return this.description;
  }
  @api('()I') getItemCount(): number {
    return this.items.length;
  }
  @api('(I)Landroid/content/ClipData$Item;') getItemAt(index: number): ClipItem {
    return itemAt(this.items, index);
  }

  @api('(Landroid/content/ClipData$Item;)V') addItem(item: ClipItem | null): void {
    if (!item) throw new NullPointerException('item is null');
    this.items.push(item);
  }
}

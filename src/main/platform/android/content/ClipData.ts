import type { Uri } from '@android/net/Uri';
import { Html } from '@android/text/Html';
import type { CharSequence } from '@java/lang/CharSequence';
import { IndexOutOfBoundsException, NullPointerException } from '@java/lang/exceptions';
import { api, java, JavaObject } from '@vm';
import type { Context } from './Context';
import type { Intent } from './Intent';

@java('android.content.ClipDescription')
export class ClipDescription extends JavaObject {
  private label: CharSequence | null = null;
  private types: string[] = [];

  @api('<init>(CharSequence, String[])') initClipDescription(label: CharSequence | null, types: string[] | null): this {
    if (!types) throw new NullPointerException('mimeTypes is null');
    return Object.assign(this, { label, types });
  }

  @api() static compareMimeTypes(type: string, wanted: string): boolean {
    return wanted === '*/*' || wanted === type || (wanted.endsWith('/*') && type.startsWith(wanted.slice(0, -1)));
  }

  @api() getLabel(): CharSequence | null { return this.label; }
  @api() getMimeTypeCount(): number { return this.types.length; }
  @api() getMimeType(index: number): string { return itemAt(this.types, index); }
  @api() hasMimeType(wanted: string): boolean { return this.filterMimeTypes(wanted) !== null; }

  @api() filterMimeTypes(wanted: string): string[] | null {
    const matching = this.types.filter((type) => ClipDescription.compareMimeTypes(type, wanted));
    return matching.length > 0 ? matching : null;
  }
}

function itemAt<T>(items: T[], index: number): T {
  if (index < 0 || index >= items.length) throw new IndexOutOfBoundsException(`Index: ${index}, Size: ${items.length}`);
  return items[index];
}

@java('android.content.ClipData$Item')
export class ClipItem extends JavaObject {
  private text: CharSequence | null = null;
  private html: string | null = null;
  private intent: Intent | null = null;
  private uri: Uri | null = null;

  @api('<init>(CharSequence)') @api('<init>(CharSequence, String)') @api('<init>(CharSequence, String, Intent, Uri)')
  initClipItem(text: CharSequence | null, html: string | null = null, intent: Intent | null = null, uri: Uri | null = null): this {
    return Object.assign(this, { text, html, intent, uri });
  }

  @api('<init>(Intent)') initWithIntent(intent: Intent): this { return this.initClipItem(null, null, intent); }
  @api('<init>(Uri)') initWithUri(uri: Uri): this { return this.initClipItem(null, null, null, uri); }
  @api('<init>(CharSequence, Intent, Uri)') initWithAll(text: CharSequence | null, intent: Intent | null, uri: Uri | null): this { return this.initClipItem(text, null, intent, uri); }

  @api() getText(): CharSequence | null { return this.text; }
  @api() getHtmlText(): string | null { return this.html; }
  @api() getIntent(): Intent | null { return this.intent; }
  @api() getUri(): Uri | null { return this.uri; }

  @api() coerceToText(_context: Context | null): CharSequence { return this.text ?? this.uri?.toString() ?? this.intent?.toUri(1) ?? ''; }

  @api() coerceToStyledText(context: Context | null): CharSequence { return this.html === null ? this.coerceToText(context) : Html.fromHtml(this.html); }

  @api() coerceToHtmlText(context: Context | null): string { return this.html ?? Html.escapeHtml(this.coerceToText(context)); }
}

@java('android.content.ClipData')
export class ClipData extends JavaObject {
  private description!: ClipDescription;
  private readonly items: ClipItem[] = [];

  @api('<init>(Landroid/content/ClipDescription;Landroid/content/ClipData$Item;)V') initClipData(description: ClipDescription, item: ClipItem): this {
    this.description = description;
    this.addItem(item);
    return this;
  }

  @api('<init>(Ljava/lang/CharSequence;[Ljava/lang/String;Landroid/content/ClipData$Item;)V') initLabelled(label: CharSequence | null, types: string[], item: ClipItem): this {
    return this.initClipData(new ClipDescription().initClipDescription(label, types), item);
  }

  @api() static newPlainText(label: CharSequence | null, text: CharSequence | null): ClipData { return new ClipData().initLabelled(label, ['text/plain'], new ClipItem().initClipItem(text)); }
  @api() static newHtmlText(label: CharSequence | null, text: CharSequence | null, html: string | null): ClipData { return new ClipData().initLabelled(label, ['text/html'], new ClipItem().initClipItem(text, html)); }
  @api() static newIntent(label: CharSequence | null, intent: Intent): ClipData { return new ClipData().initLabelled(label, ['text/vnd.android.intent'], new ClipItem().initWithIntent(intent)); }
  @api() static newRawUri(label: CharSequence | null, uri: Uri): ClipData { return new ClipData().initLabelled(label, ['text/uri-list'], new ClipItem().initWithUri(uri)); }

  @api() getDescription(): ClipDescription { return this.description; }
  @api() getItemCount(): number { return this.items.length; }
  @api() getItemAt(index: number): ClipItem { return itemAt(this.items, index); }

  @api('(Landroid/content/ClipData$Item;)V') addItem(item: ClipItem | null): void {
    if (!item) throw new NullPointerException('item is null');
    this.items.push(item);
  }
}

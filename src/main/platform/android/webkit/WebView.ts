import type { PageOrder } from '@shared/network/pages';
import { api, java, javaInterface } from '@vm';
import { checkArgument } from '@java/util/checks';
import { entriesOf, type JavaMap } from '@java/util/Map';
import type { Context } from '../content/Context';
import type { Canvas } from '../graphics/Canvas';
import { Rect } from '../graphics/Rect';
import type { Bundle } from '../os/Bundle';
import type { AttributeSet } from '../util/AttributeSet';
import type { KeyEvent } from '../view/KeyEvent';
import { MeasureSpec } from '../view/MeasureSpec';
import type { MotionEvent } from '../view/MotionEvent';
import { AbsoluteLayout } from '../widget/AbsoluteLayout';
import { archivePath, ArchiveWriter } from './page/archive';
import { localResponse } from './page/fetch-resource';
import { Page } from './page/Page';
import { keyOrder, motionOrder } from './page/page-input';
import { percentDecoded } from './page/page-urls';
import { WebBackForwardList, WebHistoryItem } from './WebBackForwardList';
import type { ValueCallback, WebChromeClient } from './WebChromeClient';
import { WebSettings } from './WebSettings';
import type { WebViewClient } from './WebViewClient';

export const DownloadListener = javaInterface('android.webkit.DownloadListener', {
  methods: {
    onDownloadStart: '(Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;J)V',
  },
});

const SAVED_URL = 'webview.url';
const ZOOM_STEP = 1.25;
const MOST_ZOOM = 3;
type Text = string | null;

/** Shows pictures of a page that runs in the lab's hidden browser, which starts when one is loaded. */
@java('android.webkit.WebView')
export class WebView extends AbsoluteLayout {
  readonly page: Page = new Page(this);
  client: WebViewClient | null = null;
  acceptsThirdPartyCookies = false;
  private chromeClient: WebChromeClient | null = null;
  private readonly settings = new WebSettings(() => this.page.refresh());
  private pageColor = -1;

  @api('<init>(Landroid/content/Context;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;I)V')
  @api('<init>(Landroid/content/Context;Landroid/util/AttributeSet;II)V', { since: 21 })
  initWebView(
    context: Context,
    attrs: AttributeSet | null = null,
    defStyleAttr = 0,
    defStyleRes = 0,
  ): this {
    this.initAbsoluteLayout(context, attrs, defStyleAttr, defStyleRes);
    this.setWillNotDraw(false);
    this.setFocusableInTouchMode(true);
    return this;
  }

  @api('(Z)V', { since: 19, inert: true }) static setWebContentsDebuggingEnabled(
    _isEnabled: boolean,
  ): void {}

  @api('()Landroid/webkit/WebSettings;') getSettings(): WebSettings {
    return this.settings;
  }
  @api('(Landroid/webkit/WebViewClient;)V') setWebViewClient(client: WebViewClient | null): void {
    this.client = client;
  }
  @api('()Landroid/webkit/WebViewClient;', { since: 26 }) getWebViewClient(): WebViewClient | null {
    return this.client;
  }
  @api('(Landroid/webkit/WebChromeClient;)V') setWebChromeClient(
    client: WebChromeClient | null,
  ): void {
    this.chromeClient = client;
  }
  @api('()Landroid/webkit/WebChromeClient;', { since: 26 })
  getWebChromeClient(): WebChromeClient | null {
    return this.chromeClient;
  }

  @api('(Ljava/lang/String;)V') @api('(Ljava/lang/String;Ljava/util/Map;)V', { since: 8 }) loadUrl(
    given: Text,
    headers: JavaMap<string, string> | null = null,
  ): void {
    const url = given?.trim();
    if (!url) return;
    if (/^javascript:/i.test(url))
      return this.page.evaluate(percentDecoded(url.slice(11)).toString(), null);
    const [, type, base64, data] = /^data:([^,]*?)(;base64)?,(.*)/is.exec(url) ?? [];
    if (data === undefined)
      return this.page.load({
        url: /^[a-z][\w+.-]*:(?!\d)/i.test(url) ? url : `http://${url}`,
        headers: headers ? entriesOf(headers) : [],
      });
    const bytes = base64 ? Buffer.from(data, 'base64') : percentDecoded(data);
    this.page.load({
      url: '',
      shownUrl: url,
      response: localResponse(type || 'text/plain', new Uint8Array(bytes)),
    });
  }
  @api('(Ljava/lang/String;[B)V', { since: 5 }) postUrl(url: string, body: Int8Array): void {
    this.page.load({
      url,
      body: Uint8Array.from(body),
      headers: [['Content-Type', 'application/x-www-form-urlencoded']],
    });
  }
  @api('(Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)V') loadData(
    data: Text,
    type: Text,
    encoding: Text,
  ): void {
    this.loadUrl(
      `data:${type ?? 'text/html'}${encoding === 'base64' ? ';base64' : ''},${data ?? ''}`,
    );
  }
  @api(
    '(Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;Ljava/lang/String;)V',
  )
  loadDataWithBaseURL(base: Text, data: Text, type: Text, encoding: Text, _history: Text): void {
    if (base?.startsWith('data:')) return this.loadData(data, type, encoding);
    const response = localResponse(
      `${type?.split(';')[0] || 'text/html'}; charset=utf-8`,
      new Uint8Array(Buffer.from(data ?? '')),
    );
    this.page.load({ url: base ?? '', shownUrl: base || 'about:blank', response });
  }
  @api('()V') stopLoading(): void {
    this.tell({ type: 'stop' });
  }
  @api('()V') reload(): void {
    this.page.go(0);
  }
  @api('(Ljava/lang/String;Landroid/webkit/ValueCallback;)V', { since: 19 }) evaluateJavascript(
    script: string,
    callback: ValueCallback<string> | null,
  ): void {
    this.page.evaluate(script, callback);
  }
  @api('(Ljava/lang/Object;Ljava/lang/String;)V') addJavascriptInterface(
    target: object | null,
    name: string,
  ): void {
    if (target) this.page.interfaces.set(name, target);
    this.page.refresh();
  }
  @api('(Ljava/lang/String;)V', { since: 11 }) removeJavascriptInterface(name: string): void {
    this.page.interfaces.delete(name);
    this.page.refresh();
  }

  @api('()Ljava/lang/String;')
  @api('getOriginalUrl()Ljava/lang/String;', { since: 3 })
  getUrl(): Text {
    return this.page.loading ?? this.copyBackForwardList().getCurrentItem()?.getUrl() ?? null;
  }
  @api('()Ljava/lang/String;') getTitle(): Text {
    return this.copyBackForwardList().getCurrentItem()?.getTitle() ?? '';
  }
  @api('()Landroid/graphics/Bitmap;') getFavicon(): null {
    return null;
  }
  @api('()I') getProgress(): number {
    return this.page.loading === null ? 100 : 10;
  }
  @api('()I') getContentHeight(): number {
    return this.page.contentHeight;
  }
  @api('()F') getScale(): number {
    return this.page.scale * this.page.zoom;
  }
  @api('()Z', { since: 11 }) canZoomIn(): boolean {
    return this.page.isOpen && this.page.zoom < MOST_ZOOM;
  }
  @api('()Z', { since: 11 }) canZoomOut(): boolean {
    return this.page.zoom > 1;
  }
  @api('()Z') zoomIn(): boolean {
    return this.canZoomIn() && this.zoom(ZOOM_STEP);
  }
  @api('()Z') zoomOut(): boolean {
    return this.canZoomOut() && this.zoom(1 / ZOOM_STEP);
  }
  @api('(F)V', { since: 21 }) zoomBy(factor: number): void {
    checkArgument(factor >= 0.01, 'zoomFactor must be greater than 0.01.');
    checkArgument(factor <= 100, 'zoomFactor must be less than 100.');
    if (this.page.isOpen) this.zoom(factor);
  }
  @api('(Ljava/lang/String;)V', { since: 11 })
  @api('(Ljava/lang/String;ZLandroid/webkit/ValueCallback;)V', { since: 11 })
  saveWebArchive(
    name: string,
    isFolder = false,
    callback: ValueCallback<Text> | null = null,
  ): void {
    const path = isFolder ? archivePath(name, this.getUrl() ?? '') : name;
    this.page.archive(new ArchiveWriter(path, callback));
  }
  @api('()Landroid/webkit/WebBackForwardList;') copyBackForwardList(): WebBackForwardList {
    const { entries, index } = this.page.history;
    return new WebBackForwardList(
      entries.map(({ url, title }) => new WebHistoryItem(this.page.shownUrl(url), title)),
      index,
    );
  }
  @api('(I)Z') canGoBackOrForward(steps: number): boolean {
    const { entries, index } = this.page.history;
    return index + steps >= 0 && index + steps < entries.length;
  }
  @api('()Z') canGoBack(): boolean {
    return this.canGoBackOrForward(-1);
  }
  @api('()Z') canGoForward(): boolean {
    return this.canGoBackOrForward(1);
  }
  @api('(I)V') goBackOrForward(steps: number): void {
    this.page.go(steps);
  }
  @api('()V') goBack(): void {
    this.page.go(-1);
  }
  @api('()V') goForward(): void {
    this.page.go(1);
  }
  @api('()V') clearHistory(): void {
    this.tell({ type: 'forgetHistory' });
  }
  /** Keeps the address only, and not the history. */
  @api('(Landroid/os/Bundle;)Landroid/webkit/WebBackForwardList;') saveState(
    state: Bundle,
  ): WebBackForwardList {
    state.putString(SAVED_URL, this.getUrl());
    return this.copyBackForwardList();
  }
  @api('(Landroid/os/Bundle;)Landroid/webkit/WebBackForwardList;') restoreState(
    state: Bundle | null,
  ): WebBackForwardList | null {
    const url = state?.getString(SAVED_URL);
    if (!url) return null;
    this.loadUrl(url);
    return new WebBackForwardList([new WebHistoryItem(url, '')], 0);
  }
  @api('()V') destroy(): void {
    this.page.destroy();
  }

  @api('()V', { since: 11, inert: true }) @api('pauseTimers()V', { inert: true }) onPause(): void {}
  @api('()V', { since: 11, inert: true })
  @api('resumeTimers()V', { inert: true })
  onResume(): void {}
  /** Nothing is cached or remembered, so there is nothing to clear. */
  @api('(Z)V')
  @api('clearFormData()V')
  @api('clearSslPreferences()V')
  @api('freeMemory()V', { since: 7 })
  clearCache(_includesDisk?: boolean): void {}
  @api('(Landroid/webkit/DownloadListener;)V', { inert: true }) setDownloadListener(
    _listener: object | null,
  ): void {}

  override setBackgroundColor(color: number): void {
    this.pageColor = color;
    this.invalidate();
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const room = MeasureSpec.getSize(heightSpec);
    const wanted = Math.round(this.page.contentHeight * this.page.scale);
    const mode = MeasureSpec.getMode(heightSpec);
    const height =
      mode === MeasureSpec.EXACTLY
        ? room
        : mode === MeasureSpec.AT_MOST
          ? Math.min(room, wanted)
          : wanted;
    this.measureChildren(widthSpec, heightSpec);
    this.setMeasuredDimension(MeasureSpec.getSize(widthSpec), height);
  }

  override onSizeChanged(width: number, height: number, oldWidth: number, oldHeight: number): void {
    super.onSizeChanged(width, height, oldWidth, oldHeight);
    this.page.refresh();
  }

  override onDraw(canvas: Canvas): void {
    const { picture } = this.page;
    canvas.drawColor(this.pageColor);
    if (picture)
      canvas.drawBitmapRect(
        picture,
        null,
        new Rect(0, 0, picture.getWidth(), picture.getHeight()),
        null,
      );
  }

  override canScrollVertically(direction: number): boolean {
    const { scrollY, contentHeight, scale } = this.page;
    return direction < 0 ? scrollY > 0 : scrollY + this.getHeight() / scale < contentHeight - 1;
  }

  override onTouchEvent(event: MotionEvent): boolean {
    if (!this.isFocused()) this.requestFocus();
    this.tell(motionOrder(event, this.page.scale));
    return true;
  }

  override onGenericMotionEvent(event: MotionEvent): boolean {
    const order = motionOrder(event, this.page.scale);
    return (order?.type === 'scroll' && this.tell(order)) || super.onGenericMotionEvent(event);
  }

  override onKeyDown(keyCode: number, event: KeyEvent): boolean {
    if (this.client?.shouldOverrideKeyEvent(this, event)) return false;
    return this.tell(keyOrder(event)) || super.onKeyDown(keyCode, event);
  }

  private zoom(by: number): boolean {
    this.page.zoom = Math.min(MOST_ZOOM, Math.max(1, Math.fround(this.page.zoom * by)));
    return this.tell({ type: 'zoom', factor: this.page.zoom });
  }

  /** Gives whether there is a page to tell. */
  private tell(order: PageOrder | null): boolean {
    if (order && this.page.isOpen) this.page.send(order);
    return order !== null && this.page.isOpen;
  }
}

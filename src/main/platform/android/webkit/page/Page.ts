import {
  DATA_ORIGIN,
  FILE_ORIGIN,
  type HeaderLines,
  type PageEvent,
  type PageHistory,
  type PageOrder,
  type PageResponse,
  type ResourceRequest,
} from '@shared/network/pages';
import { call, callWith, environment, gap, type Steps } from '@vm';
import { signedBytes } from '@java/io/bytes';
import { runnable } from '@java/lang/Runnable';
import { ActivityNotFoundException } from '../../content/exceptions';
import { Intent } from '../../content/Intent';
import type { Bitmap } from '../../graphics/Bitmap';
import { BitmapFactory } from '../../graphics/BitmapFactory';
import { Uri } from '../../net/Uri';
import { Handler } from '../../os/Handler';
import { writeLog } from '../../util/logcat';
import { PageRequest, WebResourceError, WebResourceResponse } from '../resources';
import { ConsoleMessage, type ValueCallback } from '../WebChromeClient';
import type { WebView } from '../WebView';
import { loginRequestIn } from './auto-login';
import { inBackground } from './background';
import { answerCall, exposedMethods } from './bridge';
import { showPageDialog } from './dialogs';
import { errorPage, fetchFile, fetchRemote, loadFailure, type LoadFailure } from './fetch-resource';
import { fromBrowser, toBrowser, withoutFragment } from './page-urls';
import { PageLine } from './PageLine';

/** A page waits this long for its view to be laid out, so that its scripts see its true size. */
const LAYOUT_MILLIS = 200n;
const TALLEST_PICTURE = 16_384;
const FLAG_ACTIVITY_NEW_TASK = 0x10000000;

/** What the app asked to load. With a `response`, the browser is given that for the address. */
export interface Load {
  url: string;
  response?: PageResponse;
  /** What the app is told that it is, where that is not `url`. */
  shownUrl?: string;
  headers?: HeaderLines;
  body?: Uint8Array;
}

/** What a WebView shows, and all that passes between it and the lab's browser. */
export class Page {
  readonly interfaces = new Map<string, object>();
  history: PageHistory = { entries: [], index: -1 };
  picture: Bitmap | null = null;
  contentHeight = 0;
  scrollY = 0;
  zoom = 1;
  /** The address that is loading, or null. */
  loading: string | null = null;
  private readonly handler = new Handler().initOnThisThread();
  private line: PageLine | null = null;
  private waiting: PageOrder[] | null = [];
  private lastSetup = '';
  private isDestroyed = false;
  private readonly supplied = new Map<string, Load>();
  /** The navigation that the app began, and so is not asked about. */
  private expected: Load | null = null;
  /** The browser's address of the document in the main frame. */
  private document = '';
  private isLocal = false;
  private isRedirected = false;
  private readonly callbacks = new Map<number, ValueCallback<string>>();
  private lastNumber = 0;

  constructor(private readonly view: WebView) {}

  get scale(): number {
    return this.view.getResources().getDisplayMetrics().density;
  }

  get isOpen(): boolean {
    return this.line !== null;
  }

  shownUrl(url: string): string {
    return this.supplied.get(url)?.shownUrl ?? fromBrowser(url);
  }

  load(load: Load): void {
    const address = load.url === 'about:blank' && !load.response ? load.url : toBrowser(load.url);
    const url = address ?? `${DATA_ORIGIN}/${++this.lastNumber}`;
    const key = withoutFragment(url);
    if (load.response) this.supplied.set(key, load);
    else if (address) this.supplied.delete(key);
    else this.supplied.set(key, { ...load, shownUrl: load.url });
    this.expected = load;
    this.loading = this.shownUrl(url);
    if (url === 'about:blank')
      this.post(() => this.view.client?.onPageStarted(this.view, url, null));
    this.send({ type: 'load', url });
  }

  go(steps: number): void {
    const entry = this.history.entries[this.history.index + steps];
    if (!entry) return;
    this.expected = { url: entry.url };
    this.send({ type: 'go', steps });
  }

  evaluate(script: string, callback: ValueCallback<string> | null): void {
    if (!this.view.getSettings().getJavaScriptEnabled())
      return this.post(() => callback?.onReceiveValue('null'));
    const question = ++this.lastNumber;
    if (callback) this.callbacks.set(question, callback);
    this.send({ type: 'evaluate', script, question });
  }

  archive(writer: ValueCallback<string>): void {
    this.callbacks.set(++this.lastNumber, writer);
    this.send({ type: 'archive', question: this.lastNumber });
  }

  send(order: PageOrder): void {
    if (this.isDestroyed) return;
    if (this.waiting && this.view.getWidth() === 0) {
      if (this.waiting.push(order) === 1)
        this.handler.postDelayed(
          runnable(() => this.begin()),
          LAYOUT_MILLIS,
        );
    } else {
      this.begin();
      this.line?.send(order);
    }
  }

  /** The view's size or settings have changed. */
  refresh(): void {
    if (this.line || (this.waiting?.length && this.view.getWidth() > 0)) this.begin();
  }

  destroy(): void {
    this.isDestroyed = true;
    this.line?.close();
    this.picture = null;
  }

  private begin(): void {
    if (this.isDestroyed) return;
    const { view, scale } = this;
    const settings = view.getSettings();
    const line = (this.line ??= new PageLine((event) => this.post(() => this.hear(event))));
    const setup = {
      width: Math.ceil(
        (view.getWidth() || view.getResources().getDisplayMetrics().widthPixels) / scale,
      ),
      height: Math.ceil(Math.min(view.getHeight() || 1, TALLEST_PICTURE) / scale),
      scale,
      runsScripts: settings.getJavaScriptEnabled(),
      userAgent: settings.getUserAgentString(),
      isWide: settings.getUseWideViewPort(),
      locale: environment.locale,
      interfaces: [...this.interfaces].map(([name, target]) => ({
        name,
        methods: exposedMethods(target).map((method) => method.name),
      })),
    };
    const summary = JSON.stringify(setup);
    if (summary !== this.lastSetup) line.send({ type: 'setUp', setup });
    this.lastSetup = summary;
    for (const order of this.waiting ?? []) line.send(order);
    this.waiting = null;
  }

  private post(action: () => void): void {
    this.handler.post(runnable(() => this.isDestroyed || action()));
  }

  private hear(event: PageEvent): void {
    const { view } = this;
    switch (event.type) {
      case 'unavailable':
        return gap(`Showing a page in a WebView without a browser (${event.reason})`);
      case 'request':
        return this.takeRequest(event);
      case 'leaving':
        if (!this.isOverridden(new PageRequest(event.url))) this.load({ url: event.url });
        return;
      case 'history':
        return this.takeHistory(event.history);
      case 'loaded': {
        const url = this.loading;
        if (url === null) return;
        this.loading = null;
        view.getWebChromeClient()?.onProgressChanged(view, 100);
        return view.client?.onPageFinished(view, url);
      }
      case 'picture':
        this.picture = BitmapFactory.decodeByteArray(signedBytes(event.png), 0, event.png.length);
        return view.invalidate();
      case 'layout':
        if (event.contentHeight !== this.contentHeight) view.requestLayout();
        this.contentHeight = event.contentHeight;
        this.scrollY = event.scrollY;
        return;
      case 'result':
        this.callbacks.get(event.question)?.onReceiveValue(event.json);
        return void this.callbacks.delete(event.question);
      case 'console': {
        const source = this.shownUrl(event.source);
        if (view.getWebChromeClient()?.onConsoleMessage(ConsoleMessage.of({ ...event, source })))
          return;
        return writeLog(
          'I',
          'chromium',
          `[INFO:CONSOLE(${event.line})] "${event.message}", source: ${source} (${event.line})`,
        );
      }
      case 'dialog':
        return showPageDialog(view, event);
      case 'call':
        return inBackground('JavaBridge', this.answering(event.call, event.url));
    }
  }

  private *answering(json: string, url: string): Steps<void> {
    const text = yield* callWith(answerCall, null, this.view, json, url);
    this.line?.send({ type: 'answer', accepted: true, text });
  }

  private takeHistory(history: PageHistory): void {
    const { view } = this;
    const before = this.history.entries[this.history.index];
    const now = history.entries[history.index];
    this.history = history;
    if (now && now.url !== before?.url)
      view.client?.doUpdateVisitedHistory(view, this.shownUrl(now.url), false);
    if (now?.title && now.title !== before?.title)
      view.getWebChromeClient()?.onReceivedTitle(view, now.title);
  }

  /** With no WebViewClient, a link to another site is for another app to open. */
  private isOverridden(request: PageRequest): boolean {
    const { view } = this;
    if (view.client) return view.client.shouldOverrideRequest(view, request);
    if (request.url.startsWith('file:')) return false;
    try {
      view
        .getContext()
        .startActivity(
          new Intent(Intent.ACTION_VIEW)
            .setData(Uri.parse(request.url))
            .addFlags(FLAG_ACTIVITY_NEW_TASK),
        );
      return true;
    } catch (error) {
      if (error instanceof ActivityNotFoundException) return false;
      throw error;
    }
  }

  private takeRequest(given: ResourceRequest): void {
    const { view, expected } = this;
    let request = given;
    const seen = new PageRequest(
      this.shownUrl(given.url),
      given,
      given.isMainFrame && this.isRedirected,
    );
    const isFile = given.url.startsWith(`${FILE_ORIGIN}/`);
    const refuse = (response: 'abandon' | null) =>
      this.send({ type: 'respond', request: given.request, response });
    // The browser asks for an icon by itself, and a page of the web may not see the device's files.
    if (/^[^?]*\/favicon\.ico$/.test(given.url) && !given.isMainFrame) return refuse(null);
    if (isFile && !this.isLocal && !(given.isMainFrame && expected)) return refuse('abandon');
    if (given.isMainFrame) {
      this.expected = null;
      this.isRedirected = false;
      if (
        !expected &&
        given.method === 'GET' &&
        given.url !== this.document &&
        this.isOverridden(seen)
      )
        return refuse('abandon');
      const headers = [...given.headers, ...(expected?.headers ?? [])];
      request = {
        ...given,
        headers,
        ...(expected?.body && { method: 'POST', body: expected.body }),
      };
      this.document = given.url;
      this.isLocal = isFile;
      if (this.zoom !== 1) this.send({ type: 'zoom', factor: (this.zoom = 1) });
      this.loading = seen.url;
      view.client?.onPageStarted(view, seen.url, null);
      view.getWebChromeClient()?.onProgressChanged(view, 10);
    }
    view.client?.onLoadResource(view, seen.url);
    inBackground('WebViewLoader', this.responding(request, seen));
  }

  private *responding(request: ResourceRequest, seen: PageRequest): Steps<void> {
    const { view } = this;
    const outcome = yield* this.fetching(request, seen);
    const isFailure = 'code' in outcome;
    const fallback = isFailure && request.isMainFrame ? errorPage(seen.url, outcome) : null;
    if (isFailure)
      this.post(() => view.client?.onRequestError(view, seen, new WebResourceError(outcome)));
    else if (outcome.status >= 400)
      this.post(() =>
        view.client?.onReceivedHttpError(view, seen, WebResourceResponse.of(outcome)),
      );
    else if (request.isMainFrame) this.isRedirected = outcome.status >= 300;
    const login = !isFailure && request.isMainFrame && loginRequestIn(outcome.headers);
    if (login) this.post(() => view.client?.onReceivedLoginRequest(view, ...login));
    this.line?.send({
      type: 'respond',
      request: request.request,
      response: isFailure ? fallback : outcome,
    });
  }

  private *fetching(
    request: ResourceRequest,
    seen: PageRequest,
  ): Steps<PageResponse | LoadFailure> {
    const { view } = this;
    const settings = view.getSettings();
    const supplied = request.isMainFrame
      ? this.supplied.get(withoutFragment(request.url))
      : undefined;
    if (supplied?.response) return supplied.response;
    const intercepted =
      view.client && (yield* call(view.client, 'shouldInterceptRequest', view, seen));
    if (intercepted) return yield* intercepted.read();
    if (request.url.startsWith(DATA_ORIGIN)) return loadFailure('UNKNOWN_URL_SCHEME', -10);
    if (request.url.startsWith(`${FILE_ORIGIN}/`))
      return fetchFile(view.getContext(), request.url, settings.getAllowFileAccess());
    if (settings.getBlockNetworkLoads()) return loadFailure('CACHE_MISS');
    const isFirstParty =
      request.isMainFrame ||
      (URL.canParse(this.document) &&
        new URL(this.document).hostname === new URL(request.url).hostname);
    return yield* fetchRemote(request, isFirstParty || view.acceptsThirdPartyCookies);
  }
}

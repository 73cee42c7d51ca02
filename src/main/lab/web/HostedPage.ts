import { setTimeout as sleep } from 'node:timers/promises';
import type { PageEvent, PageOrder, PageSetup } from '@shared/network/pages';
import { TRANSLATIONS } from './page-events';
import { LEAVING_SCRIPT, pageScript } from './page-script';
import type { PageBrowser, SessionListener } from './PageBrowser';

/** A page is pictured this soon after it changed, and ever less often while it does not. */
const QUICKEST_LOOK = 40;
const SLOWEST_LOOK = 600;
/** How long a page may keep a virtual clock standing. */
const LONGEST_SETTLING = 20_000;
const LONGEST_LOOK = 5000;
const LONGEST_TAP = 400;
const TOUCHES = { down: 'touchStart', move: 'touchMove', up: 'touchEnd', cancel: 'touchCancel' };

interface History {
  currentIndex: number;
  entries: { id: number; url: string; title: string }[];
}

const ignore = () => {};

/** One WebView's page, in a browser context that shares nothing with any other. */
export class HostedPage implements SessionListener {
  private context: string | undefined;
  private session: string | undefined;
  private mainFrame = '';
  private script: string | undefined;
  private queue: Promise<unknown>;
  private readonly orders = { taken: 0, done: 0, settled: 0 };
  private readonly lastTold = new Map<string, string>();
  private deadline: NodeJS.Timeout | undefined;
  private wake = ignore;
  private isLoading = false;
  private hasLoaded = false;
  private isClosed = false;
  /** When a finger came down, if it has not moved or lifted since. */
  private pressedAt = 0;
  /** A new page begins at about:blank, which is no part of a WebView's history. */
  private hiddenEntry = -1;

  constructor(
    private readonly browser: PageBrowser,
    private readonly tell: (event: PageEvent) => void,
  ) {
    this.queue = this.open().then(
      () => void this.watch(),
      (error: Error) => this.lost(error.message),
    );
  }

  take(order: PageOrder): void {
    // The page is waiting for these two, and earlier orders may be waiting for the page.
    if (order.type === 'respond' || order.type === 'answer')
      return void this.obey(order).catch(ignore);
    this.orders.taken++;
    if (order.type === 'touch') this.pressedAt = order.action === 'down' ? Date.now() : 0;
    clearTimeout(this.deadline);
    this.deadline = setTimeout(() => this.settle(this.orders.taken), LONGEST_SETTLING).unref();
    this.queue = this.queue.then(async () => {
      await this.obey(order).catch(ignore);
      this.orders.done++;
      this.wake();
    });
  }

  close(): void {
    this.isClosed = true;
    clearTimeout(this.deadline);
    this.browser.sessions.delete(this.session ?? '');
    if (this.context)
      this.browser
        .send('Target.disposeBrowserContext', { browserContextId: this.context })
        .catch(ignore);
  }

  event(method: string, parameters: never): void {
    const translated = TRANSLATIONS[method]?.(parameters, this.mainFrame);
    if (translated) return this.tell(translated);
    if ((parameters as { frameId?: string } | undefined)?.frameId !== this.mainFrame) return;
    if (method === 'Page.frameStartedLoading') this.isLoading = true;
    if (method !== 'Page.frameStoppedLoading') return;
    this.isLoading = false;
    this.hasLoaded = true;
    this.wake();
  }

  lost(reason: string): void {
    if (!this.isClosed) this.tell({ type: 'unavailable', reason });
    this.close();
  }

  private send<Result = unknown>(method: string, parameters?: object): Promise<Result> {
    return this.browser.send<Result>(method, parameters, this.session);
  }

  private async open(): Promise<void> {
    const { browserContextId } = await this.send<{ browserContextId: string }>(
      'Target.createBrowserContext',
    );
    this.context = browserContextId;
    await this.send('Browser.setDownloadBehavior', { behavior: 'deny', browserContextId });
    const { targetId } = await this.send<{ targetId: string }>('Target.createTarget', {
      url: 'about:blank',
      browserContextId,
    });
    const { sessionId } = await this.send<{ sessionId: string }>('Target.attachToTarget', {
      targetId,
      flatten: true,
    });
    this.mainFrame = targetId;
    this.session = sessionId;
    if (this.isClosed) return this.close();
    this.browser.sessions.set(sessionId, this);
    await Promise.all([
      ...['Page', 'Runtime', 'Fetch'].map((domain) => this.send(`${domain}.enable`)),
      this.send('Page.addScriptToEvaluateOnNewDocument', {
        source: LEAVING_SCRIPT,
        worldName: 'lab',
      }),
      this.send('Page.setInterceptFileChooserDialog', { enabled: true }),
      this.send('Emulation.setTouchEmulationEnabled', { enabled: true }),
      this.send('Emulation.setFocusEmulationEnabled', { enabled: true }),
      this.send('Emulation.setDefaultBackgroundColorOverride', {
        color: { r: 0, g: 0, b: 0, a: 0 },
      }),
    ]);
    this.hiddenEntry = (await this.history()).entries[0]?.id ?? -1;
  }

  private history(): Promise<History> {
    return this.send<History>('Page.getNavigationHistory');
  }

  private async obey(order: PageOrder): Promise<unknown> {
    switch (order.type) {
      case 'setUp':
        return this.setUp(order.setup);
      case 'load':
        // Any other scheme would be the browser's own, or the host's files.
        if (!/^(https?:\/\/|about:blank$)/i.test(order.url)) return;
        this.isLoading = true;
        // The reply waits for the device's response, which a later order may be meant to stop.
        return void this.send<{ loaderId?: string }>('Page.navigate', { url: order.url }).then(
          ({ loaderId }) => (this.isLoading &&= loaderId !== undefined),
          () => (this.isLoading = false),
        );
      case 'go': {
        if (order.steps === 0) return this.send('Page.reload');
        const { entries, currentIndex } = await this.history();
        return this.send('Page.navigateToHistoryEntry', {
          entryId: entries[currentIndex + order.steps]?.id,
        });
      }
      case 'stop':
        return this.send('Page.stopLoading');
      case 'forgetHistory':
        return this.send('Page.resetNavigationHistory');
      case 'zoom':
        return this.send('Emulation.setPageScaleFactor', { pageScaleFactor: order.factor });
      case 'archive': {
        const saved = await this.send<{ data: string }>('Page.captureSnapshot').catch(() => null);
        const json = JSON.stringify(saved?.data ?? null);
        return this.tell({ type: 'result', question: order.question, json });
      }
      case 'evaluate':
        return this.evaluate(order.script, order.question);
      case 'touch': {
        const touchPoints =
          order.action === 'down' || order.action === 'move' ? [{ x: order.x, y: order.y }] : [];
        return this.send('Input.dispatchTouchEvent', { type: TOUCHES[order.action], touchPoints });
      }
      case 'scroll':
        return this.send('Input.dispatchMouseEvent', {
          type: 'mouseWheel',
          x: order.x,
          y: order.y,
          deltaX: order.right,
          deltaY: order.down,
        });
      case 'key': {
        const key = { key: order.key, windowsVirtualKeyCode: order.code };
        await this.send('Input.dispatchKeyEvent', { ...key, type: 'keyDown', text: order.text });
        return this.send('Input.dispatchKeyEvent', { ...key, type: 'keyUp' });
      }
      case 'answer':
        return this.send('Page.handleJavaScriptDialog', {
          accept: order.accepted,
          promptText: order.text,
        });
      case 'respond':
        return this.respond(order);
    }
  }

  private async respond({
    request: requestId,
    response,
  }: PageOrder & { type: 'respond' }): Promise<unknown> {
    const fail = (errorReason: string) =>
      this.send('Fetch.failRequest', { requestId, errorReason });
    if (response === null || response === 'abandon') return fail(response ? 'Aborted' : 'Failed');
    return this.send('Fetch.fulfillRequest', {
      requestId,
      responseCode: response.status,
      responsePhrase: 'OK',
      responseHeaders: response.headers.map(([name, value]) => ({ name, value })),
      body: Buffer.from(response.body).toString('base64'),
    }).catch(() => fail('Failed'));
  }

  private async setUp(setup: PageSetup): Promise<void> {
    const { width, height, scale, isWide, userAgent, locale } = setup;
    await Promise.all([
      this.send('Emulation.setDeviceMetricsOverride', {
        width,
        height,
        screenWidth: width,
        screenHeight: height,
        deviceScaleFactor: scale,
        mobile: isWide,
      }),
      this.send('Emulation.setScriptExecutionDisabled', { value: !setup.runsScripts }),
      this.send('Emulation.setUserAgentOverride', { userAgent, acceptLanguage: locale }),
      this.script &&
        this.send('Page.removeScriptToEvaluateOnNewDocument', { identifier: this.script }),
    ]);
    const added = await this.send<{ identifier: string }>('Page.addScriptToEvaluateOnNewDocument', {
      source: pageScript(setup),
    });
    this.script = added.identifier;
  }

  private async evaluate(expression: string, question: number): Promise<void> {
    type Evaluation = { result: { value?: unknown }; exceptionDetails?: object };
    const reply = await this.send<Evaluation>('Runtime.evaluate', {
      expression,
      returnByValue: true,
    }).catch(() => null);
    if (reply?.exceptionDetails) this.event('Runtime.exceptionThrown', reply as never);
    const value = reply?.exceptionDetails ? null : reply?.result.value;
    this.tell({ type: 'result', question, json: JSON.stringify(value ?? null) });
  }

  private async watch(): Promise<void> {
    for (let pause = QUICKEST_LOOK; !this.isClosed;) {
      await sleep(QUICKEST_LOOK, null, { ref: false });
      let isWoken = false;
      const woken = new Promise<void>(
        (resolve) => (this.wake = () => resolve(void (isWoken = true))),
      );
      const { done } = this.orders;
      const [wasLoading, hadLoaded] = [this.isLoading, this.hasLoaded];
      // A look that began as the page was replaced may never be answered.
      const looked = await Promise.race([
        this.look().catch(() => null),
        sleep(LONGEST_LOOK, null, { ref: false }),
      ]);
      if (looked !== null && !wasLoading && (await this.isComplete())) {
        if (hadLoaded) this.tell({ type: 'loaded' });
        if (hadLoaded) this.hasLoaded = false;
        if (!this.hasLoaded) this.settle(done);
      }
      pause = looked === false && !isWoken ? Math.min(pause * 2 + QUICKEST_LOOK, SLOWEST_LOOK) : 0;
      await Promise.race([woken, sleep(pause, null, { ref: false })]);
    }
  }

  /** Gives whether the picture has changed. */
  private async look(): Promise<boolean> {
    const { entries: all, currentIndex } = await this.history();
    const entries = all
      .filter(({ id }) => id !== this.hiddenEntry)
      .map(({ url, title }) => ({ url, title }));
    const history = { entries, index: currentIndex - (all.length - entries.length) };
    if (this.isNew('history', JSON.stringify(history))) this.tell({ type: 'history', history });
    if (entries.length === 0) return false;
    const metrics = await this.send<{
      cssContentSize: { height: number };
      cssVisualViewport: { pageY: number; scale: number };
    }>('Page.getLayoutMetrics');
    const { pageY, scale } = metrics.cssVisualViewport;
    const layout = {
      contentHeight: Math.ceil(metrics.cssContentSize.height * scale),
      scrollY: Math.round(pageY * scale),
    };
    if (this.isNew('layout', JSON.stringify(layout))) this.tell({ type: 'layout', ...layout });
    const data = await this.capture();
    const isChanged = this.isNew('picture', data);
    if (isChanged) this.tell({ type: 'picture', png: new Uint8Array(Buffer.from(data, 'base64')) });
    return isChanged;
  }

  /** The browser may say that loading has stopped as one document gives way to the next. */
  private async isComplete(): Promise<boolean> {
    if (this.isLoading) return false;
    const reply = await this.send<{ result: { value?: unknown } }>('Runtime.evaluate', {
      expression: 'document.readyState',
    }).catch(() => null);
    return reply?.result.value === 'complete' && !this.isLoading;
  }

  /** The browser resizes a page while it takes a picture, which could disturb input, so they take turns. */
  private async capture(): Promise<string> {
    // A picture between a finger's coming down and lifting would make a tap a long press.
    while (Date.now() - this.pressedAt < LONGEST_TAP)
      await sleep(QUICKEST_LOOK, null, { ref: false });
    const before = this.queue;
    const picture = before.then(() =>
      this.send<{ data: string }>('Page.captureScreenshot', { optimizeForSpeed: true }),
    );
    this.queue = before.then(() =>
      Promise.race([picture.catch(ignore), sleep(LONGEST_LOOK, null, { ref: false })]),
    );
    return (await picture).data;
  }

  private isNew(subject: string, value: string): boolean {
    const isNew = this.lastTold.get(subject) !== value;
    this.lastTold.set(subject, value);
    return isNew;
  }

  private settle(orders: number): void {
    if (orders > this.orders.settled)
      this.tell({ type: 'settled', orders: (this.orders.settled = orders) });
  }
}

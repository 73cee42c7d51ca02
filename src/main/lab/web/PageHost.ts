import type { PageEvent, PageOrder } from '@shared/network/pages';
import type { NetworkNews } from '@shared/network/protocol';
import { findBrowser } from '../gl/find-browser';
import { BROWSER_FIX } from '../gl/hosts';
import { HostedPage } from './HostedPage';
import { PageBrowser } from './PageBrowser';

/** How long the browser is kept for the next page, once it shows none. */
const IDLE_MILLIS = 10_000;

/** One for each screen density. */
const browsers = new Map<number, PageBrowser>();
let openPages = 0;
let idle: NodeJS.Timeout | undefined;

/** Gives why there is none, where there is none. */
function sharedBrowser(scale: number): PageBrowser | string {
  const shared = browsers.get(scale);
  if (shared && !shared.failure) return shared;
  const found = findBrowser();
  if (typeof found === 'string') return `${found}. ${BROWSER_FIX}`;
  if (found.isElectron) return `Electron cannot show a WebView's page. ${BROWSER_FIX}`;
  const browser = new PageBrowser(found.path, scale);
  browsers.set(scale, browser);
  return browser;
}

/** The pages of one device's WebViews. */
export class PageHost {
  private readonly pages = new Map<number, HostedPage>();

  constructor(private readonly deliver: (news: NetworkNews[]) => void) {}

  /** A null order closes the page. */
  serve(id: number, order: PageOrder | null): void {
    if (order?.type === 'setUp' && !this.pages.has(id)) this.open(id, order.setup.scale);
    if (order) return this.pages.get(id)?.take(order);
    this.pages.get(id)?.close();
    if (this.pages.delete(id) && --openPages === 0)
      idle = setTimeout(() => browsers.forEach((browser) => browser.close()), IDLE_MILLIS).unref();
  }

  close(): void {
    for (const id of [...this.pages.keys()]) this.serve(id, null);
  }

  private open(id: number, scale: number): void {
    const tell = (event: PageEvent) => this.deliver([{ id, type: 'page', event }]);
    const browser = sharedBrowser(scale);
    if (typeof browser === 'string') return tell({ type: 'unavailable', reason: browser });
    clearTimeout(idle);
    openPages++;
    this.pages.set(id, new HostedPage(browser, tell));
  }
}

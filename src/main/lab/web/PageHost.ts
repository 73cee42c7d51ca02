import type { PageEvent, PageOrder } from '@shared/network/pages';
import type { NetworkNews } from '@shared/network/protocol';
import { findBrowser } from '../gl/find-browser';
import { BROWSER_FIX } from '../gl/hosts';
import { HostedPage } from './HostedPage';
import { PageBrowser } from './PageBrowser';

/** How long the browser is kept for the next page, once it shows none. */
const IDLE_MILLIS = 10_000;

let shared: PageBrowser | null = null;
let openPages = 0;
let idle: NodeJS.Timeout | undefined;

/** Gives why there is none, where there is none. */
function sharedBrowser(): PageBrowser | string {
  if (shared && !shared.failure) return shared;
  const found = findBrowser();
  if (typeof found === 'string') return `${found}. ${BROWSER_FIX}`;
  if (found.isElectron) return `Electron cannot show a WebView's page. ${BROWSER_FIX}`;
  return (shared = new PageBrowser(found.path));
}

/** The pages of one device's WebViews. */
export class PageHost {
  private readonly pages = new Map<number, HostedPage>();

  constructor(private readonly deliver: (news: NetworkNews[]) => void) {}

  /** A null order closes the page. */
  serve(id: number, order: PageOrder | null): void {
    if (order) return (this.pages.get(id) ?? this.open(id))?.take(order);
    this.pages.get(id)?.close();
    if (this.pages.delete(id) && --openPages === 0)
      idle = setTimeout(() => shared?.close(), IDLE_MILLIS).unref();
  }

  close(): void {
    for (const id of [...this.pages.keys()]) this.serve(id, null);
  }

  private open(id: number): HostedPage | undefined {
    const tell = (event: PageEvent) => this.deliver([{ id, type: 'page', event }]);
    const browser = sharedBrowser();
    if (typeof browser === 'string') return void tell({ type: 'unavailable', reason: browser });
    clearTimeout(idle);
    openPages++;
    const page = new HostedPage(browser, tell);
    this.pages.set(id, page);
    return page;
  }
}

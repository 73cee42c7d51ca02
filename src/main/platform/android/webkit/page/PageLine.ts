import type { PageEvent, PageOrder } from '@shared/network/pages';
import type { SocketNews } from '@shared/network/protocol';
import { Endpoint, type ClockDemand } from '@java/net/line/network-line';

/** A WebView's line to its page in the lab's browser. */
export class PageLine extends Endpoint {
  private orders = 0;
  /** The last order whose effect a virtual clock must wait for. */
  private awaited = 0;
  private settled = 0;
  /** What the page has asked of the device, which needs time to pass in order to answer. */
  private questions = 0;

  /** @param listener Called between threads. */
  constructor(private readonly listener: (event: PageEvent) => void) {
    super();
  }

  override get demand(): ClockDemand {
    return this.settled < this.awaited && this.questions === 0 ? 'hold' : 'pace';
  }

  send(order: PageOrder): void {
    if (order.type === 'respond' || order.type === 'answer') this.questions--;
    else {
      this.orders++;
      // A gesture must take the time that it takes, or a tap would become a long press.
      if (order.type !== 'touch' || order.action === 'up') this.awaited = this.orders;
    }
    this.ask({ type: 'page', order });
  }

  override close(): void {
    this.ask({ type: 'page', order: null });
    this.isOnHost = false;
    super.close();
  }

  hear(news: SocketNews): void {
    if (news.type !== 'page') return;
    const { event } = news;
    if (event.type === 'settled') return void (this.settled = event.orders);
    if (['request', 'dialog', 'call'].includes(event.type)) this.questions++;
    if (event.type === 'unavailable') this.close();
    this.listener(event);
  }

  /** A page reaches the network only through the device's sockets. */
  switched(): void {}
}

import { java } from '@vm';
import type { Handler } from '../os/Handler';
import { ContentObserver } from './ContentObserver';

/** How a platform class watches content, its own changes included. */
@java('dreamlab.ContentWatcher', { hidden: true })
export class ContentWatcher extends ContentObserver {
  constructor(
    private readonly changed: () => void,
    handler: Handler | null = null,
    private readonly hearsItself = true,
  ) {
    super();
    this.initContentObserver(handler);
  }

  override deliverSelfNotifications(): boolean {
    return this.hearsItself;
  }

  override onChange(): void {
    this.changed();
  }
}

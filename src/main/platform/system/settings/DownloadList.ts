import { Status, type Download } from '@android/app/download-service';
import type { Bundle } from '@android/os/Bundle';
import type { View } from '@android/view/View';
import { java } from '@vm';
import type { AppContext } from '../app/AppContext';
import { clickedIntent, EXTRA_OPEN, stateOf } from '../downloads/download-notifications';
import { padded, pressable } from '../ui/layout';
import { SettingsPage } from './SettingsPage';

const SORT_BY_SIZE = 'android.app.DownloadManager.extra_sortBySize';
const REFRESH_MILLIS = 1000;

const sizeText = (bytes: number) =>
  bytes < 1024
    ? `${bytes} B`
    : bytes < 2 ** 20
      ? `${Math.round(bytes / 1024)} KB`
      : `${(bytes / 2 ** 20).toFixed(1)} MB`;

/** What the Downloads app is on Android. */
@java('com.android.settings.DownloadList', { hidden: true, newable: true })
export class DownloadList extends SettingsPage {
  private shown = '';

  override onCreate(state: Bundle | null): void {
    super.onCreate(state);
    const id = state ? 0 : this.getIntent()?.getIntExtra(EXTRA_OPEN, 0);
    const asked = this.services.downloads.all.find((each) => each.id === id);
    if (asked) this.open(asked);
    this.follow();
  }

  protected rows(): View[] {
    const { downloads } = this.services;
    const key = this.getIntent()?.getBooleanExtra(SORT_BY_SIZE, false) ? 'total' : 'id';
    const listed = downloads.all.filter(({ isListed }) => isListed).sort((a, b) => b[key] - a[key]);
    this.shown = JSON.stringify(downloads.all);
    if (listed.length === 0) return [this.row('No downloads', null)];
    return listed.map((download) => {
      const remove = pressable(this.text('Delete', 14), () => {
        downloads.remove(download);
        this.refresh();
      });
      const summary = `${stateOf(download)} · ${sizeText(download.done)}`;
      const row = this.row(download.title || download.uri, summary, [], [padded(remove, 12, 12)]);
      this.onClick(row, () => this.open(download));
      return row;
    });
  }

  private open(download: Download): void {
    const { downloads, broadcasts, ui } = this.services;
    if (download.status === Status.FAILED) return;
    if (download.status !== Status.SUCCESSFUL) return broadcasts.send(clickedIntent(download));
    const intent = downloads.viewIntent(download);
    if (intent) this.startActivity(intent);
    else ui.toast(`No app opens ${download.mimeType ?? 'this file'}`);
  }

  private follow(): void {
    (this.getBaseContext() as AppContext).app.handler.schedule(() => {
      if (this.isDestroyed()) return;
      if (JSON.stringify(this.services.downloads.all) !== this.shown) this.refresh();
      this.follow();
    }, REFRESH_MILLIS);
  }
}

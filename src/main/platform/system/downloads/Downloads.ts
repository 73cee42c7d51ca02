import {
  downloadService,
  DOWNLOADS_URI,
  Status,
  Visibility,
  type Download,
  type DownloadService,
  type DownloadTerms,
} from '@android/app/download-service';
import { uriOfDownload } from '@android/app/DownloadManager';
import { contentChanged } from '@android/content/content-changes';
import { Intent } from '@android/content/Intent';
import { enforcePermission } from '@android/content/permission-checks';
import { Uri } from '@android/net/Uri';
import { writeLog } from '@android/util/logcat';
import { fileSystem } from '@java/io/storage/file-system';
import { systemDataOf, userLocal } from '@java/io/storage/user-paths';
import { SecurityException } from '@java/lang/exceptions';
import { Thread } from '@java/lang/Thread';
import { isNetworkOn } from '@java/net/line/network-line';
import { cleartextCanBeForbidden } from '@rules/network';
import { clock, currentProcess, type Steps, type Timer } from '@vm';
import { callingPackage } from '../app/caller';
import { SecurityConfig } from '../network/security-config';
import { holdsPermission } from '../packages/permissions';
import type { System } from '../System';
import { checkDestination } from './destinations';
import { showDownload } from './download-notifications';
import { Transfer } from './Transfer';

const Paused = { TO_RETRY: 1, FOR_NETWORK: 2 };
const MOST_AT_ONCE = 5;
const MOST_RETRIES = 5;
const FIRST_RETRY_MILLIS = 30_000;

const path = () => `${systemDataOf()}/downloads.json`;

function load(): { lastId: number; downloads: Download[] } {
  const bytes = fileSystem.readFile(path());
  return bytes
    ? (JSON.parse(Buffer.from(bytes).toString()) as ReturnType<typeof load>)
    : { lastId: 0, downloads: [] };
}

const hasEnded = ({ status }: Download) => status === Status.SUCCESSFUL || status === Status.FAILED;

/** Keeps the downloads, and runs those that may run on threads of the system's own process. */
export class Downloads implements DownloadService {
  private readonly store = userLocal(load);
  private readonly transfers = new Map<Download, Transfer>();
  private readonly retries = new WeakMap<Download, { count: number; timer: Timer | null }>();
  /** The packages that the user has opened each download with. */
  private readonly viewers = new WeakMap<Download, string[]>();

  constructor(private readonly system: System) {
    downloadService.provide(this);
  }

  get all(): Download[] {
    return this.store().downloads;
  }

  get own(): Download[] {
    const name = callingPackage(this.system)?.name;
    return this.all.filter((each) => each.package === name);
  }

  /** A download that the calling app made, or that the user opened with it. */
  readable(id: number): Download | undefined {
    const name = callingPackage(this.system)?.name ?? '';
    const download = this.all.find((each) => each.id === id);
    return download && (download.package === name || this.viewers.get(download)?.includes(name))
      ? download
      : undefined;
  }

  booted(): void {
    this.system.users.listeners.add(() => {
      for (const download of [...this.transfers.keys()]) this.stop(download);
      this.conditionsChanged();
    });
    this.conditionsChanged();
  }

  enqueue(terms: DownloadTerms): number {
    const owner = callingPackage(this.system);
    enforcePermission('android.permission.INTERNET');
    const mayHide =
      owner && holdsPermission(owner, 'android.permission.DOWNLOAD_WITHOUT_NOTIFICATION');
    if (terms.visibility === Visibility.HIDDEN && !mayHide)
      throw new SecurityException(`Invalid value for visibility: ${terms.visibility}`);
    const { id } = this.add({
      ...terms,
      destination: terms.destination && checkDestination(terms.destination),
    });
    this.conditionsChanged();
    return id;
  }

  addCompleted(terms: DownloadTerms, given: string, length: number): number {
    enforcePermission('android.permission.INTERNET');
    const file = checkDestination(given, false);
    const download = this.add(terms);
    this.change(download, { status: Status.SUCCESSFUL, path: file, total: length, done: length });
    return download.id;
  }

  remove(download: Download): void {
    this.stop(download);
    if (download.path) fileSystem.remove(download.path);
    this.forget(download);
    if (!hasEnded(download)) this.announce(download);
    this.conditionsChanged();
  }

  /** An uninstalled app's downloads go with it, but for the files that it put in shared storage. */
  packagesChanged(): void {
    for (const download of this.all.filter((each) => !this.system.packages.find(each.package))) {
      this.stop(download);
      if (download.path && (!download.destination || !hasEnded(download)))
        fileSystem.remove(download.path);
      this.forget(download);
    }
  }

  /** The intent that shows a finished download, or null if no app can. */
  viewIntent(download: Download): Intent | null {
    const intent = new Intent(Intent.ACTION_VIEW).setDataAndType(
      uriOfDownload(download),
      download.mimeType,
    );
    const names = this.system.packages
      .resolve('activities', intent, true)
      .map(({ owner }) => owner.name);
    this.viewers.set(download, names);
    return names.length > 0 ? intent.setFlags(Intent.FLAG_ACTIVITY_NEW_TASK) : null;
  }

  conditionsChanged(): void {
    const { power } = this.system;
    for (const download of this.all.filter((each) => !hasEnded(each))) {
      const { allowsWifi, needsCharger, needsIdle, status, reason } = download;
      if (!isNetworkOn() || !allowsWifi) {
        this.stop(download);
        if (status !== Status.PAUSED || reason !== Paused.FOR_NETWORK)
          this.change(download, { status: Status.PAUSED, reason: Paused.FOR_NETWORK });
      } else if ((needsCharger && !power.battery.plugged) || (needsIdle && power.screenOn)) {
        this.stop(download);
        if (status !== Status.PENDING) this.change(download, { status: Status.PENDING, reason: 0 });
      } else if (!this.transfers.has(download) && !this.retries.get(download)?.timer) {
        if (this.transfers.size < MOST_AT_ONCE) this.start(download);
      }
    }
  }

  private add(terms: DownloadTerms): Download {
    const download = {
      ...terms,
      id: ++this.store().lastId,
      package: callingPackage(this.system)?.name ?? 'android',
      status: Status.PENDING,
      reason: 0,
      path: null,
      total: -1,
      done: 0,
      modified: 0,
      etag: null,
    };
    this.all.push(download);
    this.change(download, {});
    return download;
  }

  private start(download: Download): void {
    const owner = this.system.packages.find(download.package);
    const permitsCleartext = (host: string) =>
      !owner ||
      !cleartextCanBeForbidden(owner.manifest.targetSdk) ||
      new SecurityConfig(owner).permitsCleartext(host) !== false;
    const transfer = new Transfer(download, permitsCleartext, () => this.change(download, {}));
    this.transfers.set(download, transfer);
    this.change(download, { status: Status.RUNNING, reason: 0 });
    this.system.ui.withContext(() =>
      Thread.startMain(currentProcess(), () => this.running(download, transfer), 'DownloadThread'),
    );
  }

  private *running(download: Download, transfer: Transfer): Steps<void> {
    const failure = transfer.isStopped ? null : yield* transfer.running();
    if (transfer.isStopped) return;
    this.transfers.delete(download);
    const count = this.retries.get(download)?.count ?? 0;
    if (failure)
      writeLog('W', 'DownloadManager', `Download ${download.id} stopped: ${failure.cause}`);
    if (!failure) {
      this.change(download, { status: Status.SUCCESSFUL, total: download.done });
    } else if (failure.mayRetry && count < MOST_RETRIES) {
      const timer = clock.schedule(clock.uptime() + FIRST_RETRY_MILLIS * 2 ** count, () => {
        this.retries.set(download, { count: count + 1, timer: null });
        this.conditionsChanged();
      });
      this.retries.set(download, { count, timer });
      this.change(download, { status: Status.PAUSED, reason: Paused.TO_RETRY });
    } else {
      if (download.path) fileSystem.remove(download.path);
      this.change(download, { status: Status.FAILED, reason: failure.reason, path: null });
    }
    if (hasEnded(download)) this.announce(download);
    this.conditionsChanged();
  }

  private stop(download: Download): void {
    const transfer = this.transfers.get(download);
    if (transfer) transfer.isStopped = true;
    this.transfers.delete(download);
    this.retries.get(download)?.timer?.cancel();
    this.retries.delete(download);
  }

  private forget(download: Download): void {
    this.store().downloads = this.all.filter((each) => each !== download);
    this.change(download, {});
  }

  private announce({ id, package: packageName }: Download): void {
    const intent = new Intent('android.intent.action.DOWNLOAD_COMPLETE').setPackage(packageName);
    this.system.broadcasts.send(intent.putLongExtra('extra_download_id', BigInt(id)));
  }

  private change(download: Download, changes: Partial<Download>): void {
    Object.assign(download, changes, { modified: clock.currentTimeMillis() });
    fileSystem.writeFile(path(), Buffer.from(JSON.stringify(this.store())));
    contentChanged(new Uri(`${DOWNLOADS_URI}/${download.id}`));
    this.system.ui.withContext((context) =>
      showDownload(this.system, context, download, this.all.includes(download)),
    );
  }
}

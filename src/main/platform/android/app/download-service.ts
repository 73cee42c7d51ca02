/** The seam between `DownloadManager` and the system, which does the downloading. */
import { serviceSlot } from '@android/content/service-slot';

export const Status = { PENDING: 1, RUNNING: 2, PAUSED: 4, SUCCESSFUL: 8, FAILED: 16 };
export const Visibility = { RUNNING: 0, ALWAYS: 1, HIDDEN: 2, COMPLETED: 3 };
export const DOWNLOADS_URI = 'content://downloads/my_downloads';

export interface DownloadTerms {
  uri: string;
  /** Null leaves the place to the system. */
  destination: string | null;
  headers: [string, string][];
  title: string;
  description: string;
  mimeType: string | null;
  visibility: number;
  isListed: boolean;
  allowsWifi: boolean;
  needsCharger: boolean;
  needsIdle: boolean;
}

export interface Download extends DownloadTerms {
  id: number;
  package: string;
  status: number;
  /** An HTTP status, or one of `DownloadManager`'s `ERROR_*` and `PAUSED_*`. */
  reason: number;
  /** Where the file is, once the server has answered. */
  path: string | null;
  /** -1 while it is unknown. */
  total: number;
  done: number;
  modified: number;
  etag: string | null;
}

/** An app sees only its own downloads. */
export interface DownloadService {
  readonly own: Download[];
  enqueue(terms: DownloadTerms): number;
  addCompleted(terms: DownloadTerms, path: string, length: number): number;
  remove(download: Download): void;
}

export const downloadService = serviceSlot<DownloadService>('download');

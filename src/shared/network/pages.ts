/** What a WebView and its page, in the lab's hidden browser, say to each other. */

export type HeaderLines = [name: string, value: string][];

export interface PageSetup {
  /** In CSS pixels, each of which is `scale` of the screen's. */
  width: number;
  height: number;
  scale: number;
  runsScripts: boolean;
  userAgent: string;
  /** Whether the page may be laid out wider than the view, as its viewport tag says. */
  isWide: boolean;
  locale: string;
  /** The objects of `addJavascriptInterface`, with the names of their methods. */
  interfaces: { name: string; methods: string[] }[];
}

export interface PageResponse {
  status: number;
  headers: HeaderLines;
  body: Uint8Array;
}

export type PageOrder =
  | { type: 'setUp'; setup: PageSetup }
  | { type: 'load'; url: string }
  | { type: 'go'; steps: number }
  | { type: 'stop' }
  | { type: 'forgetHistory' }
  | { type: 'zoom'; factor: number }
  /** Its `result` is the page as MHTML. */
  | { type: 'archive'; question: number }
  | { type: 'evaluate'; script: string; question: number }
  /** In CSS pixels from the view's corner. */
  | { type: 'touch'; action: 'down' | 'move' | 'up' | 'cancel'; x: number; y: number }
  | { type: 'scroll'; x: number; y: number; right: number; down: number }
  | { type: 'key'; key: string; code: number; text: string }
  /** Null fails the request, and `abandon` drops it with no error page. */
  | { type: 'respond'; request: string; response: PageResponse | 'abandon' | null }
  | { type: 'answer'; accepted: boolean; text: string };

export interface PageHistory {
  entries: { url: string; title: string }[];
  index: number;
}

export interface ResourceRequest {
  request: string;
  url: string;
  method: string;
  headers: HeaderLines;
  body: Uint8Array | null;
  isMainFrame: boolean;
}

export type DialogKind = 'alert' | 'confirm' | 'prompt' | 'beforeunload';

export type PageEvent =
  | ({ type: 'request' } & ResourceRequest)
  /** The page would go to an address that is not the web's, such as `tel:`. */
  | { type: 'leaving'; url: string }
  | { type: 'history'; history: PageHistory }
  | { type: 'loaded' }
  | { type: 'picture'; png: Uint8Array }
  | { type: 'layout'; contentHeight: number; scrollY: number }
  | { type: 'result'; question: number; json: string }
  | { type: 'console'; level: string; message: string; source: string; line: number }
  /** These two stop the page until they have an `answer`. `call` is JSON: object, method, arguments. */
  | { type: 'dialog'; kind: DialogKind; message: string; suggestion: string }
  | { type: 'call'; call: string; url: string }
  /** The page has shown the effect of this many orders, not counting `respond` and `answer`. */
  | { type: 'settled'; orders: number }
  /** No page can be shown. `reason` gives the cause and the fix. */
  | { type: 'unavailable'; reason: string };

/** A browser would serve `file:` from the host's disk, so it knows the device's files by these names. */
export const FILE_ORIGIN = 'http://file.device.invalid';
export const DATA_ORIGIN = 'http://data.device.invalid';

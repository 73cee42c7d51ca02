/** The DevTools protocol's events, as a device hears of them. */
import type { DialogKind, PageEvent } from '@shared/network/pages';
import { CALL_PREFIX, LEAVING_PREFIX } from './page-script';

interface PausedRequest {
  requestId: string;
  frameId: string;
  resourceType: string;
  request: {
    url: string;
    urlFragment?: string;
    method: string;
    headers: Record<string, string>;
    postDataEntries?: { bytes?: string }[];
  };
}

interface Place {
  url?: string;
  lineNumber?: number;
}

const logged = (
  level: string,
  message: string,
  { url = '', lineNumber = 0 }: Place = {},
): PageEvent => ({
  type: 'console',
  level,
  message,
  source: url,
  line: lineNumber + 1,
});

export const TRANSLATIONS: Record<
  string,
  ((parameters: never, mainFrame: string) => PageEvent | null) | undefined
> = {
  'Fetch.requestPaused'({ requestId, frameId, resourceType, request }: PausedRequest, mainFrame) {
    const parts = request.postDataEntries?.map(({ bytes = '' }) => Buffer.from(bytes, 'base64'));
    return {
      type: 'request',
      request: requestId,
      url: request.url + (request.urlFragment ?? ''),
      method: request.method,
      headers: Object.entries(request.headers),
      body: parts ? new Uint8Array(Buffer.concat(parts)) : null,
      isMainFrame: resourceType === 'Document' && frameId === mainFrame,
    };
  },
  'Page.frameRequestedNavigation': ({ url }: { url: string }) =>
    /^(https?|about|data|blob|javascript):/i.test(url) ? null : { type: 'leaving', url },
  'Page.javascriptDialogOpening': (dialog: {
    url: string;
    type: DialogKind;
    message: string;
    defaultPrompt?: string;
  }) =>
    dialog.type === 'prompt' && dialog.message.startsWith(CALL_PREFIX)
      ? { type: 'call', call: dialog.message.slice(CALL_PREFIX.length), url: dialog.url }
      : {
          type: 'dialog',
          kind: dialog.type,
          message: dialog.message,
          suggestion: dialog.defaultPrompt ?? '',
        },
  'Runtime.consoleAPICalled': (said: {
    type: string;
    args: { value?: unknown; description?: string }[];
    stackTrace?: { callFrames: Place[] };
  }) =>
    said.args[0]?.value === LEAVING_PREFIX
      ? { type: 'leaving', url: String(said.args[1]?.value) }
      : logged(
          said.type,
          said.args.map(({ value, description }) => description ?? String(value)).join(' '),
          said.stackTrace?.callFrames[0],
        ),
  'Runtime.exceptionThrown': ({
    exceptionDetails: thrown,
  }: {
    exceptionDetails: Place & { text: string; exception?: { description?: string } };
  }) =>
    logged(
      'error',
      `${thrown.text} ${thrown.exception?.description?.split('\n')[0] ?? ''}`,
      thrown,
    ),
  'Inspector.targetCrashed': () => ({
    type: 'unavailable',
    reason: "The page crashed the lab's browser",
  }),
};

/** Joins each device that uses OpenGL ES to a host: a window of the bench, or else the one hidden renderer. */
import type { FromGlHost, GlNews, GlRequest, ToGlHost } from '@shared/gl/protocol';
import type { HiddenRenderer } from './HiddenRenderer';

export interface GlHost {
  send(message: ToGlHost): void;
}

export const BROWSER_FIX = 'Install Chrome, Chromium or Edge, or name one in DREAMLAB_BROWSER';

/** How long a device on the bench waits for a window that may be loading. */
const WINDOW_PATIENCE = 3000;
/** How long the hidden renderer stays when no device needs it. */
const IDLE_MILLIS = 10_000;
const LONGEST_SILENCE = 90_000;
/** A device whose hosts go this often with no frame between is told that none can be had. */
const MOST_FRUITLESS_LOSSES = 8;

const lines = new Map<number, GlLine>();
/** The last is the one in use. */
let windows: GlHost[] = [];
let hidden: Promise<HiddenRenderer | string> | null = null;
let idleTimer: NodeJS.Timeout | undefined;
let lastLine = 0;

const refusal = (cause: string): GlNews => ({
  type: 'unavailable',
  reason: `OpenGL ES needs a browser to draw with. ${cause}. ${BROWSER_FIX}`,
});

const linesOn = (host: GlHost) => [...lines.values()].filter((line) => line.host === host);

/** Gives why it cannot, where it cannot. */
async function startHidden(): Promise<HiddenRenderer | string> {
  const browser = (await import('./find-browser')).findBrowser();
  if (typeof browser === 'string') return browser;
  const { HiddenRenderer } = await import('./HiddenRenderer');
  const renderer: HiddenRenderer = new HiddenRenderer(
    browser,
    (message) => hearFromHost(renderer, message),
    (failure) => {
      hidden = null;
      for (const line of linesOn(renderer))
        line.leave(failure ? refusal(failure) : { type: 'lost' });
    },
  );
  return renderer;
}

async function closeHidden(unless: (renderer: HiddenRenderer) => boolean): Promise<void> {
  const starting = hidden;
  const renderer = await starting;
  if (!renderer || typeof renderer === 'string' || hidden !== starting || unless(renderer)) return;
  hidden = null;
  renderer.close();
  for (const line of linesOn(renderer)) line.leave({ type: 'lost' });
}

export function hearFromHost(host: GlHost, { line: id, news }: FromGlHost): void {
  const line = lines.get(id);
  if (line?.host !== host) return;
  if (news.type === 'answer') line.answer(news);
  else if (news.type === 'lost') line.leave(news);
  else if (windows.includes(host)) withdrawWindow(host);
  else line.leave(refusal(`The one that was found failed: ${news.reason}`));
}

/** The bench's devices move to this window, and lose the contexts that they had elsewhere. */
export function offerWindow(host: GlHost): void {
  windows = [...windows.filter((each) => each !== host), host];
  for (const line of [...lines.values()]) if (line.device !== null) line.moveTo(host);
}

export function withdrawWindow(host: GlHost): void {
  windows = windows.filter((each) => each !== host);
  for (const line of linesOn(host)) line.leave({ type: 'lost' });
}

/** One device's requests and their answers. */
export class GlLine {
  host: GlHost | null = null;
  /** Each stay with a host has a number of its own, so that late news from an earlier one is passed over. */
  private id = ++lastLine;
  private waiting: GlRequest[] = [];
  private readonly questions = new Set<number>();
  private fallback: NodeJS.Timeout | undefined;
  private silence: NodeJS.Timeout | undefined;
  private fruitlessLosses = 0;

  /** @param device Its number on the bench. Other devices use only the hidden renderer. */
  constructor(
    readonly device: number | null,
    private readonly deliver: (news: GlNews) => void,
  ) {
    lines.set(this.id, this);
  }

  get isAwaited(): boolean {
    return this.questions.size > 0;
  }

  send(request: GlRequest): void {
    if ('question' in request && request.question !== undefined) {
      this.questions.add(request.question);
      this.silence ??= setTimeout(() => this.giveUp(), LONGEST_SILENCE).unref();
    }
    if (this.host) return this.host.send({ line: this.id, device: this.device, request });
    if (request.type === 'open') return this.seekHost(request);
    // All else is about contexts that are lost.
    if ('question' in request && request.question !== undefined)
      this.answer({ type: 'answer', question: request.question, answer: null });
  }

  answer(news: GlNews & { type: 'answer' }): void {
    this.questions.delete(news.question);
    if (news.answer instanceof Uint8Array) this.fruitlessLosses = 0;
    if (this.isAwaited) this.silence?.refresh();
    else this.stopListening();
    this.deliver(news);
  }

  moveTo(host: GlHost): void {
    if (this.host && this.host !== host) return this.leave({ type: 'lost' });
    if (this.waiting.length === 0) return;
    clearTimeout(this.fallback);
    this.host = host;
    for (const request of this.waiting.splice(0)) this.send(request);
  }

  leave(news: GlNews): void {
    this.close();
    lines.set((this.id = ++lastLine), this);
    const isHopeless = ++this.fruitlessLosses >= MOST_FRUITLESS_LOSSES && news.type === 'lost';
    this.deliver(isHopeless ? refusal('The one that was found keeps losing its contexts') : news);
  }

  close(): void {
    this.host?.send({ line: this.id, device: this.device, request: null });
    this.host = null;
    this.waiting = [];
    this.questions.clear();
    this.stopListening();
    clearTimeout(this.fallback);
    lines.delete(this.id);
    clearTimeout(idleTimer);
    idleTimer = setTimeout(
      () => void closeHidden((renderer) => linesOn(renderer).length > 0),
      IDLE_MILLIS,
    ).unref();
  }

  private seekHost(request: GlRequest): void {
    if (this.waiting.push(request) > 1) return;
    const window = this.device === null ? undefined : windows.at(-1);
    if (window) return this.moveTo(window);
    this.fallback = setTimeout(
      () => void this.useHidden(),
      this.device === null ? 0 : WINDOW_PATIENCE,
    );
  }

  private async useHidden(): Promise<void> {
    const renderer = await (hidden ??= startHidden().catch((error) => String(error)));
    if (typeof renderer === 'string') hidden = null;
    if (this.waiting.length === 0) return;
    if (typeof renderer === 'string') this.leave(refusal(renderer));
    else this.moveTo(renderer);
  }

  private stopListening(): void {
    clearTimeout(this.silence);
    this.silence = undefined;
  }

  /** A shader that never ends stops its host. */
  private giveUp(): void {
    const { host } = this;
    if (host && windows.includes(host)) return withdrawWindow(host);
    this.leave(refusal('The one that was found gave no answer'));
    void closeHidden((renderer) => renderer !== host);
  }
}

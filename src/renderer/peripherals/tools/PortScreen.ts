import { FitAddon } from '@xterm/addon-fit';
import { Terminal } from '@xterm/xterm';
import '@xterm/xterm/css/xterm.css';
import type { TrafficEntry } from '@shared/peripherals/traffic';
import { onTraffic, useTraffic } from '../monitor/traffic-store';
import { peripheralOf } from '../peripheral-store';
import { withConstructedStyles } from './constructed-styles';

const LINES_KEPT = 5000;
const LONGEST_BACKLOG = 1 << 22;
const DROPPED = '\r\n\x1b[7m Some traffic was dropped here \x1b[27m\r\n';

/** A VT100 screen that shows what one port sends, starting with the traffic that is kept. */
export class PortScreen {
  readonly terminal: Terminal;
  private readonly stops: (() => void)[];
  private backlog = 0;
  private isReplaying = true;
  private isDropping = false;

  constructor(
    private readonly element: HTMLElement,
    private readonly spec: string,
  ) {
    const terminal = (this.terminal = new Terminal({
      convertEol: true,
      scrollback: LINES_KEPT,
      fontFamily: 'Code, monospace',
      fontSize: 12,
      logLevel: 'off',
    }));
    const fit = new FitAddon();
    terminal.loadAddon(fit);
    this.applyTheme();
    const removeStyles = withConstructedStyles(() => terminal.open(element));
    fit.fit();
    // Tab belongs to the port, so Shift+Tab is the keyboard's way out.
    terminal.attachCustomKeyEventHandler(({ key, shiftKey }) => !(key === 'Tab' && shiftKey));
    // A query that is old, or is meant for an app, gets no answer from the terminal.
    for (const prefix of [undefined, '?', '>'])
      for (const final of ['c', 'n'])
        terminal.parser.registerCsiHandler(
          { prefix, final },
          () => this.isReplaying || Boolean(peripheralOf(spec)?.devices.length),
        );
    this.show(useTraffic.getState().entries, 0);
    terminal.write('', () => (this.isReplaying = false));
    const observer = new ResizeObserver(() => fit.fit());
    observer.observe(element);
    this.stops = [
      onTraffic((entries, lost) => this.show(entries, lost)),
      () => observer.disconnect(),
      () => terminal.dispose(),
      removeStyles,
    ];
  }

  applyTheme(): void {
    const style = getComputedStyle(this.element);
    const color = (name: string) => style.getPropertyValue(name);
    this.terminal.options.theme = {
      background: color('--sunken'),
      foreground: color('--text'),
      cursor: color('--accent'),
      selectionBackground: color('--line'),
      red: color('--error'),
      green: color('--good'),
      yellow: color('--warning'),
      blue: color('--gap'),
      magenta: color('--accent'),
      white: color('--muted'),
      brightWhite: color('--text'),
    };
  }

  dispose(): void {
    for (const stop of this.stops) stop();
  }

  private show(entries: TrafficEntry[], lost: number): void {
    const chunks = entries.flatMap(({ spec, event }) =>
      spec === this.spec && event?.type === 'data' ? [event.data] : [],
    );
    if (chunks.length === 0) return;
    const isBehind = this.backlog > LONGEST_BACKLOG;
    if ((isBehind || lost > 0) && !this.isDropping) this.terminal.write(DROPPED);
    this.isDropping = isBehind;
    if (isBehind) return;
    for (const chunk of chunks) {
      this.backlog += chunk.length;
      this.terminal.write(chunk, () => (this.backlog -= chunk.length));
    }
  }
}

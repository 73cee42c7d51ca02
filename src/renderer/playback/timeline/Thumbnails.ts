import { Painter } from '@shared/display/Painter';
import { Scene } from '@shared/display/Scene';
import { browserBackend, onFontLoaded, surfaceOf } from '../../display/browser-backend';
import { ask } from '../../lab/connection';
import { showError } from '../../notices/notice-store';
import { usePlayback } from '../session-store';

/** Large enough for the preview that pointing at the strip gives. */
const LONGER_SIDE = 240;
const MOST_KEPT = 160;

export interface Shot {
  device: number;
  time: number;
}

const keyOf = ({ device, time }: Shot) => `${device} ${time}`;

/** Small pictures of one session's screens, fetched one at a time and never ahead of a seek. */
export class Thumbnails {
  private readonly scene = new Scene(browserBackend);
  private readonly painter = new Painter(browserBackend);
  private readonly pictures = new Map<string, HTMLCanvasElement>();
  /** Pictures that were painted before a font had come. */
  private readonly stale = new Set<string>();
  private wanted: Shot[] = [];
  private changed = () => {};
  private isBusy = false;

  constructor(private readonly session: number) {}

  pictureOf(shot: Shot): HTMLCanvasElement | undefined {
    return this.pictures.get(keyOf(shot));
  }

  /** Works towards these pictures, and tells of each. Gives a way to stop. */
  want(shots: Shot[], changed: () => void): () => void {
    [this.wanted, this.changed] = [shots, changed];
    const stop = onFontLoaded(() => {
      for (const key of this.pictures.keys()) this.stale.add(key);
      void this.work();
    });
    void this.work();
    return () => {
      this.wanted = [];
      stop();
    };
  }

  private get next(): Shot | undefined {
    return this.wanted.find((shot) => !this.pictureOf(shot) || this.stale.has(keyOf(shot)));
  }

  private async work(): Promise<void> {
    if (this.isBusy) return;
    this.isBusy = true;
    try {
      for (let shot; (shot = this.next);) {
        const { cursor, shown, isPlaying } = usePlayback.getState();
        if (isPlaying || cursor !== shown) await new Promise(requestAnimationFrame);
        await this.fetch(shot);
        this.changed();
      }
    } catch (error) {
      showError(`A fault in Dreamlab left the film strip unpainted: ${String(error)}`);
    }
    this.isBusy = false;
  }

  private async fetch(shot: Shot): Promise<void> {
    const { scene, pictures } = this;
    const answer = await ask({ type: 'stripFrame', session: this.session, ...shot });
    if (answer?.frame) scene.apply(answer.frame);
    const scale = LONGER_SIDE / Math.max(1, scene.width, scene.height);
    const picture = document.createElement('canvas');
    picture.width = Math.max(1, Math.round(scene.width * scale));
    picture.height = Math.max(1, Math.round(scene.height * scale));
    // Before a device's first frame, and where the file cannot be read, the picture stays empty.
    if (answer && scene.node(scene.root))
      this.painter.paint(surfaceOf(picture, { alpha: false }), scene);
    this.stale.delete(keyOf(shot));
    pictures.set(keyOf(shot), picture);
    const needed = new Set(this.wanted.map(keyOf));
    for (const key of pictures.keys())
      if (pictures.size > MOST_KEPT && !needed.has(key)) pictures.delete(key);
  }
}

import type { Surface } from '@android/view/Surface';
import { isAudio, isVideo, type Picture, type Track } from '@shared/media/tracks';
import { clock, type Timer } from '@vm';
import { unlessBad } from './codec-thread';
import { PictureReader } from './Decoder';
import type { Container } from './demux';
import { SILENCE, TrackSound } from './sounds';
import { showPicture } from './video-surfaces';
import type { Voice } from './Voice';

/** Plays a file through a voice, whose clock the pictures follow. They are decoded only for a surface. */
export class Player {
  readonly video: Track | undefined;
  audio: Track | undefined;
  crops = false;
  /** Runs, perhaps between threads, after the first picture is shown. */
  firstShown: (() => void) | null = null;
  private surface: Surface | null = null;
  private reader: PictureReader | null = null;
  private picture: Picture | null = null;
  private timer: Timer | null = null;

  constructor(
    readonly container: Container,
    private readonly voice: Voice,
  ) {
    this.video = container.tracks.find(isVideo);
    this.useAudio(container.tracks.find(isAudio));
    voice.change({ length: container.durationUs / 1e6 });
    voice.seek(0);
  }

  /** As shown, which is after turning. */
  get size(): [width: number, height: number] {
    const { width = 0, height = 0, rotation = 0 } = this.video ?? {};
    return rotation % 180 ? [height, width] : [width, height];
  }

  useAudio(track: Track | undefined): void {
    this.voice.sound.close?.();
    this.voice.sound = track ? new TrackSound(track) : SILENCE;
    this.audio = track;
  }

  useSurface(surface: Surface | null): void {
    this.surface = surface;
    if (surface && this.video) this.reader ??= new PictureReader(this.video);
    if (this.voice.isPlaying || this.picture) this.follow(true);
  }

  /** Shows the picture of the voice's position, and goes on doing so while it plays. */
  follow(again = false): void {
    const { reader, surface, voice } = this;
    this.timer?.cancel();
    if (!reader || !surface) return;
    const { length, speed } = voice.playback;
    const timeUs = voice.position * 1e6;
    const fresh = surface.valid ? unlessBad(() => reader.at(timeUs)) : null;
    this.picture = fresh ?? this.picture;
    if (this.picture && (fresh || again)) {
      showPicture(surface, this.picture, this.video?.rotation, this.crops);
      this.firstShown?.();
      this.firstShown = null;
    }
    if (!voice.isPlaying || speed <= 0) return;
    const wait = surface.valid
      ? (Math.min(reader.nextTimeUs, length * 1e6) - timeUs) / 1000 / speed
      : 100;
    this.timer = clock.schedule(clock.uptime() + Math.max(1, wait), () => this.follow());
  }

  close(): void {
    this.timer?.cancel();
    this.reader?.close();
    this.useAudio(undefined);
  }
}

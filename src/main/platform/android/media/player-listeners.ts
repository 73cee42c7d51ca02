import { javaInterface } from '@vm';
import type { MediaPlayer } from './MediaPlayer';

export interface OnPreparedListener {
  onPrepared(player: MediaPlayer): void;
}
export const OnPreparedListener = javaInterface<OnPreparedListener>(
  'android.media.MediaPlayer$OnPreparedListener',
  { methods: { onPrepared: '(Landroid/media/MediaPlayer;)V' } },
);

export interface OnCompletionListener {
  onCompletion(player: MediaPlayer): void;
}
export const OnCompletionListener = javaInterface<OnCompletionListener>(
  'android.media.MediaPlayer$OnCompletionListener',
  { methods: { onCompletion: '(Landroid/media/MediaPlayer;)V' } },
);

export interface OnSeekCompleteListener {
  onSeekComplete(player: MediaPlayer): void;
}
export const OnSeekCompleteListener = javaInterface<OnSeekCompleteListener>(
  'android.media.MediaPlayer$OnSeekCompleteListener',
  { methods: { onSeekComplete: '(Landroid/media/MediaPlayer;)V' } },
);

export interface OnBufferingUpdateListener {
  onBufferingUpdate(player: MediaPlayer, percent: number): void;
}
export const OnBufferingUpdateListener = javaInterface<OnBufferingUpdateListener>(
  'android.media.MediaPlayer$OnBufferingUpdateListener',
  { methods: { onBufferingUpdate: '(Landroid/media/MediaPlayer;I)V' } },
);

export interface OnVideoSizeChangedListener {
  onVideoSizeChanged(player: MediaPlayer, width: number, height: number): void;
}
export const OnVideoSizeChangedListener = javaInterface<OnVideoSizeChangedListener>(
  'android.media.MediaPlayer$OnVideoSizeChangedListener',
  { since: 3, methods: { onVideoSizeChanged: '(Landroid/media/MediaPlayer;II)V' } },
);

export interface OnErrorListener {
  onError(player: MediaPlayer, what: number, extra: number): boolean;
}
export const OnErrorListener = javaInterface<OnErrorListener>(
  'android.media.MediaPlayer$OnErrorListener',
  { methods: { onError: '(Landroid/media/MediaPlayer;II)Z' } },
);

export interface OnInfoListener {
  onInfo(player: MediaPlayer, what: number, extra: number): boolean;
}
export const OnInfoListener = javaInterface<OnInfoListener>(
  'android.media.MediaPlayer$OnInfoListener',
  { since: 3, methods: { onInfo: '(Landroid/media/MediaPlayer;II)Z' } },
);

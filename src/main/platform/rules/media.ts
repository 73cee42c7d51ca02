/** How playing and recording differ between levels. */
import { rule } from './rule';

export const firstPictureIsAnnounced = rule({
  name: 'first-picture-is-announced',
  description: "A MediaPlayer's info listener hears when the first picture has been shown.",
  device: 17,
});

export const videoViewsWrapTheirVideo = rule({
  name: 'video-views-wrap-their-video',
  description:
    'A VideoView keeps a size that its layout fixes, and with wrap_content is no larger than its video.',
  device: 18,
});

export const unknownCodecsAreBadArguments = rule({
  name: 'unknown-codecs-are-bad-arguments',
  description: 'Asking for a MediaCodec that does not exist throws IllegalArgumentException.',
  device: 21,
});

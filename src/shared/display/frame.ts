import type { NodeProperties, Op } from './display-list';

export interface NodeUpdate {
  id: number;
  properties: NodeProperties;
  /** Null where the node keeps the list that it has. */
  ops: readonly Op[] | null;
}

export interface ImageUpdate {
  id: number;
  width: number;
  height: number;
  /** RGBA, not premultiplied. */
  pixels: Uint8Array;
}

/** A typeface that an app brought. */
export interface FontUpdate {
  face: string;
  bytes: Uint8Array;
}

/** What a frame cost the device. The counts run from boot, so that merging frames loses nothing. */
export interface FrameTiming {
  /** Counts the frames that were sent. */
  number: number;
  /** From the tick that it was due at to the end of its work. */
  millis: number;
  /** Ticks that passed unused while a frame was due. */
  missed: number;
}

/** What changed on a screen. A `Scene` must be given every update, in order. */
export interface FrameUpdate {
  /** This frame stands on no earlier one. */
  complete: boolean;
  width: number;
  height: number;
  root: number;
  nodes: NodeUpdate[];
  images: ImageUpdate[];
  fonts: FontUpdate[];
  releasedNodes: number[];
  releasedImages: number[];
  timing?: FrameTiming;
  /** A display that is plugged in. Its nodes and images are among the screen's. */
  second?: { width: number; height: number; root: number };
}

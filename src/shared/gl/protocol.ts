/** What a device and its GL host, a page with WebGL 2, say to each other. */

/** A request with a `question` gets an answer of that number. */
export type GlRequest =
  /** Contexts of one `group` share their objects. The answer is the host's WebGL extensions. */
  | { type: 'open'; context: number; group: number; question: number }
  | { type: 'close'; context: number }
  | { type: 'release'; surface: number }
  /**
   * The answer is the last call's result. With `isWholeFrame`, the calls clear a surface, draw on it
   * and swap it, and nothing in them depends on what was drawn there. With `isScalable` too, it
   * looks the same at any size, and another is expected.
   */
  | {
      type: 'run';
      context: number;
      calls: Uint8Array;
      isWholeFrame?: boolean;
      isScalable?: boolean;
      question?: number;
    }
  /** The answer is an image file of what a surface last showed: lossless, unless it is `longestSide` at most. */
  | { type: 'picture'; surface: number; longestSide: number | null; question: number };

export interface Variable {
  name: string;
  size: number;
  type: number;
  /** Of its first element. -1 where it has none. */
  location: number;
}

export interface ProgramDescription {
  isLinked: boolean;
  attributes: Variable[];
  uniforms: Variable[];
  varyings: Variable[];
}

/** Booleans and objects are given as numbers. Null stands for an error, or a context that is lost. */
export type GlAnswer = number[] | string | string[] | Uint8Array | ProgramDescription | null;

export type GlNews =
  | { type: 'answer'; question: number; answer: GlAnswer }
  /** The host has gone, with every context and open question. */
  | { type: 'lost' }
  /** No host can be had. `reason` gives the cause and the fix. */
  | { type: 'unavailable'; reason: string };

/** To a host, which serves many devices. A null request says that the device has gone. */
export interface ToGlHost {
  line: number;
  /** Its number on the bench, where it has one. */
  device: number | null;
  request: GlRequest | null;
}

export interface FromGlHost {
  line: number;
  news: GlNews;
}

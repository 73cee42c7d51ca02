/** What the marks in declare.ts record. */
import type { PlatformClass } from './PlatformClass';

export interface MemberOptions {
  /** The level that added the member, where it is not its class's. `npm run declare` writes it. */
  since?: number;
  /** Has no effect on a desk. The body runs, and the user is told once. */
  inert?: boolean;
  /** May return `blocking(steps)`. */
  blocks?: boolean;
  /** On real devices, but not in the SDK's listing. */
  hidden?: boolean;
  /** Nothing overrides it, so it is called without dispatch. */
  final?: boolean;
}

export interface FieldOptions extends Pick<MemberOptions, 'since' | 'hidden'> {
  /** The Java name, where it is not the property's. */
  name?: string;
}

/** Methods without a body, by their TypeScript names. */
export type MethodTable = Record<string, string | readonly [string, MemberOptions]>;

export interface ClassOptions {
  since?: number;
  /** The interfaces that this class adds to its parent's. */
  implements?: readonly { javaClass: PlatformClass }[];
  /** The abstract methods; TypeScript allows no mark on them. */
  abstract?: MethodTable;
  /** The JavaScript constructor, given nothing, is all of Java's no-argument constructor. */
  newable?: boolean;
  /** No class extends it, so its methods are called without dispatch. */
  final?: boolean;
  /** Not in the SDK's listing: an implementation class. */
  hidden?: boolean;
}

export interface Mark {
  kind: 'method' | 'field';
  /** The prototype, or the constructor for a static member. */
  holder: object;
  property: string;
  signature: string;
  options: (MemberOptions & FieldOptions) | undefined;
}

/** What each GL entry point does first: with no current context, a call does nothing. */
import { blocking, type Steps } from '@vm';
import { currentGl, type GlContext } from './GlContext';

export function withGl(action: (gl: GlContext) => unknown): void {
  const gl = currentGl();
  if (gl) action(gl);
}

export function fromGl<Result>(otherwise: Result, read: (gl: GlContext) => Result): Result {
  const gl = currentGl();
  return gl ? read(gl) : otherwise;
}

/** For a method that is marked `blocks`. */
export function askingGl<Result>(otherwise: Result, ask: (gl: GlContext) => Steps<Result>): Result {
  const gl = currentGl();
  return gl ? blocking(ask(gl)) : otherwise;
}

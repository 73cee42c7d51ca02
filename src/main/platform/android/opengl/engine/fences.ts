/** Sync objects. The host runs one stream in order, so whatever follows a fence finds it passed. */
import { GL } from '@shared/gl/constants';
import type { GlContext } from './GlContext';

let lastFence = 0n;

export function addFence(gl: GlContext, condition: number, flags: number): bigint {
  if (condition === GL.SYNC_GPU_COMMANDS_COMPLETE && flags === 0) {
    gl.fences.add(++lastFence);
    return lastFence;
  }
  gl.fail(flags ? GL.INVALID_VALUE : GL.INVALID_ENUM);
  return 0n;
}

export function checkFence(gl: GlContext, fence: bigint): boolean {
  if (!gl.fences.has(fence)) gl.fail(GL.INVALID_VALUE);
  return gl.fences.has(fence);
}

export function fenceParameter(gl: GlContext, fence: bigint, parameter: number): number[] {
  const values: Record<number, number[] | undefined> = {
    [GL.OBJECT_TYPE]: [GL.SYNC_FENCE],
    [GL.SYNC_CONDITION]: [GL.SYNC_GPU_COMMANDS_COMPLETE],
    [GL.SYNC_FLAGS]: [0],
    [GL.SYNC_STATUS]: [GL.SIGNALED],
  };
  if (!checkFence(gl, fence)) return [];
  if (!values[parameter]) gl.fail(GL.INVALID_ENUM);
  return values[parameter] ?? [];
}

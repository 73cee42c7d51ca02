import { api, blocking, call, JavaObject, javaPart } from '@vm';
import { askingGl, fromGl } from '../../engine/guards';
import type { Data } from '../../engine/memory';
import { describe, readIntegers } from '../queries';
import { real } from '../values';
import { GLES20 } from '../../GLES20';

/** ES 1.0: what it has in common with ES 2.0, and the same in fixed point. */
@javaPart('android.opengl.GLES10')
export class SharedCalls extends JavaObject {
  @api('(II)V') static glBlendFunc(source: number, destination: number): void {
    GLES20.glBlendFunc(source, destination);
  }

  @api('(I)V') static glClear(mask: number): void {
    GLES20.glClear(mask);
  }

  @api('(FFFF)V') static glClearColor(
    red: number,
    green: number,
    blue: number,
    alpha: number,
  ): void {
    GLES20.glClearColor(red, green, blue, alpha);
  }

  @api('(IIII)V') static glClearColorx(
    red: number,
    green: number,
    blue: number,
    alpha: number,
  ): void {
    GLES20.glClearColor(real(red), real(green), real(blue), real(alpha));
  }

  @api('(F)V') static glClearDepthf(depth: number): void {
    GLES20.glClearDepthf(depth);
  }

  @api('(I)V') static glClearDepthx(depth: number): void {
    GLES20.glClearDepthf(real(depth));
  }

  @api('(I)V') static glClearStencil(value: number): void {
    GLES20.glClearStencil(value);
  }

  @api('(ZZZZ)V') static glColorMask(
    red: boolean,
    green: boolean,
    blue: boolean,
    alpha: boolean,
  ): void {
    GLES20.glColorMask(red, green, blue, alpha);
  }

  @api('(I)V') static glCullFace(mode: number): void {
    GLES20.glCullFace(mode);
  }

  @api('(I)V') static glDepthFunc(test: number): void {
    GLES20.glDepthFunc(test);
  }

  @api('(Z)V') static glDepthMask(writes: boolean): void {
    GLES20.glDepthMask(writes);
  }

  @api('(FF)V') static glDepthRangef(near: number, far: number): void {
    GLES20.glDepthRangef(near, far);
  }

  @api('(II)V') static glDepthRangex(near: number, far: number): void {
    GLES20.glDepthRangef(real(near), real(far));
  }

  @api('()V', { blocks: true }) static glFinish(): void {
    return blocking(call(GLES20, 'glFinish'));
  }

  @api('()V') static glFlush(): void {
    GLES20.glFlush();
  }

  @api('(I)V') static glFrontFace(mode: number): void {
    GLES20.glFrontFace(mode);
  }

  @api('()I', { blocks: true }) static glGetError(): number {
    return blocking(call(GLES20, 'glGetError'));
  }

  @api('(I[II)V', { blocks: true })
  @api('(ILjava/nio/IntBuffer;)V', { blocks: true })
  static glGetIntegerv(parameter: number, values: Data, offset = 0): void {
    return askingGl(undefined, (gl) => readIntegers(gl, parameter, values, offset));
  }

  @api('(I)Ljava/lang/String;') static glGetString(name: number): string | null {
    return fromGl(null, (gl) => describe(gl, name));
  }

  @api('(F)V') static glLineWidth(width: number): void {
    GLES20.glLineWidth(width);
  }

  @api('(I)V') static glLineWidthx(width: number): void {
    GLES20.glLineWidth(real(width));
  }

  @api('(II)V') static glPixelStorei(parameter: number, value: number): void {
    GLES20.glPixelStorei(parameter, value);
  }

  @api('(FF)V') static glPolygonOffset(factor: number, units: number): void {
    GLES20.glPolygonOffset(factor, units);
  }

  @api('(II)V') static glPolygonOffsetx(factor: number, units: number): void {
    GLES20.glPolygonOffset(real(factor), real(units));
  }

  @api('(IIIIIILjava/nio/Buffer;)V', { blocks: true }) static glReadPixels(
    x: number,
    y: number,
    width: number,
    height: number,
    format: number,
    type: number,
    pixels: Data,
  ): void {
    return blocking(call(GLES20, 'glReadPixels', x, y, width, height, format, type, pixels));
  }

  @api('(FZ)V') static glSampleCoverage(value: number, inverts: boolean): void {
    GLES20.glSampleCoverage(value, inverts);
  }

  @api('(IZ)V') static glSampleCoveragex(value: number, inverts: boolean): void {
    GLES20.glSampleCoverage(real(value), inverts);
  }

  @api('(IIII)V') static glScissor(x: number, y: number, width: number, height: number): void {
    GLES20.glScissor(x, y, width, height);
  }

  @api('(III)V') static glStencilFunc(test: number, reference: number, mask: number): void {
    GLES20.glStencilFunc(test, reference, mask);
  }

  @api('(I)V') static glStencilMask(mask: number): void {
    GLES20.glStencilMask(mask);
  }

  @api('(III)V') static glStencilOp(fail: number, depthFail: number, pass: number): void {
    GLES20.glStencilOp(fail, depthFail, pass);
  }

  @api('(IIII)V') static glViewport(x: number, y: number, width: number, height: number): void {
    GLES20.glViewport(x, y, width, height);
  }
}

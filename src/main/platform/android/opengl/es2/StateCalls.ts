import { api, javaPart, JavaObject } from '@vm';
import { currentGl } from '../engine/GlContext';
import { fromGl, askingGl } from '../engine/guards';
import { storeBooleans, storeFloats, storeInts, type Data } from '../engine/memory';
import { integersOf, isEnabled, parameterOf, stringOf } from '../engine/queries';

/** ES 2.0: the context's state, and reading it back. */
@javaPart('android.opengl.GLES20')
export class StateCalls extends JavaObject {
  @api('(FFFF)V') static glBlendColor(
    red: number,
    green: number,
    blue: number,
    alpha: number,
  ): void {
    currentGl()?.send('blendColor', red, green, blue, alpha);
  }

  @api('(I)V') static glBlendEquation(mode: number): void {
    currentGl()?.send('blendEquation', mode);
  }

  @api('(II)V') static glBlendEquationSeparate(colorMode: number, alphaMode: number): void {
    currentGl()?.send('blendEquationSeparate', colorMode, alphaMode);
  }

  @api('(II)V') static glBlendFunc(source: number, destination: number): void {
    currentGl()?.send('blendFunc', source, destination);
  }

  @api('(IIII)V') static glBlendFuncSeparate(
    sourceColor: number,
    destinationColor: number,
    sourceAlpha: number,
    destinationAlpha: number,
  ): void {
    currentGl()?.send(
      'blendFuncSeparate',
      sourceColor,
      destinationColor,
      sourceAlpha,
      destinationAlpha,
    );
  }

  @api('(I)V') static glClear(mask: number): void {
    currentGl()?.send('clear', mask);
  }

  @api('(FFFF)V') static glClearColor(
    red: number,
    green: number,
    blue: number,
    alpha: number,
  ): void {
    currentGl()?.send('clearColor', red, green, blue, alpha);
  }

  @api('(F)V') static glClearDepthf(depth: number): void {
    currentGl()?.send('clearDepth', depth);
  }

  @api('(I)V') static glClearStencil(value: number): void {
    currentGl()?.send('clearStencil', value);
  }

  @api('(ZZZZ)V') static glColorMask(
    red: boolean,
    green: boolean,
    blue: boolean,
    alpha: boolean,
  ): void {
    currentGl()?.send('colorMask', red, green, blue, alpha);
  }

  @api('(I)V') static glCullFace(mode: number): void {
    currentGl()?.send('cullFace', mode);
  }

  @api('(I)V') static glDepthFunc(test: number): void {
    currentGl()?.send('depthFunc', test);
  }

  @api('(Z)V') static glDepthMask(writes: boolean): void {
    currentGl()?.send('depthMask', writes);
  }

  @api('(FF)V') static glDepthRangef(near: number, far: number): void {
    currentGl()?.send('depthRange', near, far);
  }

  @api('(I)V') static glDisable(capability: number): void {
    currentGl()?.send('disable', capability);
  }

  @api('(I)V') static glEnable(capability: number): void {
    currentGl()?.send('enable', capability);
  }

  @api('()V', { blocks: true }) static glFinish(): void {
    return askingGl(undefined, function* (gl) {
      yield* gl.ask('finish');
    });
  }

  @api('()V') static glFlush(): void {
    currentGl()?.flush();
  }

  @api('(I)V') static glFrontFace(mode: number): void {
    currentGl()?.send('frontFace', mode);
  }

  @api('(ILjava/nio/IntBuffer;)V', { blocks: true })
  @api('(I[ZI)V', { blocks: true })
  static glGetBooleanv(parameter: number, values: Data, offset = 0): void {
    return askingGl(undefined, function* (gl) {
      storeBooleans(values, offset, yield* parameterOf(gl, parameter));
    });
  }

  @api('()I', { blocks: true }) static glGetError(): number {
    return askingGl(0, (gl) => gl.takeError());
  }

  @api('(ILjava/nio/FloatBuffer;)V', { blocks: true })
  @api('(I[FI)V', { blocks: true })
  static glGetFloatv(parameter: number, values: Data, offset = 0): void {
    return askingGl(undefined, function* (gl) {
      storeFloats(values, offset, yield* parameterOf(gl, parameter));
    });
  }

  @api('(ILjava/nio/IntBuffer;)V', { blocks: true })
  @api('(I[II)V', { blocks: true })
  static glGetIntegerv(parameter: number, values: Data, offset = 0): void {
    return askingGl(undefined, function* (gl) {
      storeInts(values, offset, yield* integersOf(gl, parameter));
    });
  }

  @api('(I)Ljava/lang/String;') static glGetString(name: number): string | null {
    return fromGl(null, (gl) => stringOf(gl, name));
  }

  @api('(II)V') static glHint(target: number, mode: number): void {
    currentGl()?.send('hint', target, mode);
  }

  @api('(I)Z') static glIsEnabled(capability: number): boolean {
    return fromGl(false, (gl) => isEnabled(gl, capability));
  }

  @api('(F)V') static glLineWidth(width: number): void {
    currentGl()?.send('lineWidth', width);
  }

  @api('(II)V') static glPixelStorei(parameter: number, value: number): void {
    currentGl()?.send('pixelStorei', parameter, value);
  }

  @api('(FF)V') static glPolygonOffset(factor: number, units: number): void {
    currentGl()?.send('polygonOffset', factor, units);
  }

  @api('(FZ)V') static glSampleCoverage(value: number, inverts: boolean): void {
    currentGl()?.send('sampleCoverage', value, inverts);
  }

  @api('(IIII)V') static glScissor(x: number, y: number, width: number, height: number): void {
    currentGl()?.send('scissor', x, y, width, height);
  }

  @api('(III)V') static glStencilFunc(test: number, reference: number, mask: number): void {
    currentGl()?.send('stencilFunc', test, reference, mask);
  }

  @api('(IIII)V') static glStencilFuncSeparate(
    face: number,
    test: number,
    reference: number,
    mask: number,
  ): void {
    currentGl()?.send('stencilFuncSeparate', face, test, reference, mask);
  }

  @api('(I)V') static glStencilMask(mask: number): void {
    currentGl()?.send('stencilMask', mask);
  }

  @api('(II)V') static glStencilMaskSeparate(face: number, mask: number): void {
    currentGl()?.send('stencilMaskSeparate', face, mask);
  }

  @api('(III)V') static glStencilOp(fail: number, depthFail: number, pass: number): void {
    currentGl()?.send('stencilOp', fail, depthFail, pass);
  }

  @api('(IIII)V') static glStencilOpSeparate(
    face: number,
    fail: number,
    depthFail: number,
    pass: number,
  ): void {
    currentGl()?.send('stencilOpSeparate', face, fail, depthFail, pass);
  }

  @api('(IIII)V') static glViewport(x: number, y: number, width: number, height: number): void {
    currentGl()?.send('viewport', x, y, width, height);
  }
}

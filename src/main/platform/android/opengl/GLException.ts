import { RuntimeException } from '@java/lang/exceptions';
import { api, java } from '@vm';
import { GLU } from './GLU';

@java('android.opengl.GLException')
export class GLException extends RuntimeException {
  @api('<init>(I)V') @api('<init>(ILjava/lang/String;)V') initGLException(
    error: number,
    message?: string | null,
  ): this {
    const words = GLU.gluErrorString(error) ?? `Unknown error 0x${(error >>> 0).toString(16)}`;
    return this.initThrowable(message === undefined ? words : message);
  }
}

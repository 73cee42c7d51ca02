import { api, java, JavaObject } from '@vm';
import type { Data } from './engine/memory';
import { queryMatrix } from './es1/queries';

/** `OES_query_matrix`. */
@java('android.opengl.GLES10Ext', { since: 4, newable: true })
export class GLES10Ext extends JavaObject {
  @api('([II[II)I')
  @api('(Ljava/nio/IntBuffer;Ljava/nio/IntBuffer;)I')
  static glQueryMatrixxOES(
    mantissas: Data,
    second: Data | number,
    exponents: Data = null,
    exponentsAt = 0,
  ): number {
    return typeof second === 'number'
      ? queryMatrix([mantissas, second], [exponents, exponentsAt])
      : queryMatrix([mantissas, 0], [second, 0]);
  }
}

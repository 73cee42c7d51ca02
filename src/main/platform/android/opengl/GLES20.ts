import { java } from '@vm';
import { UniformCalls } from './es2/UniformCalls';

/** Its methods are in the layers of `es2/`. */
@java('android.opengl.GLES20', { since: 8, newable: true })
export class GLES20 extends UniformCalls {}

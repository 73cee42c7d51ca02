import { java } from '@vm';
import { QueryCalls } from './es3/QueryCalls';

/** Its methods are in the layers of `es3/`. */
@java('android.opengl.GLES30', { since: 18, newable: true })
export class GLES30 extends QueryCalls {}

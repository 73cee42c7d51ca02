import { GL } from '@shared/gl/constants';
import type { GlContext } from './engine/GlContext';

/** Uploads pixels whose rows have no padding, whatever alignment the app has set. */
export function withTightRows(gl: GlContext, upload: () => void): void {
  const alignment = gl.state.number(GL.UNPACK_ALIGNMENT);
  gl.send('pixelStorei', GL.UNPACK_ALIGNMENT, 1);
  upload();
  gl.send('pixelStorei', GL.UNPACK_ALIGNMENT, alignment);
}

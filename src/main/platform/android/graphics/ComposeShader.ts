import { api, java } from '@vm';
import { blendOf, type PorterDuffMode } from './PorterDuff';
import { Shader } from './Shader';
import { Xfermode } from './Xfermode';

@java('android.graphics.ComposeShader')
export class ComposeShader extends Shader {
  @api('<init>(Landroid/graphics/Shader;Landroid/graphics/Shader;Landroid/graphics/Xfermode;)V')
  @api(
    '<init>(Landroid/graphics/Shader;Landroid/graphics/Shader;Landroid/graphics/PorterDuff$Mode;)V',
  )
  initComposeShader(first: Shader, second: Shader, mode: Xfermode | PorterDuffMode): this {
    const blend = mode instanceof Xfermode ? mode.blend : blendOf(mode);
    this.source = (recorder) => {
      const [under, over] = [first.describe(recorder), second.describe(recorder)];
      return under && over && { type: 'compose', under, over, blend };
    };
    return this;
  }
}

import { UnsupportedOperationException } from '@java/lang/exceptions';
import { java, JavaObject } from '@vm';
import { GLES10Ext } from '../GLES10Ext';
import { GLES11 } from '../GLES11';
import { GLES11Ext } from '../GLES11Ext';
import { GL10, GL10Ext, GL11, GL11Ext, GL11ExtensionPack } from './GL';

const INTERFACES = [GL10, GL10Ext, GL11, GL11Ext, GL11ExtensionPack];

/** Each method of the interfaces is the static function of its name, with or without `OES`. */
function staticsAsMethods(): object {
  const find = (name: string): unknown =>
    [GLES11, GLES10Ext, GLES11Ext].map((family) => Reflect.get(family, name)).find(Boolean);
  const properties = INTERFACES.flatMap(({ javaClass }) =>
    Object.keys(javaClass.options.abstract ?? {}),
  );
  const methods = properties.map((property) => {
    const name = property.replace(/With(Buffer|Offset)$/, '');
    return [property, find(name) ?? find(`${name}OES`)];
  });
  return Object.fromEntries(methods.filter(([, method]) => method));
}

@java('com.google.android.gles_jni.GLImpl', { hidden: true, implements: INTERFACES })
export class GLImpl extends JavaObject {
  static {
    Object.assign(this.prototype, staticsAsMethods());
  }

  /** Android never implemented it. */
  glGetPointerv(): void {
    throw new UnsupportedOperationException();
  }
}

/** It works on whichever context the calling thread has. */
export function createGl(): GL10 {
  return new GLImpl() as GLImpl & GL10;
}

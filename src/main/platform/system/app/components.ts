/** Making an app's components, and blaming one of them for a failure as Android does. */
import type { ContextWrapper } from '@android/content/ContextWrapper';
import { SuperNotCalledException } from '@android/util/AndroidException';
import { ClassCastException, Exception, RuntimeException } from '@java/lang/exceptions';
import { classOf, instantiate, loadClass } from '@vm';
import { platformClass } from '@vm/classes/registry';
import { AppContext } from './AppContext';
import type { AppProcess } from './AppProcess';

/** An exception comes out wrapped, as in "Unable to start activity". An `Error` passes as it is. */
export function attempt<T>(what: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    if (!(error instanceof Exception) || error instanceof SuperNotCalledException) throw error;
    const wrapped = new RuntimeException(`Unable to ${what}: ${error.toString()}`, error);
    wrapped.hint = error.hint;
    throw wrapped;
  }
}

export function createComponent<T>(className: string, baseName: string): T {
  const made = instantiate(loadClass(className), '()V') as object;
  if (classOf(made).isSubtypeOf(platformClass(baseName))) return made as T;
  throw new ClassCastException(`${className} cannot be cast to ${baseName}`);
}

export function giveContext(component: ContextWrapper, app: AppProcess): void {
  const context = new AppContext(app);
  context.outer = component;
  component.attachBaseContext(context);
}

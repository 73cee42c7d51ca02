import type { Context } from '@android/content/Context';
import { ContextWrapper } from '@android/content/ContextWrapper';
import { IllegalStateException } from '@java/lang/exceptions';
import { InvocationTargetException } from '@java/lang/reflect/exceptions';
import { asThrowable, findMethod } from '@vm';
import { resourceName } from './inspection';
import type { OnClickListener } from './listeners';
import type { View } from './View';

/** Serves `android:onClick`, by calling the named method of the view's context or one it wraps. */
export class DeclaredClickListener implements OnClickListener {
  constructor(private readonly methodName: string) {}

  onClick(view: View): void {
    let context: Context | null = view.getContext();
    for (; context; context = context instanceof ContextWrapper ? context.getBaseContext() : null) {
      const method = findMethod(context.$class, `${this.methodName}(Landroid/view/View;)V`);
      if (method === null) continue;
      try {
        method.invokeVirtual(context, [view]);
        return;
      } catch (error) {
        const cause = new InvocationTargetException(null, asThrowable(error));
        throw new IllegalStateException('Could not execute method for android:onClick', cause);
      }
    }
    const id = resourceName(view)?.split('/')[1];
    throw new IllegalStateException(
      `Could not find method ${this.methodName}(View) in a parent or ancestor Context for android:onClick attribute defined on view class ${view.$class.name}${id ? ` with id '${id}'` : ''}`,
    );
  }
}

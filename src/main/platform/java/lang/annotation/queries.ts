import { api, findMethod, javaDefaults } from '@vm';
import { arrayTypeOf } from '@vm/classes/builtin-types';
import { isInstance, withArrayType } from '@vm/classes/values';
import type { Class } from '../Class';
import { AnnotatedElement } from '../reflect/interfaces';
import type { Annotation } from './Annotation';
import { declaredAnnotations } from './instances';
import { Repeatable } from './meta-annotations';

/** Those of one type, with the repeated ones that javac put in a container. */
function ofType(annotations: Annotation[], { type }: Class): Annotation[] {
  const container = declaredAnnotations(type).find(Repeatable.is) as { value(): Class } | undefined;
  const found = annotations.flatMap((each) => {
    if (isInstance(each, type)) return each;
    if (each.annotationType() !== container?.value()) return [];
    return findMethod(each.annotationType().type, `value()[${type.descriptor}`)?.invokeVirtual(
      each,
      [],
    ) as Annotation[];
  });
  return withArrayType(found, arrayTypeOf(type));
}

@javaDefaults(AnnotatedElement)
export class AnnotationQueries {
  @api('(Ljava/lang/Class;)Ljava/lang/annotation/Annotation;', { since: 24 }) getDeclaredAnnotation(
    this: AnnotatedElement,
    { type }: Class,
  ): Annotation | null {
    return this.getDeclaredAnnotations().find((each) => isInstance(each, type)) ?? null;
  }

  @api('(Ljava/lang/Class;)[Ljava/lang/annotation/Annotation;', { since: 24 }) getAnnotationsByType(
    this: AnnotatedElement,
    type: Class,
  ): Annotation[] {
    const own = ofType(this.getDeclaredAnnotations(), type);
    return own.length > 0 ? own : ofType(this.getAnnotations(), type);
  }

  @api('(Ljava/lang/Class;)[Ljava/lang/annotation/Annotation;', { since: 24 })
  getDeclaredAnnotationsByType(this: AnnotatedElement, type: Class): Annotation[] {
    return ofType(this.getDeclaredAnnotations(), type);
  }
}

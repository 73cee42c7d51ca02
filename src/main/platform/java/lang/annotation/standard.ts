/** The annotations of the Java library that are kept at run time and have no elements. */
import { javaInterface } from '@vm';
import { Annotation } from './Annotation';

export const Deprecated = javaInterface('java.lang.Deprecated', { extends: [Annotation] });
export const Documented = javaInterface('java.lang.annotation.Documented', {
  extends: [Annotation],
});
export const Inherited = javaInterface('java.lang.annotation.Inherited', { extends: [Annotation] });
export const FunctionalInterface = javaInterface('java.lang.FunctionalInterface', {
  since: 24,
  extends: [Annotation],
});
export const SafeVarargs = javaInterface('java.lang.SafeVarargs', {
  since: 19,
  extends: [Annotation],
});

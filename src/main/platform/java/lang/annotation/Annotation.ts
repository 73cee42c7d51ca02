import { javaInterface } from '@vm';
import type { Class } from '../Class';

export interface Annotation {
  annotationType(): Class;
}

export const Annotation = javaInterface<Annotation>('java.lang.annotation.Annotation', {
  methods: { annotationType: '()Ljava/lang/Class;' },
});

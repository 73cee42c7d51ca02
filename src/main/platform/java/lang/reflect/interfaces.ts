import { api, javaDefaults, javaInterface, stringOf } from '@vm';
import type { Annotation } from '../annotation/Annotation';
import type { Class } from '../Class';
import type { Method } from './Method';

export interface Type {
  getTypeName?(): string;
  hashCode(): number;
}

export const Type = javaInterface<Type>('java.lang.reflect.Type');

@javaDefaults(Type)
export class TypeDefaults {
  @api('()Ljava/lang/String;', { since: 28 }) getTypeName(): string {
    return stringOf(this);
  }
}

export interface AnnotatedElement {
  getAnnotation(type: Class): Annotation | null;
  getAnnotations(): Annotation[];
  getDeclaredAnnotations(): Annotation[];
  isAnnotationPresent(type: Class): boolean;
}

export const AnnotatedElement = javaInterface<AnnotatedElement>(
  'java.lang.reflect.AnnotatedElement',
  {
    methods: {
      getAnnotation: '(Ljava/lang/Class;)Ljava/lang/annotation/Annotation;',
      getAnnotations: '()[Ljava/lang/annotation/Annotation;',
      getDeclaredAnnotations: '()[Ljava/lang/annotation/Annotation;',
      isAnnotationPresent: '(Ljava/lang/Class;)Z',
    },
  },
);

export interface Member {
  getDeclaringClass(): Class;
  getModifiers(): number;
  getName(): string;
  isSynthetic(): boolean;
}

export const Member = javaInterface<Member>('java.lang.reflect.Member', {
  methods: {
    getDeclaringClass: '()Ljava/lang/Class;',
    getModifiers: '()I',
    getName: '()Ljava/lang/String;',
    isSynthetic: '()Z',
  },
});

export interface InvocationHandler {
  invoke(proxy: object, method: Method, args: unknown[] | null): unknown;
}

export const InvocationHandler = javaInterface<InvocationHandler>(
  'java.lang.reflect.InvocationHandler',
  {
    methods: {
      invoke: '(Ljava/lang/Object;Ljava/lang/reflect/Method;[Ljava/lang/Object;)Ljava/lang/Object;',
    },
  },
);

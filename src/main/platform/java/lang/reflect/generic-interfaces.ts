import { javaInterface } from '@vm';
import { AnnotatedElement, Type } from './interfaces';

export interface ParameterizedType extends Type {
  getActualTypeArguments(): Type[];
  getRawType(): Type;
  getOwnerType(): Type | null;
}

export const ParameterizedType = javaInterface<ParameterizedType>(
  'java.lang.reflect.ParameterizedType',
  {
    extends: [Type],
    methods: {
      getActualTypeArguments: '()[Ljava/lang/reflect/Type;',
      getRawType: '()Ljava/lang/reflect/Type;',
      getOwnerType: '()Ljava/lang/reflect/Type;',
    },
  },
);

export interface GenericArrayType extends Type {
  getGenericComponentType(): Type;
}

export const GenericArrayType = javaInterface<GenericArrayType>(
  'java.lang.reflect.GenericArrayType',
  {
    extends: [Type],
    methods: { getGenericComponentType: '()Ljava/lang/reflect/Type;' },
  },
);

export interface WildcardType extends Type {
  getUpperBounds(): Type[];
  getLowerBounds(): Type[];
}

export const WildcardType = javaInterface<WildcardType>('java.lang.reflect.WildcardType', {
  extends: [Type],
  methods: {
    getUpperBounds: '()[Ljava/lang/reflect/Type;',
    getLowerBounds: '()[Ljava/lang/reflect/Type;',
  },
});

export interface TypeVariable extends Type {
  getName(): string;
  getBounds(): Type[];
  getGenericDeclaration(): GenericDeclaration;
}

export const TypeVariable = javaInterface<TypeVariable>('java.lang.reflect.TypeVariable', {
  extends: [Type],
  methods: {
    getName: '()Ljava/lang/String;',
    getBounds: '()[Ljava/lang/reflect/Type;',
    getGenericDeclaration: '()Ljava/lang/reflect/GenericDeclaration;',
  },
});

export interface GenericDeclaration {
  getTypeParameters(): TypeVariable[];
}

export const GenericDeclaration = javaInterface<GenericDeclaration>(
  'java.lang.reflect.GenericDeclaration',
  {
    extends: [AnnotatedElement],
    methods: { getTypeParameters: '()[Ljava/lang/reflect/TypeVariable;' },
  },
);

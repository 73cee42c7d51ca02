import { javaInterface } from '@vm';

export const Serializable = javaInterface<object>('java.io.Serializable');

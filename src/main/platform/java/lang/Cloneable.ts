import { javaInterface } from '@vm';

export const Cloneable = javaInterface<object>('java.lang.Cloneable');

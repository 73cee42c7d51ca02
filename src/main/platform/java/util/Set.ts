import { javaInterface } from '@vm';
import { Collection } from './Collection';

export interface JavaSet<E = unknown> extends Collection<E> {}
export const JavaSet = javaInterface<JavaSet>('java.util.Set', { extends: [Collection] });

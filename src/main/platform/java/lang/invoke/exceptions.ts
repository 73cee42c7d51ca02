import { java } from '@vm';
import { RuntimeException } from '../exceptions';

@java('java.lang.invoke.WrongMethodTypeException', { since: 26 })
export class WrongMethodTypeException extends RuntimeException {}

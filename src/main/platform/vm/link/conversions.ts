/** Source for converting a value between bytecode's form and the platform's. */
import { adoptArray, platformType } from '../classes/values';
import type { Constants } from './generate';

export function toPlatform(type: string, value: string): string {
  return type === 'Z' ? `${value}!==0` : value;
}

/** This also narrows numbers, so that platform code need not round to a float or an int itself. */
export function toBytecode(type: string, value: string, constants: Constants): string {
  switch (type[0]) {
    case 'Z':
      return `(${value}?1:0)`;
    case 'B':
      return `(${value}<<24>>24)`;
    case 'S':
      return `(${value}<<16>>16)`;
    case 'C':
      return `(${value}&65535)`;
    case 'I':
      return `(${value}|0)`;
    case 'F':
      return `${constants.name(Math.fround)}(${value})`;
    case 'L':
      return `(${value}??null)`;
    case '[':
      if (type.length === 2) return `(${value}??null)`;
      return `${constants.name(adoptArray)}(${value},${constants.name(platformType(type))})`;
    default:
      return value;
  }
}

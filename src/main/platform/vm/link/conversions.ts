/** Converting a value between bytecode's form and the platform's: as source, and directly. */
import type { Code, JavaMethod, Value } from '../classes/members';
import { adoptArray, platformType } from '../classes/values';
import { state } from '../state';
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

function bytecodeValue(type: string, value: Value): Value {
  if (type === 'Z') return Number(value);
  if (type === 'F') return Math.fround(value);
  return type[0] === '[' ? adoptArray(value, platformType(type)) : (value ?? null);
}

function platformValue(type: string, value: Value): unknown {
  return type === 'Z' ? value !== 0 : value;
}

export function callPinned(
  method: JavaMethod,
  code: Code,
  target: unknown,
  args: readonly unknown[],
): unknown {
  const { parameters, returns } = method.type;
  if (method.isStatic) method.owner.initialize();
  state.pinned++;
  try {
    return platformValue(
      returns,
      code.apply(
        target,
        parameters.map((type, index) => bytecodeValue(type, args[index])),
      ),
    );
  } finally {
    state.pinned--;
  }
}

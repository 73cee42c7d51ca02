/** Instructions on objects, arrays and fields. */
import { arrayData } from '@apk/dex/instructions';
import { Access } from '../classes/access';
import { UndeclaredClass } from '../classes/builtin-types';
import type { JavaClass } from '../classes/JavaClass';
import { PlatformField } from '../classes/platform-members';
import { PlatformClass } from '../classes/PlatformClass';
import { platformClass } from '../classes/registry';
import {
  checkPrimitiveLength,
  newObjectArray,
  TYPED_ARRAYS,
  withArrayType,
} from '../classes/values';
import { toBytecode, toPlatform } from '../link/conversions';
import { LinkFailure } from '../link/LinkFailure';
import { arrayFiller, badCast, checkStore, outOfBounds } from '../runtime';
import { ALIKE, DOUBLE, FLOAT, INT, kindOfDescriptor, LONG, OBJECT } from './kinds';
import type { Statement } from './Statement';

const typeOf = ({ unit, instruction }: Statement) =>
  unit.resolver.type(unit.resolver.dex.type(instruction.operand));

export function ensureInitialized(statement: Statement, type: JavaClass): void {
  const { method, form } = statement.unit;
  // A frame may have been saved here while the class was not yet ready.
  if (type instanceof PlatformClass || (type.ready && form !== 'resumable')) return;
  // Static code and constructors run only once the class and its superclasses are ready for this
  // thread. Other methods may run earlier, on an instance that an initialiser let out.
  const isChecked = method.isStatic || method.name === '<init>';
  if (isChecked && (type === method.owner || (!type.isInterface && method.owner.isSubtypeOf(type))))
    return;
  statement.initializes = statement.constant(type);
}

export function readNonNull(statement: Statement, register: number): string {
  const name = statement.read(register, OBJECT);
  statement.checkNotNull(register, name);
  return name;
}

function instanceTest(statement: Statement, value: string, type: JavaClass): string {
  const name = statement.constant(type);
  const exact = `${value}.$class===${name}`;
  return type.flags & Access.FINAL && !type.componentType
    ? exact
    : `(${exact}||${value}.$class.isSubtypeOf(${name}))`;
}

export function lowerConstClass(statement: Statement): void {
  statement.value = `${statement.constant(typeOf(statement))}.mirror`;
}

export function lowerCheckCast(statement: Statement): void {
  const value = statement.read(statement.instruction.registers[0], OBJECT);
  const type = typeOf(statement);
  const failure = `${statement.constant(badCast)}(${value},${statement.constant(type)})`;
  statement.effect = `if(${value}!==null&&!(${instanceTest(statement, value, type)}))throw ${failure};`;
}

export function lowerInstanceOf(statement: Statement): void {
  const value = statement.read(statement.instruction.registers[1], OBJECT);
  statement.value = `${value}!==null&&${instanceTest(statement, value, typeOf(statement))}?1:0`;
}

export function lowerNewInstance(statement: Statement): void {
  const type = typeOf(statement);
  if (type instanceof UndeclaredClass) throw LinkFailure.gap(type.name);
  if (type.flags & Access.ABSTRACT) throw LinkFailure.error('InstantiationError', type.name);
  ensureInitialized(statement, type);
  // A string is made by its constructor. Until then this stands in, with an identity of its own.
  statement.value =
    type.name === 'java.lang.String'
      ? '{}'
      : `new ${statement.constant(type)}.instanceConstructor()`;
}

function typedArrayOf(type: JavaClass) {
  if (!type.componentType)
    throw LinkFailure.error('VerifyError', `${type.name} is not an array type`);
  return TYPED_ARRAYS[type.componentType.descriptor];
}

export function lowerNewArray(statement: Statement): void {
  const type = typeOf(statement);
  const length = statement.read(statement.instruction.registers[1], INT);
  const typed = typedArrayOf(type);
  statement.value = typed
    ? `new ${statement.constant(typed)}(${statement.constant(checkPrimitiveLength)}(${length},${typed.BYTES_PER_ELEMENT}))`
    : `${statement.constant(newObjectArray)}(${statement.constant(type)},${length})`;
}

export function lowerFilledNewArray(statement: Statement): void {
  const type = typeOf(statement);
  const typed = typedArrayOf(type);
  const kind = kindOfDescriptor(type.descriptor.slice(1));
  const elements = statement.instruction.registers.map((register) =>
    statement.read(register, kind),
  );
  statement.effect = typed
    ? `r=new ${statement.constant(typed)}(${elements.length});${elements.map((element, index) => `r[${index}]=${element};`).join('')}`
    : `r=${statement.constant(withArrayType)}([${elements}],${statement.constant(type)});`;
}

export function lowerFillArrayData(statement: Statement): void {
  const { unit, instruction } = statement;
  const array = readNonNull(statement, instruction.registers[0]);
  statement.effect += `${statement.constant(arrayFiller(arrayData(unit.code.units, instruction)))}(${array});`;
}

/** `aput` does not say whether it stores an integer or a real. Failing all else, the array does. */
function storedNumber(statement: Statement, array: string, integer: number, real: number): string {
  const [register] = statement.instruction.registers;
  const kinds = statement.registers.kinds[register];
  if (!(kinds & integer)) return statement.read(register, real);
  if (!(kinds & real) || kinds & ALIKE) return statement.read(register, integer);
  const reals = real === FLOAT ? 'Float32Array' : 'Float64Array';
  return `${array} instanceof ${reals}?${statement.read(register, real)}:${statement.read(register, integer)}`;
}

function storedObject(statement: Statement, array: string): string {
  const value = statement.read(statement.instruction.registers[0], OBJECT);
  const component = `${array}.$class.componentType`;
  const isPlain = `${component}===${statement.constant(platformClass('java.lang.Object'))}||${value}.$class===${component}`;
  statement.effect += `if(!(${value}===null||${isPlain}))${statement.constant(checkStore)}(${array},${value});`;
  return value;
}

export function lowerArrayAccess(statement: Statement): void {
  const { operation, variant, registers } = statement.instruction;
  const array = readNonNull(statement, registers[1]);
  const index = statement.read(registers[2], INT);
  statement.effect += `if(${index}>>>0>=${array}.length)throw ${statement.constant(outOfBounds)}(${array},${index});`;
  if (operation === 'aget') {
    statement.value = `${array}[${index}]`;
    return;
  }
  let value: string;
  if (variant === 'object') value = storedObject(statement, array);
  else if (variant === 'narrow') value = storedNumber(statement, array, INT, FLOAT);
  else if (variant === 'wide') value = storedNumber(statement, array, LONG, DOUBLE);
  else value = statement.read(registers[0], INT);
  statement.effect += `${array}[${index}]=${value};`;
}

export function lowerFieldAccess(statement: Statement): void {
  const { unit, instruction } = statement;
  const { operation, registers } = instruction;
  const isStatic = operation[0] === 's';
  const field = unit.resolver.field(instruction.operand, isStatic);
  const isPlatform = field instanceof PlatformField;
  if (isStatic) ensureInitialized(statement, field.owner);
  const place = `${isStatic ? statement.constant(field.holder) : readNonNull(statement, registers[1])}.${field.property}`;
  if (operation.endsWith('get')) {
    statement.value = isPlatform ? toBytecode(field.descriptor, place, unit.constants) : place;
    return;
  }
  const value = statement.read(registers[0], kindOfDescriptor(field.descriptor));
  statement.effect += `${place}=${isPlatform ? toPlatform(field.descriptor, value) : value};`;
}

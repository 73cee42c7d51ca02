/** Constants, arithmetic, conversions and comparisons, with Java's results. */
import { divisionByZero, longToFloat, realToLong } from '../runtime';
import { DOUBLE, FLOAT, INT, kindOfName, LONG, OBJECT } from './kinds';
import type { Statement } from './Statement';

const OPERATORS: Record<string, string> = {
  add: '+',
  sub: '-',
  mul: '*',
  div: '/',
  rem: '%',
  and: '&',
  or: '|',
  xor: '^',
  shl: '<<',
  shr: '>>',
  ushr: '>>>',
};
const RELATIONS: Record<string, string> = {
  eq: '===',
  ne: '!==',
  lt: '<',
  ge: '>=',
  gt: '>',
  le: '<=',
};

const bits = new DataView(new ArrayBuffer(8));
const literal = (value: number) =>
  Object.is(value, -0) ? '(-0)' : value < 0 ? `(${value})` : `${value}`;
const toLong = (source: string) => `BigInt.asIntN(64,${source})`;

export function lowerConstant(statement: Statement): void {
  const { operation, operand, extra } = statement.instruction;
  statement.value = (kind) => {
    bits.setInt32(0, operation === 'const' ? operand : extra);
    bits.setInt32(4, operand);
    if (kind === OBJECT) return 'null';
    if (kind === LONG) return `${bits.getBigInt64(0)}n`;
    if (kind === DOUBLE) return literal(bits.getFloat64(0));
    return literal(kind === FLOAT ? bits.getFloat32(0) : operand);
  };
}

function intOperation(operator: string, left: string, right: string): string {
  if (operator === 'mul') return `Math.imul(${left},${right})`;
  return operator === 'rsub' ? `${right}-${left}|0` : `${left}${OPERATORS[operator]}${right}|0`;
}

function longShift(statement: Statement, operator: string, left: string, register: number): string {
  // V8 keeps a shift in a machine register only when its count is a literal.
  const known = statement.registers.constants[register];
  const count = Number.isNaN(known)
    ? `BigInt(${statement.read(register, INT)}&63)`
    : `${known & 63}n`;
  if (operator === 'ushr') return toLong(`BigInt.asUintN(64,${left})>>${count}`);
  return toLong(`${toLong(left)}${OPERATORS[operator]}${count}`);
}

export function lowerBinary(statement: Statement): void {
  const { operation, variant, registers, operand } = statement.instruction;
  const [operator, type] = variant.split('-');
  const kind = kindOfName(type);
  const left = statement.read(registers[1], kind);
  if (kind === LONG && operator.includes('sh')) {
    statement.value = longShift(statement, operator, left, registers[2]);
    return;
  }
  const right = operation === 'binary' ? statement.read(registers[2], kind) : literal(operand);
  if ((operator === 'div' || operator === 'rem') && kind & (INT | LONG)) {
    statement.effect = `if(${right}===${kind === LONG ? '0n' : '0'})throw ${statement.constant(divisionByZero)}();`;
  }
  const exact = `${left}${OPERATORS[operator]}${right}`;
  if (kind === INT) statement.value = intOperation(operator, left, right);
  else if (kind === LONG) statement.value = toLong(exact);
  else statement.value = kind === FLOAT ? `Math.fround(${exact})` : exact;
}

const realToInt = (value: string) =>
  `${value}>=2147483647?2147483647:${value}<=-2147483648?-2147483648:${value}|0`;

const UNARIES: Record<string, (value: string, statement: Statement) => string> = {
  'neg-int': (value) => `0-${value}|0`,
  'not-int': (value) => `~${value}`,
  'neg-long': (value) => toLong(`-${value}`),
  'not-long': (value) => toLong(`${value}^-1n`),
  'neg-float': (value) => `-${value}`,
  'neg-double': (value) => `-${value}`,
  'int-to-long': (value) => `BigInt(${value})`,
  'int-to-float': (value) => `Math.fround(${value})`,
  'int-to-double': (value) => value,
  'long-to-int': (value) => `Number(BigInt.asIntN(32,${value}))|0`,
  'long-to-float': (value, statement) => `${statement.constant(longToFloat)}(${value})`,
  'long-to-double': (value) => `Number(${value})`,
  'float-to-int': realToInt,
  'float-to-long': (value, statement) => `${statement.constant(realToLong)}(${value})`,
  'float-to-double': (value) => value,
  'double-to-int': realToInt,
  'double-to-long': (value, statement) => `${statement.constant(realToLong)}(${value})`,
  'double-to-float': (value) => `Math.fround(${value})`,
  'int-to-byte': (value) => `${value}<<24>>24`,
  'int-to-char': (value) => `${value}&65535`,
  'int-to-short': (value) => `${value}<<16>>16`,
};

export function lowerUnary(statement: Statement): void {
  const { variant, registers } = statement.instruction;
  const words = variant.split('-');
  const operand = statement.read(
    registers[1],
    kindOfName(words.length === 3 ? words[0] : words[1]),
  );
  statement.value = UNARIES[variant](operand, statement);
}

export function lowerCompare(statement: Statement): void {
  const { variant, registers } = statement.instruction;
  const [operator, type] = variant.split('-');
  const [left, right] = registers
    .slice(1)
    .map((register) => statement.read(register, kindOfName(type)));
  statement.value =
    operator === 'cmpl'
      ? `${left}>${right}?1:${left}===${right}?0:-1`
      : `${left}<${right}?-1:${left}===${right}?0:1`;
}

export function lowerCondition(statement: Statement): void {
  const { variant, registers } = statement.instruction;
  const { kinds } = statement.registers;
  const kind = registers.every((register) => kinds[register] & INT) ? INT : OBJECT;
  const [left, right = kind === INT ? '0' : 'null'] = registers.map((register) =>
    statement.read(register, kind),
  );
  statement.condition = `${left}${RELATIONS[variant]}${right}`;
}

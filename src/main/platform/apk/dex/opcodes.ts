/** The Dalvik instruction set. An opcode is an operation, with a variant that says which of a family. */

/** Formats have the names that Android's bytecode reference gives them; the digit is the length. */
export type Format =
  | '10x'
  | '12x'
  | '11n'
  | '11x'
  | '10t'
  | '20t'
  | '22x'
  | '21t'
  | '21s'
  | '21h'
  | '21c'
  | '23x'
  | '22b'
  | '22t'
  | '22s'
  | '22c'
  | '30t'
  | '32x'
  | '31i'
  | '31t'
  | '31c'
  | '35c'
  | '3rc'
  | '45cc'
  | '4rcc'
  | '51l';

export type Operation =
  | 'nop'
  | 'move'
  | 'move-result'
  | 'move-exception'
  | 'return'
  | 'const'
  | 'const-wide'
  | 'const-string'
  | 'const-class'
  | 'const-method-handle'
  | 'const-method-type'
  | 'monitor-enter'
  | 'monitor-exit'
  | 'check-cast'
  | 'instance-of'
  | 'array-length'
  | 'new-instance'
  | 'new-array'
  | 'filled-new-array'
  | 'fill-array-data'
  | 'throw'
  | 'goto'
  | 'switch'
  | 'compare'
  | 'if'
  | 'if-zero'
  | 'aget'
  | 'aput'
  | 'iget'
  | 'iput'
  | 'sget'
  | 'sput'
  | 'invoke'
  | 'invoke-polymorphic'
  | 'invoke-custom'
  | 'unary'
  | 'binary'
  | 'binary-literal';

export interface Opcode {
  operation: Operation;
  variant: string;
  format: Format;
}

export const OPCODES: (Opcode | undefined)[] = [];

/** Defines opcodes from `first` on: each variant in each format, the variant changing fastest. */
function define(first: number, operation: Operation, formats: Format[], variants = ''): void {
  let code = first;
  for (const format of formats) {
    for (const variant of variants.split(' ')) OPCODES[code++] = { operation, variant, format };
  }
}

const ACCESSES = 'narrow wide object boolean byte char short';
const INVOKES = 'virtual super direct static interface';
const typed = (type: string, operators: string) =>
  operators
    .split(' ')
    .map((name) => `${name}-${type}`)
    .join(' ');
const INTEGER_OPERATORS = 'add sub mul div rem and or xor shl shr ushr';
const REAL_OPERATORS = 'add sub mul div rem';
const BINARIES = [
  typed('int', INTEGER_OPERATORS),
  typed('long', INTEGER_OPERATORS),
  typed('float', REAL_OPERATORS),
  typed('double', REAL_OPERATORS),
].join(' ');
const UNARIES = [
  'neg-int not-int neg-long not-long neg-float neg-double',
  'int-to-long int-to-float int-to-double long-to-int long-to-float long-to-double',
  'float-to-int float-to-long float-to-double double-to-int double-to-long double-to-float',
  'int-to-byte int-to-char int-to-short',
].join(' ');

define(0x00, 'nop', ['10x']);
define(0x01, 'move', ['12x', '22x', '32x'], 'narrow');
define(0x04, 'move', ['12x', '22x', '32x'], 'wide');
define(0x07, 'move', ['12x', '22x', '32x'], 'object');
define(0x0a, 'move-result', ['11x'], 'narrow wide object');
define(0x0d, 'move-exception', ['11x']);
define(0x0e, 'return', ['10x'], 'void');
define(0x0f, 'return', ['11x'], 'narrow wide object');
define(0x12, 'const', ['11n', '21s', '31i', '21h']);
define(0x16, 'const-wide', ['21s', '31i', '51l', '21h']);
define(0x1a, 'const-string', ['21c', '31c']);
define(0x1c, 'const-class', ['21c']);
define(0x1d, 'monitor-enter', ['11x']);
define(0x1e, 'monitor-exit', ['11x']);
define(0x1f, 'check-cast', ['21c']);
define(0x20, 'instance-of', ['22c']);
define(0x21, 'array-length', ['12x']);
define(0x22, 'new-instance', ['21c']);
define(0x23, 'new-array', ['22c']);
define(0x24, 'filled-new-array', ['35c', '3rc']);
define(0x26, 'fill-array-data', ['31t']);
define(0x27, 'throw', ['11x']);
define(0x28, 'goto', ['10t', '20t', '30t']);
define(0x2b, 'switch', ['31t'], 'packed sparse');
define(0x2d, 'compare', ['23x'], 'cmpl-float cmpg-float cmpl-double cmpg-double cmp-long');
define(0x32, 'if', ['22t'], 'eq ne lt ge gt le');
define(0x38, 'if-zero', ['21t'], 'eq ne lt ge gt le');
define(0x44, 'aget', ['23x'], ACCESSES);
define(0x4b, 'aput', ['23x'], ACCESSES);
define(0x52, 'iget', ['22c'], ACCESSES);
define(0x59, 'iput', ['22c'], ACCESSES);
define(0x60, 'sget', ['21c'], ACCESSES);
define(0x67, 'sput', ['21c'], ACCESSES);
define(0x6e, 'invoke', ['35c'], INVOKES);
define(0x74, 'invoke', ['3rc'], INVOKES);
define(0x7b, 'unary', ['12x'], UNARIES);
define(0x90, 'binary', ['23x', '12x'], BINARIES);
define(0xd0, 'binary-literal', ['22s'], typed('int', 'add rsub mul div rem and or xor'));
define(
  0xd8,
  'binary-literal',
  ['22b'],
  typed('int', 'add rsub mul div rem and or xor shl shr ushr'),
);
define(0xfa, 'invoke-polymorphic', ['45cc', '4rcc']);
define(0xfc, 'invoke-custom', ['35c', '3rc']);
define(0xfe, 'const-method-handle', ['21c']);
define(0xff, 'const-method-type', ['21c']);

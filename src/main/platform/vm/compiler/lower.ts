/** Turns each instruction into a statement. */
import type { Instruction } from '@apk/dex/instructions';
import type { Operation } from '@apk/dex/opcodes';
import { methodHandleConstant, methodTypeConstant } from '../link/dynamic-calls';
import { LinkFailure } from '../link/LinkFailure';
import { state } from '../state';
import { monitorEnter, monitorExit } from '../threads/monitors';
import { INT, kindOfDescriptor, type Registers } from './kinds';
import * as arithmetic from './lower-arithmetic';
import * as calls from './lower-calls';
import * as objects from './lower-objects';
import { Statement, type Unit } from './Statement';

const firstObject = (statement: Statement) =>
  objects.readNonNull(statement, statement.instruction.registers[0]);

const LOWERINGS: Record<Operation, (statement: Statement) => void> = {
  nop() {},
  goto() {},
  move(statement) {
    statement.value = (kind) => statement.declare(statement.instruction.registers[1], kind);
  },
  'move-result'(statement) {
    statement.value = 'r';
  },
  'move-exception'(statement) {
    statement.value = 'x';
  },
  return(statement) {
    const [register] = statement.instruction.registers;
    const kind = kindOfDescriptor(statement.unit.method.type.returns);
    statement.effect =
      register === undefined ? 'return;' : `return ${statement.read(register, kind)};`;
  },
  throw(statement) {
    const thrown = firstObject(statement);
    statement.effect += `throw ${thrown};`;
  },
  switch(statement) {
    statement.condition = statement.read(statement.instruction.registers[0], INT);
  },
  'monitor-enter'(statement) {
    const target = firstObject(statement);
    statement.effect += `${statement.constant(monitorEnter)}(${target});`;
    statement.suspends = true;
  },
  'monitor-exit'(statement) {
    const target = firstObject(statement);
    // The usual cases make no call, so that they work in a handler at the very end of the stack.
    const isHeld = `(m=${target}.$monitor)!==undefined&&m.owner===${statement.constant(state)}.thread`;
    const release = 'if(--m.depth===0)m.owner=null';
    statement.unit.variables.add('m');
    statement.effect += `if(${isHeld}&&(m.depth>1||!m.entering?.waiters.length)){${release}}else ${statement.constant(monitorExit)}(${target});`;
  },
  'array-length'(statement) {
    statement.value = `${objects.readNonNull(statement, statement.instruction.registers[1])}.length`;
  },
  'const-string'(statement) {
    statement.value = statement.constant(
      statement.unit.resolver.dex.string(statement.instruction.operand),
    );
  },
  'const-method-handle'(statement) {
    statement.value = `${statement.constant(methodHandleConstant(statement.unit.resolver, statement.instruction.operand))}()`;
  },
  'const-method-type'(statement) {
    statement.value = `${statement.constant(methodTypeConstant(statement.unit.resolver, statement.instruction.operand))}()`;
  },
  const: arithmetic.lowerConstant,
  'const-wide': arithmetic.lowerConstant,
  compare: arithmetic.lowerCompare,
  if: arithmetic.lowerCondition,
  'if-zero': arithmetic.lowerCondition,
  unary: arithmetic.lowerUnary,
  binary: arithmetic.lowerBinary,
  'binary-literal': arithmetic.lowerBinary,
  'const-class': objects.lowerConstClass,
  'check-cast': objects.lowerCheckCast,
  'instance-of': objects.lowerInstanceOf,
  'new-instance': objects.lowerNewInstance,
  'new-array': objects.lowerNewArray,
  'filled-new-array': objects.lowerFilledNewArray,
  'fill-array-data': objects.lowerFillArrayData,
  aget: objects.lowerArrayAccess,
  aput: objects.lowerArrayAccess,
  iget: objects.lowerFieldAccess,
  iput: objects.lowerFieldAccess,
  sget: objects.lowerFieldAccess,
  sput: objects.lowerFieldAccess,
  invoke: calls.lowerInvoke,
  'invoke-polymorphic': calls.lowerInvokePolymorphic,
  'invoke-custom': calls.lowerInvokeCustom,
};

/** What cannot be linked fails only if it is reached, as on Android. */
export function lower(unit: Unit, instruction: Instruction, registers: Registers): Statement {
  try {
    const statement = new Statement(unit, instruction, registers);
    LOWERINGS[instruction.operation](statement);
    return statement;
  } catch (failure) {
    if (!(failure instanceof LinkFailure)) throw failure;
    const statement = new Statement(unit, instruction, registers);
    statement.effect = `throw ${statement.constant(failure)}.create();`;
    return statement;
  }
}

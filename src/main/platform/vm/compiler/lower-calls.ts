/** The invoke instructions. A call leaves its result in `r`. */
import { PlatformMethod } from '../classes/platform-members';
import { parseMethodType } from '../descriptors';
import { customCall, polymorphicCall } from '../link/dynamic-calls';
import { selectorOf, superTarget } from '../link/dispatch';
import { LinkFailure } from '../link/LinkFailure';
import { cloneArray } from '../runtime';
import { kindOfDescriptor, widthOf } from './kinds';
import { ensureInitialized, readNonNull } from './lower-objects';
import type { Statement } from './Statement';

/** Reads the arguments, which start at the register of index `first`. */
function readArguments(statement: Statement, descriptor: string, first: number): string[] {
  const { registers } = statement.instruction;
  const { parameters } = parseMethodType(descriptor);
  if (parameters.reduce((count, type) => count + widthOf(type), first) !== registers.length) {
    throw LinkFailure.error('VerifyError', `wrong number of arguments for ${descriptor}`);
  }
  let index = first;
  return parameters.map((type) => {
    const register = registers[index];
    index += widthOf(type);
    return statement.read(register, kindOfDescriptor(type));
  });
}

export function lowerInvoke(statement: Statement): void {
  const { unit, instruction } = statement;
  const { variant, registers } = instruction;
  const reference = unit.resolver.dex.method(instruction.operand);
  const isStatic = variant === 'static';
  const args = readArguments(statement, reference.descriptor, isStatic ? 0 : 1);
  const method = unit.resolver.method(reference, isStatic);
  const isPlatform = method instanceof PlatformMethod;
  statement.suspends = !isPlatform || method.options.blocks === true;

  const entry = (usual: string) =>
    `${statement.constant(method)}.${method === unit.method && unit.form !== 'twin' ? 'twinCode' : usual}`;

  if (isStatic) {
    ensureInitialized(statement, method.owner);
    statement.effect += `r=${entry('code')}(${args});`;
    return;
  }
  const receiver = readNonNull(statement, registers[0]);
  let call: string;
  if (method.name === '<init>' && method.owner.name === 'java.lang.Object') return;
  if (method.name === 'clone' && reference.owner[0] === '[') {
    call = `${statement.constant(cloneArray)}(${receiver})`;
  } else if (variant === 'super') {
    statement.suspends = true;
    call = `${statement.constant(superTarget(unit.method.owner, unit.resolver.type(reference.owner), method))}.code.call(${[receiver, ...args]})`;
  } else if (!method.isVirtual || (isPlatform && method.isFinal && !method.isAbstract)) {
    if (method.name === '<init>' && method.owner.name === 'java.lang.String')
      statement.newString = registers[0];
    call = `${entry('directCode')}(${[receiver, ...args]})`;
  } else {
    statement.suspends = true;
    call = `${receiver}.${selectorOf(method)}(${args})`;
  }
  statement.effect += `r=${call};`;
}

export function lowerInvokePolymorphic(statement: Statement): void {
  const { resolver } = statement.unit;
  const { operand, extra, registers } = statement.instruction;
  const descriptor = resolver.dex.prototype(extra);
  const args = readArguments(statement, descriptor, 1);
  const code = polymorphicCall(resolver, resolver.dex.method(operand), descriptor);
  const handle = readNonNull(statement, registers[0]);
  statement.suspends = true;
  statement.effect += `r=${statement.constant(code)}.call(${[handle, ...args]});`;
}

export function lowerInvokeCustom(statement: Statement): void {
  const { unit, instruction } = statement;
  const { descriptor, code } = customCall(unit.resolver, unit.method.owner, instruction.operand);
  statement.suspends = true;
  statement.effect = `r=${statement.constant(code)}(${readArguments(statement, descriptor, 0)});`;
}

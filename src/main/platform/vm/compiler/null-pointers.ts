/** The messages that ART gives a `NullPointerException`. */
import { readCode } from '@apk/dex/code';
import type { DexFile, MemberReference } from '@apk/dex/DexFile';
import { decodeInstructions, type Instruction } from '@apk/dex/instructions';
import { explainsNullPointers } from '@rules/runtime';
import type { DexMethod } from '../classes/dex-members';
import { parseMethodType, sourceName } from '../descriptors';
import { newThrowable, type VmThrowable } from '../throwing';

const FIXED_MESSAGES: Record<string, string> = {
  aget: 'Attempt to read from null array',
  aput: 'Attempt to write to null array',
  'array-length': 'Attempt to get length of null array',
  'fill-array-data': 'null array in FILL_ARRAY_DATA',
  throw: 'throw with null exception',
};

function describeMethod({ owner, name, descriptor }: MemberReference): string {
  const { parameters, returns } = parseMethodType(descriptor);
  return `${sourceName(returns)} ${sourceName(owner)}.${name}(${parameters.map(sourceName).join(', ')})`;
}

function explain(dex: DexFile, { operation, variant, operand }: Instruction): string {
  if (operation === 'invoke' || operation === 'invoke-polymorphic') {
    return `Attempt to invoke ${variant || 'virtual'} method '${describeMethod(dex.method(operand))}' on a null object reference`;
  }
  if (operation === 'iget' || operation === 'iput') {
    const { owner, name, descriptor } = dex.field(operand);
    const action = operation === 'iget' ? 'read from' : 'write to';
    return `Attempt to ${action} field '${sourceName(descriptor)} ${sourceName(owner)}.${name}' on a null object reference`;
  }
  return FIXED_MESSAGES[operation] ?? 'Null reference used for synchronization (monitor-enter)';
}

export function nullPointerAt(method: DexMethod, pc: number): VmThrowable {
  const { dex } = method.owner.resolver;
  const instruction = decodeInstructions(readCode(dex, method.codeOffset).units).find(
    (each) => each.pc === pc,
  );
  const explanation = explain(dex, instruction as Instruction);
  const thrown = newThrowable(
    'java.lang.NullPointerException',
    explainsNullPointers() ? explanation : null,
  );
  if (!explainsNullPointers()) thrown.hint = explanation;
  return thrown;
}

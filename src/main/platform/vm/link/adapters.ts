/** Adapters carry a call from bytecode to a platform method. */
import type { Code, Value } from '../classes/members';
import type { PlatformMethod } from '../classes/platform-members';
import { isReferenceType } from '../descriptors';
import { nameScript } from '../stack-traces';
import { state } from '../state';
import { isSteps, type Entry, type Steps } from '../threads/blocking';
import { NativeFrame } from '../threads/frames';
import { newThrowable } from '../throwing';
import { toBytecode, toPlatform } from './conversions';
import { Constants } from './generate';

const NULL_DEREFERENCE = /\bnull\b/;

/**
 * Platform code that trips on a null which the app passed it throws as Android's would. Any other
 * JavaScript error is a fault in the lab, and stays one.
 */
function blameNull(error: unknown, method: PlatformMethod): unknown {
  if (!(error instanceof TypeError) || !NULL_DEREFERENCE.test(error.message)) return error;
  return newThrowable(
    'java.lang.NullPointerException',
    `null passed to ${method.owner.name}.${method.name}`,
  );
}

function* blamingNull(steps: Steps<unknown>, method: PlatformMethod): Steps<unknown> {
  try {
    return yield* steps;
  } catch (error) {
    throw blameNull(error, method);
  }
}

/** @param body The function to call, or null to call the receiver's own of the method's name. */
export function createAdapter(
  method: PlatformMethod,
  body: Entry | null,
  { blocks = method.options.blocks, takesReceiver = false } = {},
): Code {
  const constants = new Constants();
  const { parameters, returns } = method.type;
  const names = parameters.map((_, index) => `a${index}`);
  const args = parameters.map((type, index) => toPlatform(type, names[index]));
  const references = names.filter((_, index) => isReferenceType(parameters[index]));
  const passedNull = references.map((name) => `${name}===null`).join('||');
  const receiver = method.isStatic
    ? constants.name(method.holder)
    : takesReceiver
      ? 'self'
      : 'this';
  const convert = (value: string) => toBytecode(returns, value, constants);

  let callee = `this.${method.property}`;
  if (body) callee = constants.name(blocks ? (body.resumable ?? body) : body);
  else if (blocks) callee = `(${callee}.resumable??${callee})`;
  const invocation =
    body || blocks ? `${callee}.call(${[receiver, ...args]})` : `${callee}(${args})`;

  let source = `return ${convert(invocation)};`;
  if (blocks) {
    const start = (steps: Steps<unknown>, finish: (result: Value) => Value, hadNull: boolean) =>
      new NativeFrame(hadNull ? blamingNull(steps, method) : steps, finish).resume(
        undefined,
        false,
      );
    const wait = `${constants.name(start)}(r,r=>${convert('r')},${passedNull || false})`;
    source = `const r=${invocation};return ${constants.name(isSteps)}(r)?${wait}:${convert('r')};`;
  }
  if (passedNull) {
    const blamed = `${constants.name(blameNull)}(e,${constants.name(method)})`;
    source = `try{${source}}catch(e){throw ${passedNull}?${blamed}:e}`;
  }
  if (method.options.inert) {
    source = `${constants.name(() => state.thread?.process.noteInert(method.toString()))}();${source}`;
  }
  const site = { method, fileName: null, line: -2 };
  return constants.generate(
    `function(${takesReceiver ? [receiver, ...names] : names}){${source}}${nameScript(() => site)}`,
  );
}

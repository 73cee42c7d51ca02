/** Compiles a DEX method to JavaScript. */
import { lineAt, readCode } from '@apk/dex/code';
import { damagedDex } from '@apk/dex/DexCursor';
import type { DexMethod } from '../classes/dex-members';
import type { Code, Value } from '../classes/members';
import { Constants, PREAMBLE_LINES } from '../link/generate';
import { nameScript, type Site } from '../stack-traces';
import { unwound, type Frame } from '../threads/frames';
import { analyseControlFlow } from './control-flow';
import { inferRegisters, kindOfDescriptor, NOT_NULL, Registers, variable, widthOf } from './kinds';
import { analyseLiveness } from './liveness';
import { lower } from './lower';
import { MethodWriter, pcOfPlace, type AnalysedMethod } from './MethodWriter';
import { nullPointerAt } from './null-pointers';
import type { Form, Unit } from './Statement';

function analyse(method: DexMethod, form: Form): AnalysedMethod {
  const { resolver } = method.owner;
  const code = readCode(resolver.dex, method.codeOffset);
  const flow = analyseControlFlow(code);

  const types = [...(method.isStatic ? [] : [method.owner.descriptor]), ...method.type.parameters];
  const entry = Registers.unknown(code.registerCount);
  const firstArgument = code.registerCount - code.argumentRegisterCount;
  let register = firstArgument;
  const parameters = types.map((type) => {
    entry.kinds[register] = kindOfDescriptor(type);
    register += widthOf(type);
    return variable(register - widthOf(type), kindOfDescriptor(type));
  });
  if (firstArgument < 0 || register !== code.registerCount)
    throw damagedDex('a method has no room for its arguments');

  if (!method.isStatic) entry.kinds[firstArgument] |= NOT_NULL;

  const unit: Unit = {
    method,
    form,
    code,
    resolver,
    constants: new Constants(),
    variables: new Set(),
    nullPointer: nullPointerAt.bind(null, method),
  };
  const statements = inferRegisters(flow.blocks, entry).map((registers, order) =>
    flow.blocks[order].instructions.map((instruction) => {
      const statement = lower(unit, instruction, registers);
      registers.apply(instruction);
      return statement;
    }),
  );
  const liveAtStart = analyseLiveness(flow.blocks, statements, code.registerCount);
  const receiver = method.isStatic ? null : (parameters.shift() ?? null);
  return { unit, flow, statements, liveAtStart, receiver, parameters };
}

function siteAt(method: DexMethod, pc: number): Site {
  const { resolver, definition } = method.owner;
  const { debugOffset } = readCode(resolver.dex, method.codeOffset);
  return { method, fileName: definition.sourceFile, line: lineAt(resolver.dex, debugOffset, pc) };
}

class CompiledFrame implements Frame {
  constructor(
    private readonly method: DexMethod,
    private readonly place: number,
    private readonly values: unknown[],
  ) {}

  get site(): Site {
    return siteAt(this.method, pcOfPlace(this.place));
  }

  resume(outcome: Value, threw: boolean): Value {
    return this.method.resumableCode(this.place, this.values, outcome, threw);
  }
}

function saveFrame(method: DexMethod, place: number, values: unknown[]): void {
  unwound.push(new CompiledFrame(method, place, values));
}

function siteOfLine(method: DexMethod, pcs: Int32Array, line: number): Site {
  return siteAt(method, pcs[line - PREAMBLE_LINES - 1] ?? 0);
}

/** Callbacks that outlive this are bound, not closed over, so that the analysis can be collected. */
export function compile(method: DexMethod, form: Form): Code {
  const analysed = analyse(method, form);
  const lines = new MethodWriter(analysed, saveFrame.bind(null, method)).write();
  const pcs = Int32Array.from(lines, ({ pc }) => pc ?? 0);
  const name = nameScript(siteOfLine.bind(null, method, pcs), method.owner.loader.scripts);
  // The brackets have V8 compile it now, and not scan it now and again at its first call.
  return analysed.unit.constants.generate(
    `(${lines.map(({ source }) => source).join('\n')})${name}`,
  );
}

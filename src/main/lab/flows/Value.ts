import { isAlias, isMap, isScalar, isSeq, type Document, type LineCounter, type Node } from 'yaml';
import { InputError } from '../InputError';

export type Variables = ReadonlyMap<string, string>;

export interface FlowFile {
  path: string;
  document: Document;
  lines: LineCounter;
}

const DEEPEST = 64;
const SUBSTITUTION = /\\\$\{|\$\{([^}]*)\}/g;
/** `NAME`, or `NAME || "fallback"`. */
const VARIABLE =
  /^\s*([A-Za-z_]\w*)\s*(?:(?:\|\||\?\?)\s*(?:"(.*)"|'(.*)'|([\d.-]+|true|false))\s*)?$/;

const BOOLEANS = { true: true, yes: true, on: true, false: false, no: false, off: false };

/** Words are the same whatever their case, and whatever joins their parts. */
export const plainWord = (text: string): string => text.toLowerCase().replace(/[\s_-]+/g, '');

/** One value in a flow's file. It is read as what its step needs, or refused with its line. */
export class Value {
  private readonly node: Node | null;
  private readonly offset: number;

  /** @param name What messages call it. */
  constructor(
    readonly name: string,
    node: unknown,
    readonly file: FlowFile,
    readonly variables: Variables,
    private readonly parent?: Value,
    private readonly depth = 0,
  ) {
    const given = node as Node | null | undefined;
    this.offset = given?.range?.[0] ?? parent?.offset ?? 0;
    this.node = (isAlias(given) ? given.resolve(file.document) : given) ?? null;
    if (isAlias(given) && !this.node)
      throw this.refusal(`*${given.source} names no anchor; put text that begins with * in quotes`);
    if (depth > DEEPEST) throw this.refusal('this is nested too deeply, or holds itself');
  }

  get place(): string {
    return `${this.file.path}, line ${this.file.lines.linePos(this.offset).line}`;
  }

  get isMap(): boolean {
    return isMap(this.node);
  }

  get isList(): boolean {
    return isSeq(this.node);
  }

  get isEmpty(): boolean {
    return !this.node || (this.isBare && isScalar(this.node) && this.node.value === '');
  }

  /** Whether it is written without quotes. */
  get isBare(): boolean {
    return isScalar(this.node) && this.node.type === 'PLAIN';
  }

  refusal(cause: string): InputError {
    return new InputError(`${this.place}: ${cause}`);
  }

  with(variables: Variables): Value {
    return new Value(this.name, this.node, this.file, variables, this.parent, this.depth);
  }

  /** No value, at this one's place. */
  nothing(name: string): Value {
    return this.child(name, null);
  }

  text(): string {
    if (!isScalar(this.node) || this.isEmpty) throw this.refusal(`${this.name} takes text`);
    return String(this.node.value).replace(SUBSTITUTION, (_, expression?: string) =>
      expression === undefined ? '${' : this.lookUp(expression),
    );
  }

  number(most = Number.MAX_SAFE_INTEGER): number {
    const text = this.text();
    const number = /^\d[\d_]*$/.test(text) ? Number(text.replaceAll('_', '')) : NaN;
    if (number <= most) return number;
    const range = most === Number.MAX_SAFE_INTEGER ? '' : ` up to ${most}`;
    throw this.refusal(`${this.name} takes a whole number${range}, not "${text}"`);
  }

  boolean(): boolean {
    return this.choice(BOOLEANS, 'true or false');
  }

  choice<T>(choices: Record<string, T>, shown = Object.keys(choices).join(', ')): T {
    const text = isScalar(this.node) && !this.isEmpty ? this.text() : '';
    const found = Object.keys(choices).find((key) => plainWord(key) === plainWord(text));
    if (found !== undefined) return choices[found];
    throw this.refusal(`${this.name} takes ${shown}${text && `, not "${text}"`}`);
  }

  list(): Value[] {
    if (!isSeq(this.node)) throw this.refusal(`${this.name} takes a list`);
    return this.node.items.map((item) => this.child(this.name, item));
  }

  entries(): { key: Value; value: Value }[] {
    if (this.isEmpty) return [];
    if (!isMap(this.node)) throw this.refusal(`${this.name} takes fields, as in "name: value"`);
    return this.node.items.map((item) => {
      const key = this.child('A field', item.key);
      return { key, value: key.child(key.text(), item.value) };
    });
  }

  fields<Name extends string>(known: readonly Name[]): Partial<Record<Name, Value>> {
    const fields: Partial<Record<Name, Value>> = {};
    for (const { key, value } of this.entries()) {
      const name = known.find((each) => each === value.name);
      if (!name)
        throw key.refusal(`${this.name} has no field "${value.name}"; it has ${known.join(', ')}`);
      fields[name] = value;
    }
    return fields;
  }

  /** The same map without some of its fields. */
  without(names: readonly string[]): Value {
    if (!isMap(this.node)) return this;
    const rest = Object.assign(Object.create(this.node) as typeof this.node, {
      items: this.node.items.filter(({ key }) => !names.includes(String(key))),
    });
    return new Value(this.name, rest, this.file, this.variables, this.parent, this.depth);
  }

  field(name: string): Value | undefined {
    return this.isMap ? this.entries().find(({ value }) => value.name === name)?.value : undefined;
  }

  private child(name: string, node: unknown): Value {
    return new Value(name, node, this.file, this.variables, this, this.depth + 1);
  }

  private lookUp(expression: string): string {
    const [, name, ...fallbacks] = VARIABLE.exec(expression) ?? [];
    if (name === 'true' || name === 'false') return name;
    if (name === undefined)
      throw this.refusal(`\${${expression}} is JavaScript, and a flow here takes only \${NAME}`);
    const value = this.variables.get(name) ?? fallbacks.find((each) => each !== undefined);
    if (value !== undefined) return value;
    throw this.refusal(`\${${name}} has no value; set it under env, or with --env ${name}=VALUE`);
  }
}

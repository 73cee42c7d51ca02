import type { Value } from '../classes/members';

/** The lines that `new Function` and `generate` put before the source that they are given. */
export const PREAMBLE_LINES = 3;

/**
 * The values that generated source refers to. Source is built only from the lab's own text, numbers
 * and names from this table, so no text from an APK can become code.
 */
export class Constants {
  private readonly names = new Map<unknown, string>();

  name(value: unknown): string {
    let name = this.names.get(value);
    if (name === undefined) this.names.set(value, (name = `k${this.names.size}`));
    return name;
  }

  /** Evaluates an expression. The constants are `const`, which lets V8 fold them into its code. */
  generate(expression: string): Value {
    const bindings = [...this.names.values()].map((name, index) => `const ${name}=k[${index}];`);
    const source = `"use strict";${bindings.join('')}\nreturn ${expression}`;
    return new Function('k', source)([...this.names.keys()]);
  }
}

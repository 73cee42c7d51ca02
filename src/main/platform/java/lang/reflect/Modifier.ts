import { api, java, JavaObject } from '@vm';

const WORDS = {
  public: 0x1,
  protected: 0x4,
  private: 0x2,
  abstract: 0x400,
  static: 0x8,
  final: 0x10,
  transient: 0x80,
  volatile: 0x40,
  synchronized: 0x20,
  native: 0x100,
  strictfp: 0x800,
  interface: 0x200,
};

@java('java.lang.reflect.Modifier', { newable: true })
export class Modifier extends JavaObject {
  @api('toString(I)Ljava/lang/String;') static describe(modifiers: number): string {
    return Object.entries(WORDS)
      .flatMap(([word, bit]) => (modifiers & bit ? word : []))
      .join(' ');
  }

  @api('(I)Z') static isPublic(modifiers: number): boolean {
    return (modifiers & WORDS.public) !== 0;
  }

  @api('(I)Z') static isProtected(modifiers: number): boolean {
    return (modifiers & WORDS.protected) !== 0;
  }

  @api('(I)Z') static isPrivate(modifiers: number): boolean {
    return (modifiers & WORDS.private) !== 0;
  }

  @api('(I)Z') static isAbstract(modifiers: number): boolean {
    return (modifiers & WORDS.abstract) !== 0;
  }

  @api('(I)Z') static isStatic(modifiers: number): boolean {
    return (modifiers & WORDS.static) !== 0;
  }

  @api('(I)Z') static isFinal(modifiers: number): boolean {
    return (modifiers & WORDS.final) !== 0;
  }

  @api('(I)Z') static isTransient(modifiers: number): boolean {
    return (modifiers & WORDS.transient) !== 0;
  }

  @api('(I)Z') static isVolatile(modifiers: number): boolean {
    return (modifiers & WORDS.volatile) !== 0;
  }

  @api('(I)Z') static isSynchronized(modifiers: number): boolean {
    return (modifiers & WORDS.synchronized) !== 0;
  }

  @api('(I)Z') static isNative(modifiers: number): boolean {
    return (modifiers & WORDS.native) !== 0;
  }

  @api('(I)Z') static isStrict(modifiers: number): boolean {
    return (modifiers & WORDS.strictfp) !== 0;
  }

  @api('(I)Z') static isInterface(modifiers: number): boolean {
    return (modifiers & WORDS.interface) !== 0;
  }
}

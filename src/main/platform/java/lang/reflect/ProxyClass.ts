import { JavaMethod, type Code } from '@vm/classes/members';
import { processLocal, type JavaClass } from '@vm';
import { Access } from '@vm/classes/access';
import { AppClass } from '@vm/classes/AppClass';
import { UndeclaredClass } from '@vm/classes/builtin-types';
import { platformClass } from '@vm/classes/registry';
import { gap } from '@vm/faults';
import { existsOnDevice } from '@vm/link/lookup';

/** Answers a call on a proxy, in bytecode's convention. `method` is the interface's. */
export type Responder = (proxy: object, method: JavaMethod, args: unknown[]) => unknown;

class ProxyMethod extends JavaMethod {
  constructor(
    owner: JavaClass,
    private readonly declared: JavaMethod,
  ) {
    super(owner, declared.name, declared.descriptor, Access.PUBLIC | Access.FINAL);
  }

  protected createCode(): Code {
    const { declared } = this;
    return function (this: { responder: Responder }, ...args) {
      return this.responder(this, declared, args);
    };
  }
}

const OBJECT_METHODS = [
  'equals(Ljava/lang/Object;)Z',
  'hashCode()I',
  'toString()Ljava/lang/String;',
];

export class ProxyClass extends AppClass {
  readonly flags = Access.PUBLIC | Access.FINAL;
  readonly superclass = platformClass('java.lang.reflect.Proxy');
  private readonly table = new Map<string, JavaMethod>();

  constructor(
    name: string,
    readonly proxied: readonly JavaClass[],
  ) {
    super(name);
    const declared = [
      ...OBJECT_METHODS.map(
        (signature) => platformClass('java.lang.Object').methods.get(signature) as JavaMethod,
      ),
      ...[...this.supertypes]
        .filter((type) => type.isInterface)
        .flatMap((type) => [...type.methods.values()]),
    ];
    for (const method of declared.filter((each) => each.isVirtual && existsOnDevice(each))) {
      if (!this.table.has(method.signature))
        this.table.set(method.signature, new ProxyMethod(this, method));
    }
  }

  override get interfaces(): readonly JavaClass[] {
    return this.proxied;
  }

  override get methods(): ReadonlyMap<string, JavaMethod> {
    return this.table;
  }
}

const proxyClasses = processLocal((): ProxyClass[] => []);

export function proxyClassFor(interfaces: readonly JavaClass[]): ProxyClass {
  for (const type of interfaces) if (type instanceof UndeclaredClass) gap(type.name);
  const known = proxyClasses();
  const found = known.find(
    ({ proxied }) =>
      proxied.length === interfaces.length &&
      proxied.every((type, index) => type === interfaces[index]),
  );
  return found ?? known[known.push(new ProxyClass(`$Proxy${known.length}`, interfaces)) - 1];
}

export function newProxy(interfaces: readonly JavaClass[], responder: Responder): object {
  return Object.assign(new (proxyClassFor(interfaces).instanceConstructor)(), { responder });
}

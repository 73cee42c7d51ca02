/** The generic types of classes and members. */
import { platformConstructor } from '@vm';
import { arrayTypeOf } from '@vm/classes/builtin-types';
import { JavaClass } from '@vm/classes/JavaClass';
import { JavaField, type JavaMethod } from '@vm/classes/members';
import { PlatformClass } from '@vm/classes/PlatformClass';
import { nameOfDescriptor } from '@vm/descriptors';
import type { Class } from '../Class';
import { ClassNotFoundException } from '../exceptions';
import { TypeNotPresentException } from '../TypeNotPresentException';
import { GenericSignatureFormatError } from './exceptions';
import type { GenericDeclaration } from './generic-interfaces';
import { GenericArray, Parameterized, Variable, Wildcard } from './generic-types';
import type { Type } from './interfaces';
import {
  annotationsOf,
  enclosingClass,
  enclosingMethod,
  systemValue,
  typeIn,
  type Element,
} from './metadata';
import { platformSignature } from './platform-generics';
import { parseSignature, type Signature, type TypeSignature } from './signatures';

const parsed = new WeakMap<Element, Signature | null>();
const declaredVariables = new WeakMap<Element, Variable[]>();

function signatureText(element: Element): string | null {
  if (element instanceof PlatformClass) return platformSignature(element);
  const pieces = systemValue(element, 'Signature');
  const dex = annotationsOf(element)?.owner.resolver.dex;
  if (!dex || pieces?.kind !== 'array') return null;
  return pieces.values
    .map((piece) => (piece.kind === 'string' ? dex.string(piece.index) : ''))
    .join('');
}

function signatureOf(element: Element): Signature | null {
  if (!parsed.has(element)) {
    const text = signatureText(element);
    parsed.set(element, text === null ? null : parseSignature(text));
  }
  return parsed.get(element) ?? null;
}

function declarationOf(element: JavaClass | JavaMethod): GenericDeclaration {
  if (element instanceof JavaClass) return element.mirror as Class;
  const name =
    element.name === '<init>' ? 'java.lang.reflect.Constructor' : 'java.lang.reflect.Method';
  return new (platformConstructor<new (method: JavaMethod) => GenericDeclaration>(name))(element);
}

export function typeParameters(element: Element): Variable[] {
  if (element instanceof JavaField) return [];
  const variables =
    declaredVariables.get(element) ??
    (signatureOf(element)?.variables ?? []).map(
      ({ name, bounds }) =>
        new Variable(name, declarationOf(element), () =>
          bounds.map((bound) => resolve(bound, element)),
        ),
    );
  declaredVariables.set(element, variables);
  return [...variables];
}

function variableIn(scope: Element | null, name: string): Variable {
  if (!scope) throw new GenericSignatureFormatError(`No type variable ${name} is in scope`);
  const found = typeParameters(scope).find((variable) => variable.getName() === name);
  return (
    found ??
    variableIn(
      scope instanceof JavaClass ? (enclosingMethod(scope) ?? enclosingClass(scope)) : scope.owner,
      name,
    )
  );
}

function classIn(scope: Element, descriptor: string): Class {
  const name = nameOfDescriptor(descriptor);
  if (annotationsOf(scope)?.owner.resolver.findType(descriptor) === null) {
    throw new TypeNotPresentException().initTypeNotPresent(name, new ClassNotFoundException(name));
  }
  return typeIn(scope instanceof JavaClass ? scope : scope.owner, descriptor).mirror as Class;
}

function resolve(signature: TypeSignature, scope: Element): Type {
  const inner = (each: TypeSignature) => resolve(each, scope);
  switch (signature.kind) {
    case 'variable':
      return variableIn(scope, signature.name);
    case 'wildcard':
      return new Wildcard(
        signature.upper && inner(signature.upper),
        signature.lower && inner(signature.lower),
      );
    case 'array': {
      const component = inner(signature.component);
      return 'type' in component
        ? (arrayTypeOf((component as Class).type).mirror as Class)
        : new GenericArray(component);
    }
    case 'class': {
      const { descriptor, args, owner } = signature;
      const raw = classIn(scope, descriptor);
      return args.length > 0 || owner
        ? new Parameterized(raw, args.map(inner), owner && (inner(owner) as Parameterized))
        : raw;
    }
  }
}

/** One part of an element's signature, or null where it has none and the erased types are all there is. */
export function genericTypes(
  element: Element,
  part: 'types' | 'parameters' | 'thrown',
  start = 0,
  end?: number,
): Type[] | null {
  const types = signatureOf(element)?.[part].slice(start, end);
  return types?.length ? types.map((type) => resolve(type, element)) : null;
}

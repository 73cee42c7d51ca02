import { hashCode, java } from '@vm';
import { ClassCastException, NullPointerException } from '@java/lang/exceptions';
import { AbstractCollection } from './AbstractCollection';
import type { Collection } from './Collection';
import { iterate } from './Iterator';
import { JavaSet } from './Set';

/** A collection may refuse to look for what it cannot hold; to `equals` that means "different". */
export function falseIfIncomparable(test: () => boolean): boolean {
  try {
    return test();
  } catch (error) {
    if (error instanceof ClassCastException || error instanceof NullPointerException) return false;
    throw error;
  }
}

@java('java.util.AbstractSet', { newable: true, implements: [JavaSet], abstract: {} })
export abstract class AbstractSet<E = unknown> extends AbstractCollection<E> implements JavaSet<E> {
  override equals(other: unknown): boolean {
    if (other === this) return true;
    return (
      JavaSet.is(other) &&
      other.size() === this.size() &&
      falseIfIncomparable(() => this.containsAll(other))
    );
  }

  override hashCode(): number {
    let hash = 0;
    for (const element of iterate(this)) hash = (hash + hashCode(element)) | 0;
    return hash;
  }

  override removeAll(other: Collection): boolean {
    if (this.size() <= other.size()) return super.removeAll(other);
    let changed = false;
    for (const element of iterate(other)) if (this.remove(element)) changed = true;
    return changed;
  }
}

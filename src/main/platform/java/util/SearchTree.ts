import { java } from '@vm';
import { BaseEntry } from './AbstractMap';
import type { Comparator } from './Comparator';
import { MapEntry } from './Map';
import { orderOf } from './ordering';

@java('java.util.TreeMap$TreeMapEntry', { hidden: true, implements: [MapEntry] })
export class TreeNode<K, V> extends BaseEntry<K, V> {
  left: TreeNode<K, V> | null = null;
  right: TreeNode<K, V> | null = null;
  height = 1;
  /** Its neighbours in key order. */
  lower: TreeNode<K, V> | null = null;
  higher: TreeNode<K, V> | null = null;
  constructor(
    public key: K,
    public value: V,
    public parent: TreeNode<K, V> | null,
  ) {
    super();
  }
}

type Subtree<K, V> = TreeNode<K, V> | null;

function heightOf<K, V>(node: Subtree<K, V>): number {
  return node === null ? 0 : node.height;
}

/** An AVL tree. A node keeps its key for life, so iterators and entries stay true across removals. */
export class SearchTree<K, V> {
  count = 0;
  changes = 0;
  lowest: Subtree<K, V> = null;
  highest: Subtree<K, V> = null;
  readonly compare: (first: K, second: K) => number;
  private root: Subtree<K, V> = null;

  constructor(readonly order: Comparator<K> | null) {
    this.compare = orderOf(order);
  }

  find(key: K): Subtree<K, V> {
    let node = this.root;
    while (node !== null) {
      const sign = this.compare(key, node.key);
      if (sign === 0) break;
      node = sign < 0 ? node.left : node.right;
    }
    return node;
  }

  /** The nearest node above or below the key, or at it if `inclusive`. */
  nearest(key: K, above: boolean, inclusive: boolean): Subtree<K, V> {
    let best: Subtree<K, V> = null;
    for (let node = this.root; node !== null;) {
      const sign = this.compare(key, node.key);
      if (sign === 0) return inclusive ? node : above ? node.higher : node.lower;
      if (sign < 0 === above) best = node;
      node = sign < 0 ? node.left : node.right;
    }
    return best;
  }

  put(key: K, value: V): V | null {
    let parent: Subtree<K, V> = null;
    let sign = this.root === null ? this.compare(key, key) : 0;
    for (let node = this.root; node !== null; node = sign < 0 ? node.left : node.right) {
      sign = this.compare(key, node.key);
      if (sign === 0) return node.setValue(value);
      parent = node;
    }
    const added = new TreeNode(key, value, parent);
    if (parent === null) this.root = added;
    else if (sign < 0) parent.left = added;
    else parent.right = added;
    const higher = sign < 0 ? parent : parent && parent.higher;
    this.join(sign < 0 ? parent && parent.lower : parent, added);
    this.join(added, higher);
    this.count++;
    this.changes++;
    this.rebalance(parent);
    return null;
  }

  remove(node: TreeNode<K, V>): void {
    let disturbed = node.parent;
    if (node.left && node.right) {
      const heir = node.higher as TreeNode<K, V>;
      disturbed = heir.parent === node ? heir : heir.parent;
      this.replace(heir, heir.right);
      this.replace(node, heir);
      heir.height = node.height;
      heir.left = node.left;
      heir.right = node.right;
      if (heir.left) heir.left.parent = heir;
      if (heir.right) heir.right.parent = heir;
    } else this.replace(node, node.left ?? node.right);
    this.join(node.lower, node.higher);
    this.count--;
    this.changes++;
    this.rebalance(disturbed);
  }

  clear(): void {
    this.root = this.lowest = this.highest = null;
    this.count = 0;
    this.changes++;
  }

  private join(lower: Subtree<K, V>, higher: Subtree<K, V>): void {
    if (lower) lower.higher = higher;
    else this.lowest = higher;
    if (higher) higher.lower = lower;
    else this.highest = lower;
  }

  private replace(node: TreeNode<K, V>, other: Subtree<K, V>): void {
    const { parent } = node;
    if (other) other.parent = parent;
    if (parent === null) this.root = other;
    else if (parent.left === node) parent.left = other;
    else parent.right = other;
  }

  /** Rotates a node above its parent. */
  private raise(node: TreeNode<K, V>): TreeNode<K, V> {
    const parent = node.parent as TreeNode<K, V>;
    const wasLeft = parent.left === node;
    const inner = wasLeft ? node.right : node.left;
    this.replace(parent, node);
    if (wasLeft) {
      parent.left = inner;
      node.right = parent;
    } else {
      parent.right = inner;
      node.left = parent;
    }
    if (inner) inner.parent = parent;
    parent.parent = node;
    parent.height = Math.max(heightOf(parent.left), heightOf(parent.right)) + 1;
    node.height = Math.max(heightOf(node.left), heightOf(node.right)) + 1;
    return node;
  }

  private rebalance(start: Subtree<K, V>): void {
    for (let node = start; node !== null; node = node.parent) {
      const before = node.height;
      const lean: number = heightOf(node.left) - heightOf(node.right);
      if (Math.abs(lean) < 2) node.height = Math.max(heightOf(node.left), heightOf(node.right)) + 1;
      else {
        const child = (lean > 0 ? node.left : node.right) as TreeNode<K, V>;
        const inner = lean > 0 ? child.right : child.left;
        const zigzag =
          inner !== null && inner.height > heightOf(lean > 0 ? child.left : child.right);
        node = this.raise(zigzag ? this.raise(inner) : child);
      }
      if (node.height === before) return;
    }
  }
}

import { api, equals, java, javaInterface, JavaObject } from '@vm';
import { nonNull } from './checks';

export interface Observer {
  update(source: Observable, argument: unknown): void;
}
export const Observer = javaInterface<Observer>('java.util.Observer', {
  methods: { update: '(Ljava/util/Observable;Ljava/lang/Object;)V' },
});

@java('java.util.Observable', { newable: true })
export class Observable extends JavaObject {
  private observers: Observer[] = [];
  private changed = false;

  @api('(Ljava/util/Observer;)V') addObserver(observer: Observer): void {
    if (!this.observers.some((each) => equals(observer, each)))
      this.observers.push(nonNull(observer));
  }

  @api('(Ljava/util/Observer;)V') deleteObserver(observer: Observer | null): void {
    this.observers = this.observers.filter((each) => !equals(observer, each));
  }
  @api('()V') deleteObservers(): void {
    this.observers = [];
  }
  @api('()I') countObservers(): number {
    return this.observers.length;
  }
  @api('()Z') hasChanged(): boolean {
    return this.changed;
  }
  @api('()V') setChanged(): void {
    this.changed = true;
  }
  @api('()V') clearChanged(): void {
    this.changed = false;
  }
  @api('()V') notifyObservers(): void {
    this.notifyObserversWith(null);
  }

  @api('notifyObservers(Ljava/lang/Object;)V') notifyObserversWith(argument: unknown): void {
    if (!this.hasChanged()) return;
    const latestFirst = [...this.observers].reverse();
    this.clearChanged();
    for (const observer of latestFirst) observer.update(this, argument);
  }
}

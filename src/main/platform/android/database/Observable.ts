import { IllegalArgumentException, IllegalStateException } from '@java/lang/exceptions';
import { ArrayList } from '@java/util/ArrayList';
import { api, field, java, JavaObject, stringOf } from '@vm';

@java('android.database.Observable', { newable: true, abstract: {} })
export class Observable<T> extends JavaObject {
  @field('Ljava/util/ArrayList;') readonly mObservers = new ArrayList<T>();

  @api('(Ljava/lang/Object;)V') registerObserver(observer: T): void {
    if (observer === null) throw new IllegalArgumentException('The observer is null.');
    if (this.mObservers.contains(observer))
      throw new IllegalStateException(`Observer ${stringOf(observer)} is already registered.`);
    this.mObservers.add(observer);
  }

  @api('(Ljava/lang/Object;)V') unregisterObserver(observer: T): void {
    if (observer === null) throw new IllegalArgumentException('The observer is null.');
    if (!this.mObservers.remove(observer))
      throw new IllegalStateException(`Observer ${stringOf(observer)} was not registered.`);
  }

  @api('()V') unregisterAll(): void {
    this.mObservers.clear();
  }
}

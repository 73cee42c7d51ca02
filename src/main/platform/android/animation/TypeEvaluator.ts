import { javaInterface } from '@vm';

export interface TypeEvaluator<T = unknown> {
  evaluate(fraction: number, start: T, end: T): T;
}
export const TypeEvaluator = javaInterface<TypeEvaluator>('android.animation.TypeEvaluator', {
  since: 11,
  methods: { evaluate: '(FLjava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;' },
});

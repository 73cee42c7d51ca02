import { java, javaInterface, JavaObject } from '@vm';

export interface NoCopySpan {}
export const NoCopySpan = javaInterface<NoCopySpan>('android.text.NoCopySpan', { since: 3 });

@java('android.text.NoCopySpan$Concrete', { since: 3, implements: [NoCopySpan], newable: true })
export class ConcreteNoCopySpan extends JavaObject {}

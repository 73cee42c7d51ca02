import { java, javaInterface, JavaObject } from '@vm';

export interface NoCopySpan {}
export const NoCopySpan = javaInterface<NoCopySpan>('android.text.NoCopySpan');

@java('android.text.NoCopySpan$Concrete', { implements: [NoCopySpan], newable: true })
export class ConcreteNoCopySpan extends JavaObject {}

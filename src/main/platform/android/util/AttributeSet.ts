import { javaInterface } from '@vm';

/** The attributes of an XML element. Platform classes read them through `styledAttributes`. */
export interface AttributeSet {
  getAttributeCount(): number;
  getAttributeName(index: number): string;
  getAttributeNameResource(index: number): number;
  getPositionDescription(): string;
  getIdAttribute(): string | null;
  getClassAttribute(): string | null;
  getIdAttributeResourceValue(otherwise: number): number;
  getStyleAttribute(): number;

  getAttributeValue(namespace: string | null, name: string): string | null;
  getAttributeBooleanValue(namespace: string | null, name: string, otherwise: boolean): boolean;
  getAttributeResourceValue(namespace: string | null, name: string, otherwise: number): number;
  getAttributeIntValue(namespace: string | null, name: string, otherwise: number): number;
  getAttributeUnsignedIntValue(namespace: string | null, name: string, otherwise: number): number;
  getAttributeFloatValue(namespace: string | null, name: string, otherwise: number): number;
  getAttributeListValue(
    namespace: string | null,
    name: string,
    options: string[],
    otherwise: number,
  ): number;

  getAttributeValueAt(index: number): string | null;
  getAttributeBooleanValueAt(index: number, otherwise: boolean): boolean;
  getAttributeResourceValueAt(index: number, otherwise: number): number;
  getAttributeIntValueAt(index: number, otherwise: number): number;
  getAttributeUnsignedIntValueAt(index: number, otherwise: number): number;
  getAttributeFloatValueAt(index: number, otherwise: number): number;
  getAttributeListValueAt(index: number, options: string[], otherwise: number): number;
  getAttributeNamespace(index: number): string;
}

export const AttributeSet = javaInterface<AttributeSet>('android.util.AttributeSet', {
  methods: {
    getAttributeCount: '()I',
    getAttributeName: '(I)Ljava/lang/String;',
    getAttributeNamespace: ['(I)Ljava/lang/String;', { since: 28 }],
    getAttributeNameResource: '(I)I',
    getPositionDescription: '()Ljava/lang/String;',
    getIdAttribute: '()Ljava/lang/String;',
    getClassAttribute: '()Ljava/lang/String;',
    getIdAttributeResourceValue: '(I)I',
    getStyleAttribute: '()I',
    getAttributeValue: '(Ljava/lang/String;Ljava/lang/String;)Ljava/lang/String;',
    getAttributeBooleanValue: '(Ljava/lang/String;Ljava/lang/String;Z)Z',
    getAttributeResourceValue: '(Ljava/lang/String;Ljava/lang/String;I)I',
    getAttributeIntValue: '(Ljava/lang/String;Ljava/lang/String;I)I',
    getAttributeUnsignedIntValue: '(Ljava/lang/String;Ljava/lang/String;I)I',
    getAttributeFloatValue: '(Ljava/lang/String;Ljava/lang/String;F)F',
    getAttributeListValue: '(Ljava/lang/String;Ljava/lang/String;[Ljava/lang/String;I)I',
    getAttributeValueAt: 'getAttributeValue(I)Ljava/lang/String;',
    getAttributeBooleanValueAt: 'getAttributeBooleanValue(IZ)Z',
    getAttributeResourceValueAt: 'getAttributeResourceValue(II)I',
    getAttributeIntValueAt: 'getAttributeIntValue(II)I',
    getAttributeUnsignedIntValueAt: 'getAttributeUnsignedIntValue(II)I',
    getAttributeFloatValueAt: 'getAttributeFloatValue(IF)F',
    getAttributeListValueAt: 'getAttributeListValue(I[Ljava/lang/String;I)I',
  },
});

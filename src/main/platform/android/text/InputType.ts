import { javaInterface } from '@vm';

export interface InputType {}
export const InputType = javaInterface<InputType>('android.text.InputType', { since: 3 });

export const TYPE_NULL = 0;
export const TYPE_MASK_CLASS = 0xf;
export const TYPE_MASK_VARIATION = 0xff0;
export const TYPE_CLASS_TEXT = 1;
export const TYPE_CLASS_NUMBER = 2;
export const TYPE_CLASS_PHONE = 3;
export const TYPE_CLASS_DATETIME = 4;
export const TYPE_TEXT_FLAG_CAP_CHARACTERS = 0x1000;
export const TYPE_TEXT_FLAG_CAP_WORDS = 0x2000;
export const TYPE_TEXT_FLAG_CAP_SENTENCES = 0x4000;
export const TYPE_TEXT_FLAG_AUTO_CORRECT = 0x8000;
export const TYPE_TEXT_FLAG_MULTI_LINE = 0x20000;
export const TYPE_TEXT_VARIATION_PASSWORD = 0x80;
export const TYPE_NUMBER_FLAG_SIGNED = 0x1000;
export const TYPE_NUMBER_FLAG_DECIMAL = 0x2000;
export const TYPE_DATETIME_VARIATION_DATE = 0x10;
export const TYPE_DATETIME_VARIATION_TIME = 0x20;

const kindOf = (type: number) => type & (TYPE_MASK_CLASS | TYPE_MASK_VARIATION);

/** A text, web or numeric password. */
export function isHiddenPassword(type: number): boolean {
  return [0x81, 0xe1, 0x12].includes(kindOf(type));
}

export function isVisiblePassword(type: number): boolean {
  return kindOf(type) === 0x91;
}

export function isTextClass(type: number): boolean {
  return (type & TYPE_MASK_CLASS) === TYPE_CLASS_TEXT;
}

export function isMultiLine(type: number): boolean {
  return isTextClass(type) && (type & TYPE_TEXT_FLAG_MULTI_LINE) !== 0;
}

import type { Context } from '@android/content/Context';
import { fileSizesAreDecimal } from '@rules/text';
import { api, java, JavaObject } from '@vm';

function formatSize(size: bigint, shorter: boolean): string {
  const units = ['B', fileSizesAreDecimal() ? 'kB' : 'KB', 'MB', 'GB', 'TB', 'PB'];
  let [value, unit] = [Math.abs(Number(size)), 0];
  for (; value > 900 && unit < units.length - 1; unit++)
    value /= fileSizesAreDecimal() ? 1000 : 1024;
  let digits = unit === 0 || value >= 100 ? 0 : 2;
  if (shorter && digits > 0 && value >= 1) digits = value < 10 ? 1 : 0;
  return `${size < 0n ? '-' : ''}${value.toFixed(digits)} ${units[unit]}`;
}

@java('android.text.format.Formatter', { since: 3, newable: true })
export class Formatter extends JavaObject {
  @api('(Landroid/content/Context;J)Ljava/lang/String;') static formatFileSize(
    context: Context | null,
    size: bigint,
  ): string {
    return context ? formatSize(size, false) : '';
  }
  @api('(Landroid/content/Context;J)Ljava/lang/String;', { since: 5 }) static formatShortFileSize(
    context: Context | null,
    size: bigint,
  ): string {
    return context ? formatSize(size, true) : '';
  }
  @api('(I)Ljava/lang/String;') static formatIpAddress(address: number): string {
    return [0, 8, 16, 24].map((shift) => (address >> shift) & 0xff).join('.');
  }
}

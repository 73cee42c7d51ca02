export const REFERENCE_APK: string;

export function aapt2(...args: string[]): string;

export function dumpResources(
  apk: string,
): { id: number; type: string; name: string; isPublic: boolean; lines: string[] }[];

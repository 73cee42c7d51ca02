/** IEEE 11073's decimal numbers, which health profiles use: a mantissa under a power of ten. */
export type MedicalFloatSize = 2 | 4;

const MANTISSA_BITS = { 2: 12, 4: 24 };

export function readMedicalFloat(bits: number, size: MedicalFloatSize): number {
  const shift = 32 - MANTISSA_BITS[size];
  const mantissa = (bits << shift) >> shift;
  const exponent = (bits << (32 - 8 * size)) >> (32 - 8 * size + MANTISSA_BITS[size]);
  return exponent < 0 ? mantissa / 10 ** -exponent : mantissa * 10 ** exponent;
}

export function medicalFloatBits(
  mantissa: number,
  exponent: number,
  size: MedicalFloatSize,
): number {
  return (mantissa & ((1 << MANTISSA_BITS[size]) - 1)) | (exponent << MANTISSA_BITS[size]);
}

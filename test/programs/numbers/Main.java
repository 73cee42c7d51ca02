import java.util.*;

public class Main {
  public static void main(String[] args) {
    for (double d : new double[] {0, -0.0, 1, 0.1, 1e-3, 9.9e-4, 1e7, 9999999.5, 123456789.125, 1e21, 0x1p62, Double.MIN_VALUE, Double.MAX_VALUE, 1 / 3.0, Double.NaN, -1 / 0.0}) {
      show(d, (float) d, Double.toHexString(d), Float.toHexString((float) d), Double.valueOf(d).hashCode(), Double.valueOf(d).longValue(), Math.round(d), Math.ulp(d), Double.doubleToLongBits(Math.nextUp(d)), Math.getExponent(d));
    }
    show(Float.MIN_VALUE, Float.MAX_VALUE, (float) Integer.MAX_VALUE, (float) Long.MAX_VALUE, 1.1f * 1.1f, 16777216f, 1.0e10f, 2097152.25f, Long.valueOf(0x20000020000001L).floatValue());
    Random random = new Random(42);
    for (int i = 0; i < 12; i++) {
      show(random.nextInt(), random.nextInt(10), random.nextInt(16), random.nextInt(1500000000), random.nextLong(), random.nextFloat(), random.nextDouble(), random.nextGaussian(), random.nextBoolean(), random.nextFloat() * 1e6f);
    }
    byte[] bytes = new byte[7];
    random.nextBytes(bytes);
    show(Arrays.toString(bytes), new Random(-1L << 40).nextInt());
    for (String text : new String[] {"12", " 1.5f ", "-.5e1", "1.", "0x1.8p1", "NaN", "-Infinity", "1e400", "1.00000005960464477539062500001", "", ".", "1.2.3", "1e", "abc"}) {
      try {
        show(text, Double.parseDouble(text), Float.parseFloat(text));
      } catch (NumberFormatException e) {
        show(e.getMessage());
      }
    }
    for (String text : new String[] {"+7", "-0", "-2147483648", "2147483648", "9223372036854775808", "\u0664\u0662", "", "-", "1 ", "300"}) {
      try {
        show(Long.parseLong(text));
        show(Integer.parseInt(text));
        show(Byte.parseByte(text));
      } catch (NumberFormatException e) {
        show(e.getMessage());
      }
    }
    show(Integer.decode("-0x1F"), Integer.decode("#ff"), Long.decode("017"), Integer.parseInt("-zz", 36), Integer.parseUnsignedInt("4294967295"), Long.parseLong("7fffffffffffffff", 16));
    show(Integer.valueOf(127) == Integer.valueOf(127), Integer.valueOf(128) == Integer.valueOf(128), Long.valueOf(-128) == Long.valueOf(-128), Boolean.valueOf("TRUE") == Boolean.TRUE, new Integer(1).equals(1L), Integer.TYPE, Void.TYPE);
    for (long l : new long[] {0, 1, -1, 0x123456789abcdef0L, Long.MIN_VALUE}) {
      int i = (int) (l >> 8) ^ (int) l;
      show(Long.toHexString(l), Long.toString(l, 36), Long.bitCount(l), Long.reverse(l), Long.reverseBytes(l), Long.rotateLeft(l, 12), Long.rotateRight(l, 0), Long.highestOneBit(l), Long.lowestOneBit(l), Long.numberOfLeadingZeros(l), Long.numberOfTrailingZeros(l), Long.valueOf(l).hashCode(), Long.divideUnsigned(l, 7), Math.abs(l), Math.floorMod(l, -7L), Math.floorDiv(l, 7L));
      show(Integer.toBinaryString(i), Integer.toOctalString(i), Integer.bitCount(i), Integer.reverse(i), Integer.reverseBytes(i), Integer.rotateRight(i, 5), Integer.highestOneBit(i), Integer.numberOfTrailingZeros(i), Short.reverseBytes((short) i), Math.floorMod(i, 7), Math.floorDiv(i, -7));
    }
    show(Double.compare(0.0, -0.0), Double.compare(Double.NaN, 1), Double.compare(-0.0, Double.NaN), Float.valueOf(Float.NaN).equals(Float.NaN), Math.min(0.0, -0.0), Math.abs(Integer.MIN_VALUE));
    show(Math.round(-2.5), Math.round(0.49999999999999994), Math.round(1e10f), Math.rint(2.5), Math.rint(-3.5), Math.rint(-0.4), Math.IEEEremainder(5, 2), Math.IEEEremainder(7, 2), Math.scalb(1.0, -1074), Math.copySign(2f, -0f), Math.signum(-3f));
    show(Math.pow(10, -5), Math.pow(10, 308), Math.pow(2, 0.5), Math.pow(2, -1074), Math.pow(5, 20), Math.pow(3, 33), Math.pow(1.1, 10), Math.pow(1.07, -12), Math.pow(-0.0, -3), Math.pow(-7, 21), Math.pow(10, 25), Math.pow(1.05, 30), Math.hypot(3, 4), Math.cbrt(27), Math.toDegrees(1), Math.toRadians(30), Math.log10(1000));
    show(StrictMath.sin(1), StrictMath.exp(2), StrictMath.log(10), StrictMath.atan2(1, 2), StrictMath.max(1L, 2L), StrictMath.tanh(0.5));
    try {
      Math.multiplyExact(65536, 65536);
    } catch (ArithmeticException e) {
      show(e);
    }
  }

  static void show(Object... values) {
    StringBuilder line = new StringBuilder();
    for (Object value : values) {
      line.append(value instanceof Object[] ? java.util.Arrays.toString((Object[]) value) : value).append(" | ");
    }
    // Escapes keep the expected output in ASCII.
    StringBuilder escaped = new StringBuilder();
    for (char c : line.substring(0, line.length() - 3).toCharArray()) {
      if (c < 127 && c >= 32) escaped.append(c);
      else escaped.append('<').append(Integer.toHexString(c)).append('>');
    }
    System.out.println(escaped);
  }
}

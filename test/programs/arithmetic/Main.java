/** Every arithmetic instruction, over the values at which Java and JavaScript part ways. */
public class Main {
  static int[] ints = {0, 1, -1, 7, -7, 31, 32, 33, 64, 65535, 16777217, Integer.MAX_VALUE, Integer.MIN_VALUE};
  static long[] longs = {0, 1, -1, 63, 64, -9, 1L << 32, (1L << 53) + 1, 0x4000004000000001L, 123456789123456789L, Long.MAX_VALUE, Long.MIN_VALUE};
  static float[] floats = {0f, -0f, 1f, -1.5f, 0.1f, 3e9f, -3e19f, Float.MIN_VALUE, Float.MAX_VALUE, Float.NaN, Float.POSITIVE_INFINITY};
  static double[] doubles = {0, -0.0, 1, -2.5, 0.1, 2147483647.5, -1e19, 9.3e18, Double.MIN_VALUE, Double.MAX_VALUE, Double.NaN, Double.NEGATIVE_INFINITY};
  static long hash;

  static void mix(long value) { hash = hash * 1000003 + value; }
  static void mix(float value) { mix((long) Float.floatToIntBits(value)); }
  static void mix(double value) { mix(Double.doubleToLongBits(value)); }
  static void mix(boolean value) { mix(value ? 1L : 2L); }
  static void report(Object label) { System.out.println(label + " " + hash); hash = 0; }

  public static void main(String[] args) {
    for (int a : ints) {
      for (int b : ints) {
        for (int r : new int[] {a + b, a - b, a * b, a & b, a | b, a ^ b, a << b, a >> b, a >>> b}) mix((long) r);
        try { mix((long) (a / b)); mix((double) (a % b)); } catch (ArithmeticException e) { mix(-5L); }
        mix(a < b); mix(a <= b); mix(a == b); mix(a != b); mix(a > b); mix(a >= b);
      }
      for (int r : new int[] {-a, ~a, (byte) a, (char) a, (short) a, a + 5, 5 - a, 3000 - a, a * 3000, a / 3, a % 3, a / -1, a % -3000, a & 77, a | 3000, a ^ -2, a << 3, a >> 3, a >>> 3}) mix((double) r);
      mix((float) a);
      report(a);
    }
    for (long a : longs) {
      for (long b : longs) {
        for (long r : new long[] {a + b, a - b, a * b, a & b, a | b, a ^ b, a << b, a >> b, a >>> b}) mix(r);
        try { mix(a / b); mix(a % b); } catch (ArithmeticException e) { mix(-5L); }
        mix(a < b); mix(a == b); mix(a > b);
      }
      mix(-a); mix(~a); mix((long) (int) a); mix((float) a); mix((double) a); mix(a << 13); mix(a >> 7); mix(a >>> 33); mix(a >>> 64);
      report(a);
    }
    for (float a : floats) {
      for (float b : floats) {
        for (float r : new float[] {a + b, a - b, a * b, a / b, a % b}) mix(r);
        mix(a < b); mix(a <= b); mix(a == b); mix(a != b); mix(a > b); mix(a >= b);
      }
      mix(-a); mix((long) (int) a); mix((long) a); mix((double) a);
      report(a);
    }
    for (double a : doubles) {
      for (double b : doubles) {
        for (double r : new double[] {a + b, a - b, a * b, a / b, a % b}) mix(r);
        mix(a < b); mix(a <= b); mix(a == b); mix(a != b); mix(a > b); mix(a >= b);
      }
      mix(-a); mix((double) (int) a); mix((long) a); mix((float) a);
      report(a);
    }
    untypedConstants(args.length == 0);
  }

  /** DEX stores these constants as bare bits, and only their use says what they are. */
  static void untypedConstants(boolean flag) {
    float[] reals = new float[2];
    int[] whole = new int[2];
    double[] wideReals = new double[2];
    long[] wide = new long[2];
    reals[0] = flag ? 1.0f : 2.0f;
    whole[0] = flag ? 0x3f800000 : 0;
    wideReals[0] = flag ? 1.0 : 0.0;
    wide[0] = flag ? 0x3ff0000000000000L : 0L;
    reals[1] = reals[0];
    wideReals[1] = wideReals[0];
    wide[1] = wide[0];
    Object nothing = flag ? null : reals;
    System.out.println(reals[1] + " " + whole[0] + " " + wideReals[1] + " " + wide[1] + " " + (nothing == null));
    byte[] bytes = {1, -2, 3};
    char[] chars = {'a', '\uffff'};
    short[] shorts = {-300, 300};
    boolean[] truths = {true, false, true};
    bytes[0] += 200;
    System.out.println(bytes[0] + " " + bytes[1] + " " + (int) chars[1] + " " + shorts[0] + " " + truths[2]);
  }
}

/** What Operators.smali must do. */
class Operators {
  static void ints(int a, int b) {
    Main.put(a + b); Main.put(a + b + b); Main.put(a + -30000); Main.put(a + -7);
    Main.put(a - b); Main.put(a - b - b); Main.put(-30000 - a); Main.put(-7 - a);
    Main.put(a * b); Main.put(a * b * b); Main.put(a * -30000); Main.put(a * -7);
    Main.put(a / b); Main.put(a / b / b); Main.put(a / -30000); Main.put(a / -7);
    Main.put(a % b); Main.put(a % b % b); Main.put(a % -30000); Main.put(a % -7);
    Main.put(a & b); Main.put(a & b & b); Main.put(a & -30000); Main.put(a & -7);
    Main.put(a | b); Main.put(a | b | b); Main.put(a | -30000); Main.put(a | -7);
    Main.put(a ^ b); Main.put(a ^ b ^ b); Main.put(a ^ -30000); Main.put(a ^ -7);
    Main.put(a << b); Main.put(a << b << b); Main.put(a << -7);
    Main.put(a >> b); Main.put(a >> b >> b); Main.put(a >> -7);
    Main.put(a >>> b); Main.put(a >>> b >>> b); Main.put(a >>> -7);
    Main.put(-a); Main.put(~a); Main.put((long) a); Main.put((float) a); Main.put((double) a); Main.put((byte) a); Main.put((char) a); Main.put((short) a);
  }
  static void longs(long a, long b) {
    Main.put(a + b); Main.put(a + b + b);
    Main.put(a - b); Main.put(a - b - b);
    Main.put(a * b); Main.put(a * b * b);
    Main.put(a / b); Main.put(a / b / b);
    Main.put(a % b); Main.put(a % b % b);
    Main.put(a & b); Main.put(a & b & b);
    Main.put(a | b); Main.put(a | b | b);
    Main.put(a ^ b); Main.put(a ^ b ^ b);
    Main.put(a << b); Main.put(a << b << b);
    Main.put(a >> b); Main.put(a >> b >> b);
    Main.put(a >>> b); Main.put(a >>> b >>> b);
    Main.put(-a); Main.put(~a); Main.put((int) a); Main.put((float) a); Main.put((double) a);
    Main.put(Long.compare(a, b));
  }
  static void floats(float a, float b) {
    Main.put(a + b); Main.put(a + b + b);
    Main.put(a - b); Main.put(a - b - b);
    Main.put(a * b); Main.put(a * b * b);
    Main.put(a / b); Main.put(a / b / b);
    Main.put(a % b); Main.put(a % b % b);
    Main.put(-a); Main.put((int) a); Main.put((long) a); Main.put((double) a);
    Main.put(a > b ? 1 : a == b ? 0 : -1);
    Main.put(a < b ? -1 : a == b ? 0 : 1);
  }
  static void doubles(double a, double b) {
    Main.put(a + b); Main.put(a + b + b);
    Main.put(a - b); Main.put(a - b - b);
    Main.put(a * b); Main.put(a * b * b);
    Main.put(a / b); Main.put(a / b / b);
    Main.put(a % b); Main.put(a % b % b);
    Main.put(-a); Main.put((int) a); Main.put((long) a); Main.put((float) a);
    Main.put(a > b ? 1 : a == b ? 0 : -1);
    Main.put(a < b ? -1 : a == b ? 0 : 1);
  }
  static int branches(int a, int b) {
    return 0
      | (a == b ? 0 : 1) | (a != b ? 0 : 2) | (a < b ? 0 : 4) | (a >= b ? 0 : 8) | (a > b ? 0 : 16) | (a <= b ? 0 : 32)
      | (a == 0 ? 0 : 64) | (a != 0 ? 0 : 128) | (a < 0 ? 0 : 256) | (a >= 0 ? 0 : 512) | (a > 0 ? 0 : 1024) | (a <= 0 ? 0 : 2048);
  }
}

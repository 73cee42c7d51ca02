/** Runs the instructions and shapes of code that dx does not emit, but other compilers do. */
public class Main {
  static final StringBuilder line = new StringBuilder();
  static void put(int n) { line.append(n).append(' '); }
  static void put(long n) { line.append(n).append(' '); }
  static void put(float n) { put(Float.floatToIntBits(n)); }
  static void put(double n) { put(Double.doubleToLongBits(n)); }
  static void put(Object o) { line.append(o).append(' '); }
  static void end(String name) { System.out.println(name + " " + line); line.setLength(0); }
  static void digest(String name) { System.out.println(name + " " + line.length() + " " + line.toString().hashCode()); line.setLength(0); }

  static int step(int x) { if (x % 7 == 0) Thread.yield(); if (x % 53 == 0) throw new IllegalStateException(); return x * 31 + 1 & 0xffff; }

  /** javac copies each finally block for every way out, which makes over a thousand blocks of this. */
  static long huge(int x) {
    long sum = 0;
    for (int i = 0; i < 200; i++, x++) try {
      try { x = step(x); } finally { try { x = step(x); } finally { try { x = step(x); } finally { try { x = step(x); } finally {
      try { x = step(x); } finally { try { x = step(x); } finally { try { x = step(x); } finally { try { x = step(x); } finally {
        sum = sum * 3 + (x % 3 == 0 ? x : -i);
      } } } } } } } }
    } catch (IllegalStateException e) { sum ^= i; }
    return sum;
  }

  public static void main(String[] args) throws Exception {
    int[] ints = {1, -1, 7, 33, -64, Integer.MIN_VALUE, Integer.MAX_VALUE};
    long[] longs = {1, -1, 65, -300, 0x20000020000001L, Long.MIN_VALUE, Long.MAX_VALUE};
    double[] reals = {0, -0.0, 0.1, -2.5, 3e9, 1e30, Double.NaN, Double.NEGATIVE_INFINITY};
    for (int a : ints) { for (int b : ints) { Operators.ints(a, b); put(Operators.branches(a - 1, b - 1)); } digest("int " + a); }
    for (long a : longs) { for (long b : longs) Operators.longs(a, b); digest("long " + a); }
    for (double a : reals) { for (double b : reals) { Operators.floats((float) a, (float) b); Operators.doubles(a, b); } digest("real " + a); }
    Shapes.wideForms(); end("wide forms");
    Shapes.untypedConstants(); end("constants");
    Shapes.movedString(true); Shapes.movedString(false); end("string");
    new Shapes().fields(); end("fields");
    new Shapes().ranges(); end("ranges");

    final long[] results = new long[6];
    Thread[] threads = new Thread[3];
    for (int i = 0; i < 3; i++) {
      final int id = i;
      (threads[i] = new Thread() { public void run() { results[id] = Shapes.tangled(900000, id % 2 == 0); results[id + 3] = huge(id + 1); } }).start();
    }
    for (Thread thread : threads) thread.join();
    System.out.println(java.util.Arrays.toString(results));
  }
}

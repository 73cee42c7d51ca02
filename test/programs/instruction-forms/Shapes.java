/** What Shapes.smali must do. */
class Shapes extends Parent {
  static void wideForms() {
    Main.put(-2); Main.put(0x7f000000); Main.put(-3L); Main.put(-70000L); Main.put(0x8001000000000000L); Main.put(0x123456789abL);
    Main.put("jumbo"); Main.put("[-2, 2130706432]"); Main.put("[jumbo, jumbo]");
  }
  static void untypedConstants() {
    Main.put(0); Main.put(0f); Main.put(null); Main.put(0x3fc00000); Main.put(1.5f); Main.put(0x4004000000000000L); Main.put(2.5);
    Main.put(1.5f); Main.put(0x3fc00000); Main.put(2.5); Main.put(0x4004000000000000L); Main.put(null); Main.put("text");
  }
  static void movedString(boolean empty) { String made = empty ? "" : "ab"; Main.put(made); Main.put(made.length()); }
  void fields() { for (int i = 0; i < 3; i++) { Main.put(1); Main.put(-5); Main.put(65000); Main.put(-300); } }
  void ranges() { Main.put("parent"); Main.put("child"); Main.put("private"); Main.put(5); }
  static long tangled(int n, boolean midway) {
    long sum = 1;
    for (;; midway = false) {
      if (!midway) sum = sum * 3 + n;
      sum ^= n;
      if (n % 200000 == 0) Thread.yield();
      if (--n == 0) return sum;
    }
  }
}

class Parent { String name() { return "parent"; } }

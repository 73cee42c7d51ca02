public class Main {
  enum Suit { CLUBS, HEARTS { @Override String colour() { return "red"; } }, SPADES; String colour() { return "black"; } }

  static String packed(int n) {
    String s = "";
    switch (n) { case -1: s += "m"; case 0: s += "z"; break; case 1: case 2: return "small"; default: s += "d"; }
    return s;
  }

  static int sparse(int n) {
    switch (n) { case Integer.MIN_VALUE: return 1; case -1000: return 2; case 77: return 3; case Integer.MAX_VALUE: return 4; }
    return 0;
  }

  @SuppressWarnings("finally")
  static int overridden() { try { throw new IllegalStateException(); } finally { return 9; } }

  static class Resource implements AutoCloseable {
    final String name;
    Resource(String name) { this.name = name; }
    @Override public void close() { throw new IllegalStateException("close " + name); }
  }

  public static void main(String[] args) {
    for (int n = -2; n < 4; n++) System.out.println(packed(n));
    for (int n : new int[] {Integer.MIN_VALUE, -1000, 0, 77, Integer.MAX_VALUE}) System.out.println(sparse(n));
    for (String word : new String[] {"Aa", "BB", "C"}) {
      switch (word) { case "Aa": System.out.println(1); break; case "BB": System.out.println(2); break; default: System.out.println(3); }
    }
    for (Suit suit : Suit.values()) {
      switch (suit) { case HEARTS: System.out.print("* "); default: System.out.println(suit + " " + suit.colour() + " " + suit.compareTo(Suit.valueOf("HEARTS"))); }
    }
    StringBuilder trail = new StringBuilder();
    outer:
    for (int i = 0; i < 5; i++) {
      int j = 0;
      do {
        try {
          if (j == 3) continue outer;
          if (i == 3) break outer;
          if ((i + j) % 2 == 0) throw new ArithmeticException();
          trail.append(i).append(j);
        } catch (ArithmeticException | NullPointerException e) {
          trail.append('!');
          continue;
        } finally {
          trail.append(',');
        }
        trail.append(';');
      } while (++j < 9);
    }
    System.out.println(trail + " " + overridden());
    try (Resource a = new Resource("a"); Resource b = new Resource("b")) {
      throw new RuntimeException("body");
    } catch (RuntimeException e) {
      System.out.println(e.getMessage());
      for (Throwable t : e.getSuppressed()) System.out.println(t.getMessage());
    }
    int[][][] cube = new int[2][3][4];
    cube[1][2][3] = 5;
    String[][] ragged = new String[2][];
    System.out.println(cube[1].clone()[2][3] + " " + cube[0].getClass().getName() + " " + ragged[1] + " " + ragged.clone().getClass());
    System.out.println(new String(args.length == 0 ? new char[] {'o', 'k'} : new char[0]) + "\0\u00e9\ud83d\ude00".length());
  }
}

public class Main {
  static class Quiet extends RuntimeException { @Override public Throwable fillInStackTrace() { return this; } }
  static class Own extends Exception { Own(Throwable cause) { super(cause); } @Override public String getMessage() { return "own"; } }
  int field;

  static void printOwnFrames(Throwable thrown) {
    System.out.println(thrown.getClass().getName());
    for (StackTraceElement frame : thrown.getStackTrace()) if (frame.getClassName().startsWith("Main")) System.out.println("  " + frame);
  }

  static int depth(int n) { return depth(n + 1) + 1; }

  static void fail(int kind) throws Exception {
    Main none = null;
    int[] numbers = new int[2];
    Object[] strings = new String[1];
    switch (kind) {
      case 0: none.field++; break;
      case 1: numbers[2] = 1; break;
      case 2: numbers[0] = numbers[-1]; break;
      case 3: strings[0] = numbers; break;
      case 4: System.out.println((Integer) (Object) strings); break;
      case 5: numbers = new int[-kind]; break;
      case 6: numbers[0] /= numbers[1]; break;
      case 7: synchronized (none) { break; }
      case 8: throw null;
      case 9: Integer.parseInt("x"); break;
      case 10: "text".indexOf((String) null); break;
      case 11: strings.notify(); break;
      case 12: throw new Quiet();
      case 13:
        Thread.sleep(1);
        throw new Own(null);
      default: throw new AssertionError(kind);
    }
  }

  public static void main(String[] args) {
    for (int kind = 0; kind < 15; kind++) {
      try {
        fail(kind);
      } catch (Throwable thrown) {
        printOwnFrames(thrown);
      }
    }
    try { depth(0); } catch (StackOverflowError e) { System.out.println("overflow"); }
    try { System.out.println(new Object[Integer.MAX_VALUE].length); } catch (OutOfMemoryError e) { System.out.println("too big"); }
    Throwable outer = new RuntimeException(new Own(new Error("root")));
    System.out.println(outer + " / " + outer.getCause().getCause());
    try { outer.initCause(null); } catch (IllegalStateException e) { System.out.println("cause is set"); }
    new Error("printed", new Exception("cause")).printStackTrace(System.out);
  }
}

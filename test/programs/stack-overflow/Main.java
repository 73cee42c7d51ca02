import java.util.*;

public class Main {
  static final Object lock = new Object();
  static int open;
  static volatile boolean stop;
  static void say(Object o) { System.out.println(o); }
  static void plain() { plain(); }
  static void locked() { synchronized (lock) { locked(); } }
  static synchronized void lockedMethod() { lockedMethod(); }
  static void counted() { open++; try { counted(); } finally { open--; } }
  static void typed() { open++; try { typed(); } catch (IllegalStateException e) { say("wrong handler"); } finally { open--; } }
  static void yielding() { Thread.yield(); yielding(); }
  static int busy(int n) { for (int i = 0; i < 300; i++) n += i; return busy(n) + 1; }
  static class Endless { public String toString() { return "" + this; } public int hashCode() { return Collections.singletonList(this).hashCode(); } }

  static void overflow(int kind) {
    try {
      switch (kind) {
        case 0: plain(); break;
        case 1: locked(); break;
        case 2: lockedMethod(); break;
        case 3: counted(); break;
        case 4: typed(); break;
        case 5: yielding(); break;
        case 6: busy(0); break;
        case 7: new Endless().toString(); break;
        default: new Endless().hashCode();
      }
    } catch (StackOverflowError e) {
      String where = kind < 7 ? e.getStackTrace()[20].getMethodName() : "callback";
      say(where + " " + open + " " + Thread.holdsLock(lock) + " " + Thread.holdsLock(Main.class));
    }
  }

  public static void main(String[] args) throws Exception {
    for (int kind = 0; kind < 9; kind++) overflow(kind);
    // One thread's overflow must neither strike another nor keep a lock from it.
    final int[] failures = {0};
    Thread other = new Thread() {
      public void run() {
        while (!stop) try { synchronized (lock) { String.format("%d", 1); } Thread.sleep(1); } catch (Throwable t) { failures[0]++; }
      }
    };
    other.start();
    for (int round = 0; round < 2; round++) overflow(round % 2 == 0 ? 1 : 6);
    stop = true;
    other.join();
    say(failures[0]);
  }
}

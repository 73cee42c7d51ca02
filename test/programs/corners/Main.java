import java.io.*;
import java.lang.reflect.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.locks.*;

/** Corners of the language and of the library's classes that apps extend. */
public class Main {
  static void say(Object o) { System.out.println(o); }
  static int trace(String name) { say(name); return 1; }
  static void nap(long millis) { try { Thread.sleep(millis); } catch (InterruptedException e) { say("woken"); } }
  static String where(Throwable t) {
    String all = "";
    for (StackTraceElement e : t.getStackTrace()) if (e.getClassName().startsWith("Main")) all += " " + e.getMethodName() + ":" + e.getLineNumber();
    return all;
  }

  interface Constants { int VALUE = trace("Constants"); }
  static class Parent { static int shared = trace("Parent"); Parent() { show(); } void show() {} }
  static class Child extends Parent implements Constants { static int own = trace("Child"); long late = 5; void show() { say("late " + late); } }
  static class Ping { static int n = Pong.n + 1; }
  static class Pong { static int n = Ping.n + 10; }
  static class Broken { static int n = 1 / (trace("Broken") - 1); }
  static class BrokenHeir extends Broken { static int m = trace("never"); }
  static class Slow { static int n; static { nap(50); n = 7; } static int get() { return n; } }
  static class Leaky { static int n; static { leaked = new Leaky(); nap(50); n = 8; } int read() { return n; } }
  static volatile Leaky leaked;

  static void initialisation() throws Exception {
    say(Child.shared + " " + new Child[1].length + " " + Child.class.getSimpleName());
    say(new Child().late + " " + Child.VALUE + " " + Ping.n + " " + Pong.n);
    for (int i = 0; i < 2; i++) try { say(BrokenHeir.m); } catch (Throwable t) { say(t.getClass()); }
    Thread other = new Thread() { public void run() { Slow.get(); new Leaky(); } };
    other.start();
    nap(10);
    say(Slow.get());
    while (leaked == null) Thread.yield();
    say(leaked.read());
    other.join();
  }

  static long deep(int n, long a, double b) {
    if (n == 0) { nap(1); throw new IllegalStateException(); }
    try { return deep(n - 1, a * 3, b / 2) + a; } finally { nap(1); say(n + " " + a + " " + b); }
  }

  @SuppressWarnings("finally")
  static int flow(int n) {
    outer: for (int i = 0; ; i++) {
      try {
        switch (i + n) { case 0: continue; case 1: nap(1); case Integer.MIN_VALUE: n += 2; break; case 4: break outer; default: throw new Error(); }
      } catch (Error e) { nap(1); return -i; } finally { if (i == 0 && n == 9) continue; }
    }
    try { return n; } finally { n = 0; }
  }

  static void interrupts() throws Exception {
    final Object lock = new Object();
    Thread waiter = new Thread() {
      public void run() {
        synchronized (lock) { synchronized (lock) { try { lock.wait(); } catch (InterruptedException e) { say(holdsLock(lock) + " " + isInterrupted()); } } }
        interrupt();
        LockSupport.park();
        try { lock.notify(); } catch (IllegalMonitorStateException e) { say("unowned " + interrupted()); }
      }
    };
    waiter.start();
    while (waiter.getState() != Thread.State.WAITING) nap(1);
    synchronized (lock) { waiter.interrupt(); while (waiter.getState() != Thread.State.BLOCKED) nap(1); say("held"); }
    waiter.join();
    Thread.currentThread().interrupt();
    try { synchronized (lock) { lock.wait(); } } catch (InterruptedException e) { say("at once"); }
    Thread ending = new Thread() { public void run() { nap(5); } };
    synchronized (ending) { ending.start(); while (ending.isAlive()) ending.wait(); }
    say(ending.getState());
  }

  static class Counting extends HashSet<String> {
    int adds;
    public boolean add(String s) { adds++; return super.add(s); }
  }
  static class Twin extends ArrayList<String> { int[] items = {1}; int size = 99; public void size(int n) { size = n; } }
  static class Odd extends RuntimeException implements Cloneable {
    String message = "own";
    public String getMessage() { return message; }
    public Odd clone() { try { return (Odd) super.clone(); } catch (CloneNotSupportedException e) { return null; } }
  }
  static class Worker extends Thread implements Comparable<Worker>, Closeable, CharSequence {
    public int compareTo(Worker o) { return 0; } public void close() { say("closed"); }
    public int length() { return 2; } public char charAt(int i) { return "ok".charAt(i); }
    public CharSequence subSequence(int a, int b) { return "ok".substring(a, b); } public String toString() { return "ok"; }
  }
  static class Listed { public int size() { return 2; } public boolean isEmpty() { return false; } public void run() { say("inherited"); } }
  static class Heir extends Listed implements Runnable {}
  interface Sized { int size(); Object get(int i); }
  static class Adopting extends ArrayList<String> implements Sized {}

  static void subclasses() throws Exception {
    Counting counting = new Counting();
    counting.addAll(Arrays.asList("a", "b", "a"));
    Twin twin = new Twin();
    twin.add("x");
    twin.size(5);
    Twin copy = (Twin) twin.clone();
    copy.add("y");
    say(counting.adds + " " + twin + copy + copy.size + (copy.items == twin.items) + " " + new Odd().clone() + " " + new Error(new Odd()).getMessage());
    try (Worker worker = new Worker()) { say(new StringBuilder().append(worker, 0, 1) + " " + "look".contains(worker) + " " + "ok".contentEquals(worker)); }
    Executors.callable(new Heir()).call();
    Adopting adopting = new Adopting();
    adopting.add("z");
    say(((Sized) adopting).size() + " " + ((Sized) adopting).get(0));
    Map<Integer, Integer> recent = new LinkedHashMap<Integer, Integer>(4, 0.75f, true) {
      protected boolean removeEldestEntry(Map.Entry<Integer, Integer> eldest) { nap(1); return size() > 2; }
    };
    for (int n : new int[] {1, 2, 1, 3}) recent.put(n, n);
    say(recent + " " + new Random() { protected int next(int bits) { return 1; } }.nextInt(7) + " " + new Date(5) { public long getTime() { return 6; } }.getTime());
  }

  static void arrays() {
    Object grid = new String[2][3][], ints = new int[0][0];
    say((grid instanceof Comparable[][][]) + " " + (grid instanceof Serializable[]) + " " + (ints instanceof Object[][]) + " " + (ints instanceof Cloneable[]));
    try { ((Object[]) grid)[0] = new Object[1][]; } catch (ArrayStoreException e) { say("store"); }
    try { say(new int[0][-1]); } catch (NegativeArraySizeException e) { say("negative"); }
    try { say(new long[Integer.MAX_VALUE].length); } catch (OutOfMemoryError e) { say("too long"); }
    synchronized (ints) { ints.notifyAll(); say(Thread.holdsLock(ints) + " " + ints.equals(ints) + " " + (ints.hashCode() == System.identityHashCode(ints))); }
    say(Modifier.toString(Parent[].class.getModifiers() & 7) + "|" +  Modifier.toString(Map.Entry.class.getModifiers()));
  }

  static void librarySupport() {
    java.sql.Timestamp stamp = java.sql.Timestamp.valueOf("1969-07-20 20:17:40.0012");
    say(stamp + " " + stamp.getTime() + " " + stamp.getNanos() + " " + stamp.after(new java.sql.Timestamp(stamp.getTime())) + " " + new java.sql.Timestamp(0));
    say(java.sql.Date.valueOf("2020-2-29") + " " + java.sql.Time.valueOf("01:02:03").getTime() + " " + new java.sql.Time(61000));
    try { say(((Date) new java.sql.Date(0)).getHours()); } catch (IllegalArgumentException e) { say("no hours"); }
    try {
      java.security.AccessController.doPrivileged(new java.security.PrivilegedExceptionAction<Object>() { public Object run() throws IOException { throw new EOFException(); } });
    } catch (java.security.PrivilegedActionException e) { say(e.getException()); }
  }

  public static void main(String[] args) throws Exception {
    initialisation();
    try { deep(2, 1L << 40, 1); } catch (IllegalStateException e) { say(where(e)); }
    for (int n : new int[] {0, 1, 4, 9, Integer.MIN_VALUE}) say(flow(n));
    interrupts();
    subclasses();
    arrays();
    librarySupport();
  }
}

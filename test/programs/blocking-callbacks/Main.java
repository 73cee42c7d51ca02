import java.lang.reflect.Method;
import java.util.*;
import java.util.concurrent.*;

/** Threads that wait while the platform's own code is beneath them on the stack. */
public class Main {
  static final BlockingQueue<Integer> there = new ArrayBlockingQueue<>(1), back = new ArrayBlockingQueue<>(1);
  static void say(Object o) { System.out.println(o); }
  static void nap(long millis) { try { Thread.sleep(millis); } catch (InterruptedException e) { throw new IllegalStateException("woken"); } }
  static int ask(int n) { try { there.put(n); return back.take(); } catch (InterruptedException e) { throw new AssertionError(e); } }
  static Thread start(Runnable body) { Thread thread = new Thread(body); thread.setDaemon(true); thread.start(); return thread; }

  static class Slow { static final int VALUE; static { nap(30); VALUE = ask(21); } }
  public static void serve() throws InterruptedException { for (;;) back.put(there.take() * 2); }

  public static void main(String[] args) throws Exception {
    start(new Runnable() { public void run() {
      try { Method serve = Main.class.getMethod("serve"); serve.invoke(null); } catch (Exception e) { throw new AssertionError(e); }
    } });

    List<Integer> numbers = new ArrayList<>(Arrays.asList(3, 1, 2));
    Collections.sort(numbers, new Comparator<Integer>() { public int compare(Integer a, Integer b) { return ask(b) - ask(a); } });
    say(numbers);
    say("text " + new Object() { @Override public String toString() { return "of " + ask(4); } });
    Map<Object, String> map = new HashMap<>();
    Object key = new Object() { @Override public int hashCode() { nap(1); return ask(1); } };
    map.put(key, "found");
    say(map.get(key));

    final int[] seen = new int[1];
    Thread racer = start(new Runnable() { public void run() { seen[0] = Slow.VALUE; } });
    nap(5);
    say(Slow.VALUE);
    racer.join();
    say(seen[0]);

    ExecutorService pool = Executors.newFixedThreadPool(3);
    List<Future<String>> sorts = new ArrayList<>();
    for (int i = 1; i <= 3; i++) {
      final int pause = i;
      sorts.add(pool.submit(new Callable<String>() { public String call() {
        TreeSet<Integer> set = new TreeSet<>(new Comparator<Integer>() { public int compare(Integer a, Integer b) { nap(pause); return a % 4 - b % 4; } });
        for (int n = pause; n < 9; n++) set.add(n);
        return set.toString();
      } }));
    }
    for (Future<String> sort : sorts) say(sort.get());
    pool.shutdown();

    final Thread main = Thread.currentThread();
    start(new Runnable() { public void run() { nap(10); main.interrupt(); } });
    try {
      String.valueOf(new Object() { @Override public String toString() { nap(100000); return ""; } });
    } catch (IllegalStateException e) { say(e.getMessage()); }
  }
}

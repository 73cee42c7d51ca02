public class Main {
  static final Object lock = new Object();
  static int counter, turn;
  static volatile boolean stop;
  static void say(Object o) { System.out.println(o); }

  abstract static class Job extends Thread {
    abstract void work() throws Exception;
    @Override public void run() { try { work(); } catch (InterruptedException e) { say(getName() + " interrupted " + isInterrupted()); } catch (Exception e) { throw new RuntimeException(e); } }
    Job go(String name) { setName(name); start(); return this; }
  }

  /** Values of every kind must come through each switch of threads, in the middle of nested loops. */
  static String churn(int seed) {
    long wide = seed; double real = seed; float single = 0; String text = "t" + seed;
    for (int i = 0; i < 300; i++) {
      try {
        for (int j = 0; j < 2000; j++) { wide = wide * 31 + j; real += 0.5; if (j == 1999 && i % 50 == 0) Thread.yield(); }
        if (i % 100 == 0) throw new IllegalStateException();
      } catch (IllegalStateException e) { single += 0.1f; }
    }
    return text + " " + wide + " " + real + " " + single;
  }

  static long fibonacci(int n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }
  static void awaitState(Thread thread, Thread.State state) throws Exception { while (thread.getState() != state) Thread.sleep(1); say(state); }

  public static void main(String[] args) throws Exception {
    final String[] results = new String[3];
    Job[] jobs = new Job[3];
    for (int i = 0; i < 3; i++) {
      final int id = i;
      jobs[i] = new Job() { void work() throws Exception {
        results[id] = churn(id) + " " + fibonacci(24);
        for (int n = 0; n < 2000; n++) synchronized (lock) { int seen = counter; if (n % 500 == 0) Thread.yield(); counter = seen + 1; }
        for (int round = 0; round < 2; round++) synchronized (lock) { synchronized (lock) { while (turn % 3 != id) lock.wait(); say("turn " + turn++ + " " + getName()); lock.notifyAll(); } }
      } }.go("job" + i);
    }
    for (Job job : jobs) job.join();
    for (String result : results) say(result);
    say(counter + " " + jobs[0].getState() + " " + Thread.holdsLock(lock));

    Job spinner = new Job() { void work() { while (!stop) {} say("stopped"); } }.go("spinner");
    Thread.sleep(5);
    stop = true;
    spinner.join();

    Job sleeper = new Job() { void work() throws Exception { Thread.sleep(100000); } }.go("sleeper");
    awaitState(sleeper, Thread.State.TIMED_WAITING);
    sleeper.interrupt();
    sleeper.join();
    Job waiter;
    synchronized (lock) {
      waiter = new Job() { void work() throws Exception { synchronized (lock) { lock.wait(); } } }.go("waiter");
      awaitState(waiter, Thread.State.BLOCKED);
    }
    awaitState(waiter, Thread.State.WAITING);
    waiter.interrupt();
    waiter.join();
    try { waiter.start(); } catch (IllegalThreadStateException e) { say("started twice"); }

    final ThreadLocal<String> own = new ThreadLocal<String>() { @Override protected String initialValue() { return "initial"; } };
    final ThreadLocal<String> passed = new InheritableThreadLocal<>();
    own.set("main's");
    passed.set("inherited");
    Job failing = new Job() { void work() { throw new IllegalStateException(own.get() + " " + passed.get()); } };
    failing.setUncaughtExceptionHandler(new Thread.UncaughtExceptionHandler() { public void uncaughtException(Thread t, Throwable e) { say(t.getName() + " " + e.getCause()); } });
    failing.go("failing").join();

    Job daemon = new Job() { void work() { for (;;) {} } };
    daemon.setDaemon(true);
    daemon.go("daemon");
    Thread greedy = new Job() { void work() throws Exception { for (;;) synchronized (lock) { if (turn < 0) return; Thread.sleep(2); } } }.go("greedy");
    Thread.sleep(5);
    synchronized (lock) { turn = -1; }
    greedy.join();
    say("a thread that keeps taking a lock lets another in");
    new Job() { void work() throws Exception { Thread.sleep(20); say("outlives main"); } }.go("last");
  }
}

import java.util.*;
import java.util.concurrent.*;
import java.util.concurrent.atomic.*;
import java.util.concurrent.locks.*;
import java.util.function.*;

public class Main {
  static void p(Object... parts) { StringBuilder line = new StringBuilder(); for (Object part : parts) line.append(part).append(" "); System.out.println(line.toString().trim()); }

  /** Prints the class of a failure, whose message differs between Android and OpenJDK. */
  static void failed(Throwable failure) { p(failure.getClass().getName()); }

  static final TimeUnit MS = TimeUnit.MILLISECONDS;
  volatile int updated;

  abstract static class Job extends Thread {
    abstract void work() throws Exception;
    public void run() { try { work(); } catch (Exception e) { p("job", e.getClass().getName()); } }
    Job begin() { start(); return this; }
  }

  static Callable<String> after(final long millis, final String result) {
    return new Callable<String>() {
      public String call() throws Exception {
        Thread.sleep(millis);
        if (result == null) throw new IllegalStateException("no result");
        return result;
      }
    };
  }

  public static void main(String[] args) throws Exception {
    queues();
    executors();
    schedules();
    locks();
    synchronizers();
    shared();
    stages();
  }

  static void queues() throws Exception {
    for (final BlockingQueue<Integer> queue : Arrays.<BlockingQueue<Integer>>asList(new ArrayBlockingQueue<Integer>(2), new LinkedBlockingQueue<Integer>(1), new SynchronousQueue<Integer>(), new LinkedBlockingDeque<Integer>(3), new PriorityBlockingQueue<Integer>())) {
      for (int i = 0; i < 3; i++) new Job() { void work() throws Exception { for (int n = 1; n <= 100; n++) queue.put(n); } }.start();
      int sum = 0;
      for (int i = 0; i < 300; i++) sum += queue.take();
      p(sum, queue.poll(5, MS), queue.remainingCapacity(), queue.offer(1, 5, MS), queue.drainTo(new ArrayList<Integer>()));
      Job taker = new Job() { void work() throws Exception { queue.take(); } }.begin();
      Thread.sleep(20);
      taker.interrupt();
      taker.join();
    }
    try { new ArrayBlockingQueue<>(1, false, Arrays.asList(1)).add(2); p("no failure"); } catch (Exception e) { p(e); }
  }

  static void executors() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(3);
    p(pool.submit(new Callable<String>() { public String call() { return Thread.currentThread().getName(); } }).get());
    try { pool.submit(after(1, null)).get(); p("no failure"); } catch (Exception e) { p(e); }
    Future<String> slow = pool.submit(after(9000, "slow"));
    try { slow.get(10, MS); p("no failure"); } catch (Exception e) { p(e); }
    p(slow.cancel(true), slow.isCancelled(), slow.isDone(), slow.cancel(true));
    try { slow.get(); p("no failure"); } catch (Exception e) { p(e); }
    for (Future<String> each : pool.invokeAll(Arrays.asList(after(1, "a"), after(9000, "b")), 200, MS)) p(each.isCancelled() ? "cancelled" : each.get());
    p(pool.invokeAny(Arrays.asList(after(1, null), after(9000, "late"), after(20, "first"))));
    CompletionService<String> service = new ExecutorCompletionService<>(pool);
    service.submit(after(200, "second")); service.submit(after(10, "first"));
    p(service.take().get(), service.take().get(), service.poll());
    pool.shutdown();
    p(pool.awaitTermination(5, TimeUnit.SECONDS), pool.isTerminated());
    try { pool.submit(after(0, "")); p("no failure"); } catch (Exception e) { failed(e); }

    final List<String> events = new CopyOnWriteArrayList<>();
    ThreadPoolExecutor bounded = new ThreadPoolExecutor(1, 2, 50, MS, new ArrayBlockingQueue<Runnable>(1)) {
      protected void afterExecute(Runnable task, Throwable failure) { events.add("after"); }
      protected void terminated() { events.add("terminated"); }
    };
    for (int i = 0; i < 3; i++) bounded.submit(after(100, ""));
    try { bounded.submit(after(0, "")); p("no failure"); } catch (Exception e) { failed(e); }
    p(bounded.getPoolSize(), bounded.getQueue().size());
    Thread.sleep(600);
    p(bounded.getPoolSize(), bounded.getCompletedTaskCount(), bounded.getLargestPoolSize());
    bounded.submit(after(9000, ""));
    Thread.sleep(50);
    bounded.submit(after(9000, ""));
    p(bounded.shutdownNow().size(), bounded.awaitTermination(5, TimeUnit.SECONDS), events);

    ExecutorService cached = Executors.newCachedThreadPool();
    FutureTask<String> task = new FutureTask<String>(after(5, "done")) { protected void done() { events.clear(); } };
    cached.execute(task);
    p(task.get());
    cached.shutdown();
    p(cached.awaitTermination(5, TimeUnit.SECONDS), events);

    class Fibonacci extends RecursiveTask<Integer> {
      final int n;
      Fibonacci(int n) { this.n = n; }
      protected Integer compute() {
        if (n < 2) return n;
        ForkJoinTask<Integer> first = new Fibonacci(n - 1).fork();
        return new Fibonacci(n - 2).compute() + first.join();
      }
    }
    p(new ForkJoinPool(2).invoke(new Fibonacci(14)));
  }

  static void schedules() throws Exception {
    ScheduledExecutorService pool = Executors.newSingleThreadScheduledExecutor();
    final CountDownLatch ticks = new CountDownLatch(3);
    ScheduledFuture<?> periodic = pool.scheduleAtFixedRate(new Runnable() { public void run() { ticks.countDown(); } }, 0, 20, MS);
    ScheduledFuture<String> late = pool.schedule(after(0, "late"), 400, MS);
    p(ticks.await(5, TimeUnit.SECONDS), periodic.isDone(), late.getDelay(MS) > 0);
    pool.shutdown();
    p(late.get(), periodic.isCancelled(), pool.awaitTermination(5, TimeUnit.SECONDS));

    final Timer timer = new Timer("ticker");
    final CountDownLatch finished = new CountDownLatch(1);
    TimerTask never = new TimerTask() { public void run() { p("never"); } };
    timer.schedule(never, 100);
    timer.schedule(new TimerTask() {
      int runs;
      public void run() {
        p(Thread.currentThread().getName(), ++runs);
        if (runs == 3) { timer.cancel(); finished.countDown(); }
      }
    }, 150, 10);
    boolean prevented = never.cancel();
    finished.await();
    p(prevented, never.cancel());
    try { timer.schedule(never, 1); p("no failure"); } catch (Exception e) { p(e); }
  }

  static void locks() throws Exception {
    final ReentrantLock lock = new ReentrantLock(true);
    final Condition turn = lock.newCondition();
    final StringBuilder order = new StringBuilder();
    List<Job> jobs = new ArrayList<>();
    for (int i = 2; i >= 0; i--) {
      final int id = i;
      jobs.add(new Job() {
        void work() throws Exception {
          for (int round = 0; round < 3; round++) {
            lock.lock();
            try {
              while (order.length() % 3 != id) turn.await();
              order.append(id);
              turn.signalAll();
            } finally { lock.unlock(); }
          }
        }
      }.begin());
    }
    for (Job job : jobs) job.join();
    try { turn.signal(); p("no failure"); } catch (Exception e) { p(e); }
    try { lock.unlock(); p("no failure"); } catch (Exception e) { p(e); }
    lock.lock(); lock.lock();
    p(order, turn.await(5, MS), turn.awaitNanos(1000) <= 0, lock.getHoldCount());
    new Job() { void work() throws Exception { p(lock.tryLock(), lock.tryLock(5, MS)); } }.begin().join();

    final ReadWriteLock both = new ReentrantReadWriteLock();
    both.readLock().lock();
    new Job() { void work() { p(both.readLock().tryLock(), both.writeLock().tryLock()); both.readLock().unlock(); } }.begin().join();
    Job writer = new Job() { void work() { both.writeLock().lock(); p("writing"); } }.begin();
    Thread.sleep(30);
    p("reading");
    both.readLock().unlock();
    writer.join();

    Job parked = new Job() { void work() { LockSupport.park(); p("unparked"); } }.begin();
    Thread.sleep(30);
    p(parked.getState());
    LockSupport.unpark(parked);
    parked.join();
  }

  static void synchronizers() throws Exception {
    final Semaphore permits = new Semaphore(2);
    final AtomicInteger inside = new AtomicInteger(), crowded = new AtomicInteger();
    final CyclicBarrier barrier = new CyclicBarrier(5, new Runnable() { public void run() { p("tripped", crowded, permits.availablePermits()); } });
    for (int i = 0; i < 4; i++) new Job() {
      void work() throws Exception {
        permits.acquire();
        if (inside.incrementAndGet() > 2) crowded.incrementAndGet();
        Thread.sleep(5);
        inside.decrementAndGet();
        permits.release();
        barrier.await();
      }
    }.start();
    barrier.await();
    try { barrier.await(5, MS); p("no failure"); } catch (Exception e) { p(e); }
    try { barrier.await(); p("no failure"); } catch (Exception e) { p(e); }
    p(barrier.isBroken(), permits.tryAcquire(3, 5, MS));
    final Exchanger<String> exchanger = new Exchanger<>();
    new Job() { void work() throws Exception { exchanger.exchange(exchanger.exchange("a") + "!"); } }.start();
    p(exchanger.exchange("b"), exchanger.exchange(null));
  }

  static void shared() throws Exception {
    final ConcurrentMap<Integer, Integer> counts = new ConcurrentHashMap<>();
    final AtomicLong total = new AtomicLong();
    final BiFunction<Integer, Integer, Integer> slowSum = new BiFunction<Integer, Integer, Integer>() { public Integer apply(Integer a, Integer b) { Thread.yield(); return a + b; } };
    List<Job> jobs = new ArrayList<>();
    for (int i = 0; i < 4; i++) jobs.add(new Job() { void work() { for (int n = 0; n < 300; n++) { counts.merge(n % 3, 1, slowSum); total.addAndGet(n); } } }.begin());
    for (Job job : jobs) job.join();
    p(counts, total);
    int met = 0;
    for (int key : counts.keySet()) if (key < 3) { met++; for (int n = 0; n < 50; n++) counts.put(100 + key * 50 + n, 0); }
    p(met, counts.size());
    AtomicIntegerFieldUpdater<Main> updater = AtomicIntegerFieldUpdater.newUpdater(Main.class, "updated");
    Main target = new Main();
    AtomicLongArray longs = new AtomicLongArray(2);
    p(updater.compareAndSet(target, 0, Integer.MAX_VALUE), updater.incrementAndGet(target), target.updated, longs.getAndAdd(1, 5), longs, new AtomicBoolean().compareAndSet(true, false));
    p(TimeUnit.DAYS.toNanos(Long.MAX_VALUE), TimeUnit.MINUTES.convert(-150, TimeUnit.SECONDS), TimeUnit.valueOf("HOURS"));
  }

  static void stages() throws Exception {
    Function<Integer, Integer> invert = new Function<Integer, Integer>() { public Integer apply(Integer n) { if (n == 0) throw new ArithmeticException("zero"); return 100 / n; } };
    CompletableFuture<Integer> source = new CompletableFuture<>();
    CompletionStage<Integer> inverted = ((CompletionStage<Integer>) source).thenApplyAsync(invert);
    CompletableFuture<Integer> five = CompletableFuture.supplyAsync(new Supplier<Integer>() { public Integer get() { return 5; } });
    CompletableFuture<String> joined = five.thenCombine(inverted, new BiFunction<Integer, Integer, String>() { public String apply(Integer a, Integer b) { return a + "/" + b; } });
    p(joined.getNow("pending"), source.complete(4), joined.get(), source.complete(1));
    CompletableFuture<Integer> broken = CompletableFuture.completedFuture(0).thenApply(invert).thenApply(invert);
    try { broken.get(); p("no failure"); } catch (Exception e) { p(e); }
    try { broken.join(); p("no failure"); } catch (Exception e) { p(e); }
    p(broken.exceptionally(new Function<Throwable, Integer>() { public Integer apply(Throwable failure) { p(failure); return -1; } }).join());
  }
}

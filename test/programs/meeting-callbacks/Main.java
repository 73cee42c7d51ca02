import java.io.*;
import java.lang.reflect.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

/** Two threads are inside the same kind of callback at once, and each must let the other go on. */
public class Main {
  static final CyclicBarrier barrier = new CyclicBarrier(2);
  static <T> T meet(T result) {
    try { for (int i = 0; i < 3; i++) barrier.await(); } catch (Exception e) { throw new AssertionError(e); }
    return result;
  }
  static class Item implements Comparable<Item> {
    final int n;
    Item(int n) { this.n = n; }
    public String toString() { return meet("item" + n); }
    public int compareTo(Item other) { return meet(n - other.n); }
  }
  static class A0 { static int n = meet(1); }
  static class A1 { static int n = meet(2); }
  static class B0 { static int n = meet(3); static int get() { return n; } }
  static class B1 { static int n = meet(4); static int get() { return n; } }
  static class C0 { static int n = meet(5); }
  static class C1 { static int n = meet(6); }

  static class Callback extends ThreadLocal<Object> implements Comparator<Integer>, Consumer<Integer>, InvocationHandler {
    int sum;
    public int compare(Integer a, Integer b) { return meet(b - a); }
    public void accept(Integer n) { sum += meet(n); }
    public Object invoke(Object proxy, Method method, Object[] args) { return meet(method.getName()); }
    protected Object initialValue() { meet(0); return new Throwable().getStackTrace()[0].getMethodName(); }
  }

  static Object host(String name, final int id) throws Exception {
    List<Integer> all = new ArrayList<>();
    for (int i = 0; i < 40; i++) all.add(i * 7 % 40);
    Callback callback = new Callback();
    switch (name) {
      case "Collections.sort": Collections.sort(all, callback); return all.subList(0, 4);
      case "List.sort": all = new LinkedList<>(all); all.sort(callback); return all.subList(36, 40);
      case "Arrays.sort": Item[] items = {new Item(3), new Item(id), new Item(2)}; Arrays.sort(items); return items[0].n + "" + items[2].n;
      case "append": return "<" + new Item(id) + ">";
      case "StringBuffer": return new StringBuffer().append(new Item(id));
      case "valueOf": return String.valueOf(new Item(id));
      case "println": StringWriter text = new StringWriter(); new PrintWriter(text).println(new Item(id)); return text.toString().trim();
      case "print": OutputStream bytes = new ByteArrayOutputStream(); new PrintStream(bytes, true).print(new Item(id)); return bytes;
      case "forEach": all.forEach(callback); return callback.sum;
      case "ThreadLocal": return callback.get();
      case "forName": return Class.forName("Main$A" + id).getSimpleName();
      case "invoke": return (id == 0 ? B0.class : B1.class).getDeclaredMethod("get").invoke(null);
      case "newInstance": return (id == 0 ? C0.class : C1.class).newInstance().getClass().getSimpleName();
      case "proxy": return ((Callable<?>) Proxy.newProxyInstance(Main.class.getClassLoader(), new Class<?>[] {Callable.class}, callback)).call();
      default: return new DataInputStream(new InputStream() { public int read() { return meet(id); } }).readInt();
    }
  }

  static Future<Object> start(final String name, final int id) {
    FutureTask<Object> task = new FutureTask<>(new Callable<Object>() { public Object call() throws Exception { return host(name, id); } });
    new Thread(task).start();
    return task;
  }

  public static void main(String[] args) throws Exception {
    String hosts = "Collections.sort List.sort Arrays.sort append StringBuffer valueOf println print forEach ThreadLocal forName invoke newInstance proxy stream";
    for (String name : hosts.split(" ")) {
      Future<Object> first = start(name, 0), second = start(name, 1);
      System.out.println(name + ": " + first.get() + " " + second.get());
    }
  }
}

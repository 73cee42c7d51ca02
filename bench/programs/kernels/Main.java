import java.util.*;

/** Prints, for each kernel, its name, its best time of several in milliseconds, and its result. */
public class Main {
  static long integer() {
    boolean[] composite = new boolean[2000000];
    int primes = 0;
    for (int n = 2; n < composite.length; n++) {
      if (composite[n]) continue;
      primes++;
      for (int multiple = n + n; multiple < composite.length; multiple += n) composite[multiple] = true;
    }
    int[] table = new int[256];
    for (int n = 0; n < 256; n++) {
      int c = n;
      for (int bit = 0; bit < 8; bit++) c = (c & 1) != 0 ? 0xedb88320 ^ (c >>> 1) : c >>> 1;
      table[n] = c;
    }
    int crc = -1;
    for (int n = 0; n < 20000000; n++) crc = table[(crc ^ (n * 31)) & 0xff] ^ (crc >>> 8);
    return crc + primes;
  }

  static final class Body { float x, y, vx, vy; }

  static long floating() {
    Body[] bodies = new Body[100];
    for (int i = 0; i < bodies.length; i++) {
      bodies[i] = new Body();
      bodies[i].x = i % 10 * 1.5f;
      bodies[i].y = i / 10 * 1.25f;
    }
    for (int step = 0; step < 400; step++) {
      for (Body a : bodies) {
        for (Body b : bodies) {
          float dx = b.x - a.x, dy = b.y - a.y, squared = dx * dx + dy * dy + 0.1f;
          float pull = 0.001f / (squared * (float) Math.sqrt(squared));
          a.vx += dx * pull;
          a.vy += dy * pull;
        }
      }
      for (Body a : bodies) { a.x += a.vx; a.y += a.vy; }
    }
    int inside = 0;
    for (double cy = -1; cy < 1; cy += 0.005) {
      for (double cx = -2; cx < 1; cx += 0.005) {
        double x = 0, y = 0;
        int n = 0;
        for (; n < 150 && x * x + y * y < 4; n++) { double t = x * x - y * y + cx; y = 2 * x * y + cy; x = t; }
        if (n == 150) inside++;
      }
    }
    return inside + (int) (bodies[0].x * 1000);
  }

  interface Node { int value(int x); }
  static class Leaf implements Node { public int value(int x) { return x; } }
  static class Sum implements Node { Node left, right; public int value(int x) { return left.value(x) + right.value(x + 1); } }
  static class Twist implements Node { Node inner; public int value(int x) { return inner.value(x ^ 5) * 3; } }

  static Node tree(int depth) {
    if (depth == 0) return new Leaf();
    if (depth % 3 == 0) { Twist twist = new Twist(); twist.inner = tree(depth - 1); return twist; }
    Sum sum = new Sum();
    sum.left = tree(depth - 1);
    sum.right = tree(depth - 1);
    return sum;
  }

  static int fibonacci(int n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }

  static long calls() {
    Node root = tree(14);
    int total = fibonacci(34);
    for (int x = 0; x < 5000; x++) total += root.value(x);
    return total;
  }

  static long longs() {
    long state = 88172645463325252L, hash = 0xcbf29ce484222325L, sum = 0;
    for (int n = 0; n < 5000000; n++) {
      state ^= state << 13;
      state ^= state >>> 7;
      state ^= state << 17;
      hash = (hash ^ (state & 0xff)) * 0x100000001b3L;
      sum += hash % 1000003 + n;
    }
    return sum;
  }

  static long collections() {
    Random random = new Random(1);
    List<Integer> numbers = new ArrayList<>();
    for (int n = 0; n < 200000; n++) numbers.add(random.nextInt(50000));
    Map<Integer, Integer> counts = new HashMap<>();
    Map<String, Integer> words = new HashMap<>();
    for (Integer number : numbers) {
      Integer count = counts.get(number);
      counts.put(number, count == null ? 1 : count + 1);
      words.put("w" + number % 5000, number);
    }
    Collections.sort(numbers);
    TreeMap<String, Integer> sorted = new TreeMap<>(words);
    long total = numbers.get(1000) + sorted.firstEntry().getValue();
    for (Map.Entry<Integer, Integer> entry : counts.entrySet()) total += entry.getKey() * entry.getValue();
    return total;
  }

  static long run(String kernel) {
    switch (kernel) {
      case "integer": return integer();
      case "float": return floating();
      case "calls": return calls();
      case "long": return longs();
      default: return collections();
    }
  }

  public static void main(String[] kernels) {
    for (String kernel : kernels) {
      long best = Long.MAX_VALUE, result = 0;
      for (int round = 0; round < 8; round++) {
        long start = System.nanoTime();
        result = run(kernel);
        best = Math.min(best, System.nanoTime() - start);
      }
      System.out.println(kernel + " " + best / 1e6 + " " + result);
    }
  }
}

import java.util.*;
import java.util.function.*;
import java.util.stream.*;

public class Main {
  static final Function<String, Integer> LENGTH = new Function<String, Integer>() { public Integer apply(String text) { return text.length(); } };
  static final Predicate<String> SHORT = new Predicate<String>() { public boolean test(String text) { System.out.println("test " + text); return text.length() < 4; } };

  public static void main(String[] args) {
    List<String> words = Arrays.asList("pear", "fig", "plum", "fig", "quince", "yam");
    System.out.println(words.stream().filter(SHORT).map(LENGTH).findFirst());
    System.out.println(words.stream().distinct().sorted().skip(1).limit(3).collect(Collectors.joining("|", "<", ">")));
    System.out.println(words.stream().collect(Collectors.groupingBy(LENGTH, Collectors.<String>counting())));
    System.out.println(words.stream().limit(2).collect(Collectors.partitioningBy(SHORT)));
    try { words.stream().collect(Collectors.toMap(LENGTH, LENGTH)); } catch (IllegalStateException e) { System.out.println(e); }

    Stream<String> used = words.stream();
    System.out.println(used.count());
    try { used.count(); } catch (IllegalStateException e) { System.out.println(e); }

    int[] numbers = {5, Integer.MAX_VALUE, -2, 5};
    System.out.println(Arrays.stream(numbers).sum() + " " + Arrays.stream(numbers).asLongStream().sum() + " " + Arrays.stream(numbers).average() + " " + Arrays.stream(numbers, 0, 0).max());
    System.out.println(Arrays.stream(numbers).distinct().sorted().boxed().collect(Collectors.<Integer>toList()));
    double[] tenths = new double[10];
    Arrays.fill(tenths, 0.1);
    System.out.println(Arrays.stream(tenths).sum() + " " + Arrays.stream(tenths).min());
  }
}

import java.io.*;
import java.util.*;
import java.util.function.*;

public class Main {
  static void p(Object... parts) { StringBuilder line = new StringBuilder(); for (Object part : parts) line.append(part).append(" "); System.out.println(line.toString().trim()); }

  /** Prints the class of a failure, whose message differs between Android and OpenJDK. */
  static void failed(Throwable failure) { p(failure.getClass().getName()); }

  static class Squares extends AbstractList<Integer> {
    public Integer get(int index) { return index * index; }
    public int size() { return 5; }
  }

  static class Pair extends AbstractMap<String, Integer> {
    public Set<Entry<String, Integer>> entrySet() { return Collections.<Entry<String, Integer>>singleton(new SimpleEntry<>("one", 1)); }
  }

  static class Counting extends HashSet<String> {
    int added;
    public boolean add(String text) { added++; return super.add(text); }
  }

  public static void main(String[] args) throws Exception {
    Squares squares = new Squares();
    p(squares, squares.indexOf(9), squares.subList(1, 3), squares.hashCode(), new ArrayList<>(squares).equals(squares), Collections.binarySearch(squares, 5));
    try { squares.add(1); p("no failure"); } catch (Exception e) { p(e); }
    try { squares.clear(); p("no failure"); } catch (Exception e) { p(e); }
    Pair pair = new Pair();
    p(pair, pair.get("one"), pair.keySet(), pair.values(), pair.equals(Collections.singletonMap("one", 1)), pair.getOrDefault("two", 2));
    Counting counting = new Counting();
    counting.addAll(Arrays.asList("a", "b", "a"));
    p(counting.added, counting);

    List<String> list = new ArrayList<>(Arrays.asList("b", "a"));
    List<String> frozen = Collections.unmodifiableList(list);
    list.add("c");
    p(frozen, frozen.equals(list), frozen instanceof RandomAccess, Collections.emptyList(), Collections.nCopies(2, "x"), Collections.emptyMap().get(1));
    try { frozen.set(0, "x"); p("no failure"); } catch (Exception e) { p(e); }
    try { Collections.sort(frozen); p("no failure"); } catch (Exception e) { p(e); }
    try { Iterator<String> each = frozen.subList(0, 1).iterator(); each.next(); each.remove(); p("no failure"); } catch (Exception e) { p(e); }
    try { Collections.unmodifiableMap(new HashMap<>(pair)).entrySet().iterator().next().setValue(2); p("no failure"); } catch (Exception e) { p(e); }
    try { Collections.emptyList().get(0); p("no failure"); } catch (Exception e) { p(e); }
    try { Collections.<String>emptySet().add("x"); p("no failure"); } catch (Exception e) { p(e); }
    list.replaceAll(new UnaryOperator<String>() { public String apply(String text) { return text + text; } });
    list.sort(null);
    list.forEach(new Consumer<String>() { public void accept(String text) { p(text); } });
    Collections.swap(list, 0, 2);
    p(list, Collections.frequency(list, "aa"), Collections.disjoint(list, counting), Collections.indexOfSubList(list, Arrays.asList("bb", "aa")));

    final Map<Integer, Integer> shared = Collections.synchronizedMap(new HashMap<Integer, Integer>());
    Thread writer = new Thread() { public void run() { shared.put(1, 1); } };
    synchronized (shared) {
      writer.start();
      Thread.sleep(30);
      p("held", shared);
    }
    writer.join();
    p("released", shared);

    Properties defaults = new Properties();
    defaults.setProperty("base", "1");
    Properties properties = new Properties(defaults);
    properties.load(new StringReader("# note\n  a = b c \\\n    d\nkey\\ two:\\u00e9\\t\nbare\n!x\nk3 v=3"));
    p(new TreeMap<>(properties), properties.getProperty("base"), properties.getProperty("none", "fallback"), new TreeSet<>(properties.stringPropertyNames()));
    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    properties.store(saved, "two\nlines");
    for (String line : new TreeSet<>(Arrays.asList(saved.toString().split("\n")))) if (!line.contains("UTC")) p(line);

    Observable subject = new Observable() { public void notifyObservers(Object what) { setChanged(); super.notifyObservers(what); } };
    for (final String name : list) subject.addObserver(new Observer() { public void update(Observable source, Object what) { p(name, what); } });
    subject.notifyObservers("news");
    try { subject.addObserver(null); p("no failure"); } catch (Exception e) { failed(e); }
  }
}

import java.util.*;
import java.util.concurrent.*;
import java.util.function.*;

public class Main {
  static void p(Object... parts) { StringBuilder line = new StringBuilder(); for (Object part : parts) line.append(part).append(" "); System.out.println(line.toString().trim()); }

  /** Prints the class of a failure, whose message differs between Android and OpenJDK. */
  static void failed(Throwable failure) { p(failure.getClass().getName()); }

  enum Day { MON, TUE { public String toString() { return "tue"; } }, WED, THU }

  static final BiFunction<Integer, Integer, Integer> SUM = new BiFunction<Integer, Integer, Integer>() { public Integer apply(Integer a, Integer b) { return a + b; } };

  public static void main(String[] args) {
    lists();
    hashOrder();
    queues();
    trees();
    others();
    arrays();
  }

  static void lists() {
    Random random = new Random(1);
    for (List<Integer> list : Arrays.<List<Integer>>asList(new ArrayList<Integer>(), new LinkedList<Integer>(), new Vector<Integer>(), new CopyOnWriteArrayList<Integer>())) {
      for (int i = 0; i < 300; i++) {
        int at = random.nextInt(list.size() + 1);
        if (random.nextInt(5) < 3) list.add(at, i); else if (at < list.size()) list.remove(at);
      }
      list.subList(3, 9).clear();
      list.addAll(2, Arrays.asList(7, null, 7));
      p(list.hashCode(), list.indexOf(7), list.lastIndexOf(7), list.contains(null), list.remove(null), list.subList(0, 6));
      Collections.sort(list, Collections.<Integer>reverseOrder());
      Collections.shuffle(list, new Random(3));
      Collections.rotate(list, -4);
      list.removeIf(new Predicate<Integer>() { public boolean test(Integer i) { return i % 3 != 0; } });
      p(list, Collections.max(list), list.toArray(new Integer[0]).getClass().getName(), list.toArray().getClass().getName());
      try { list.get(500); p("no failure"); } catch (Exception e) { failed(e); }
      try { for (Integer i : list) if (list.size() < 100) list.add(1); p("no failure"); } catch (Exception e) { failed(e); }
      try { list.iterator().remove(); p("no failure"); } catch (Exception e) { failed(e); }
    }
    List<String> list = new ArrayList<>(Arrays.asList("a", "b", "c"));
    try { list.get(3); p("no failure"); } catch (Exception e) { p(e); }
    try { list.add(5, "x"); p("no failure"); } catch (Exception e) { p(e); }
    try { list.subList(2, 1); p("no failure"); } catch (Exception e) { p(e); }
    try { new ArrayList<String>(-1); p("no failure"); } catch (Exception e) { p(e); }
    ListIterator<String> iterator = list.listIterator(3);
    iterator.previous(); iterator.set("C"); iterator.add("x"); iterator.previous(); iterator.previous(); iterator.remove();
    p(list, iterator.nextIndex(), list.equals(new LinkedList<>(list)));
    List<String> view = list.subList(0, 2);
    list.add("y");
    try { view.size(); p("no failure"); } catch (Exception e) { p(e); }
    Stack<String> stack = new Stack<>();
    stack.push("a"); stack.push("b");
    p(stack.search("a"), stack.pop(), stack.capacity(), stack.firstElement(), Collections.list(stack.elements()));
    try { stack.elementAt(4); p("no failure"); } catch (Exception e) { p(e); }
    try { stack.pop(); stack.pop(); p("no failure"); } catch (Exception e) { p(e); }
  }

  static void hashOrder() {
    List<Map<Object, Integer>> maps = new ArrayList<>();
    maps.add(new HashMap<Object, Integer>()); maps.add(new HashMap<Object, Integer>(3, 2f)); maps.add(new Hashtable<Object, Integer>());
    maps.add(new ConcurrentHashMap<Object, Integer>()); maps.add(new ConcurrentHashMap<Object, Integer>(5)); maps.add(new LinkedHashMap<Object, Integer>(4, .75f, true));
    for (Map<Object, Integer> map : maps) {
      Random random = new Random(2);
      int trail = 0;
      for (int i = 0; i < 900; i++) {
        int n = random.nextInt(400);
        Object key = n % 3 == 0 ? "key" + n : n % 3 == 1 ? (Object) (n * 70001) : (Object) (n * 1.5);
        if (i % 7 == 0) map.remove(key); else if (i % 5 == 0) map.merge(key, 1, SUM); else map.put(key, i);
        if (i % 20 == 0) trail = trail * 31 + map.toString().hashCode();
      }
      p(map.size(), trail, map.hashCode(), new HashMap<>(map).toString().hashCode(), new HashSet<>(map.keySet()).toString().hashCode());
      for (Iterator<Map.Entry<Object, Integer>> each = map.entrySet().iterator(); each.hasNext(); ) {
        Map.Entry<Object, Integer> entry = each.next();
        if (entry.getValue() % 40 != 0) each.remove(); else entry.setValue(-entry.getValue());
      }
      p(map, map.getOrDefault("none", 4), map.putIfAbsent("k", 1), map.replace("k", 1, 2), map.remove("k", 1));
      try { map.put(null, 1); p("no failure"); } catch (Exception e) { failed(e); }
      try { for (Object key : map.keySet()) map.remove(key); p("no failure"); } catch (Exception e) { failed(e); }
    }
    Map<String, Integer> cache = new LinkedHashMap<String, Integer>(16, .75f, true) {
      protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) { return size() > 3; }
      public Integer put(String key, Integer value) { return super.put(key.toUpperCase(), value); }
    };
    for (String key : "a b c a d e".split(" ")) cache.put(key, cache.size());
    p(cache.get("A"), cache, ((HashMap<String, Integer>) cache).clone());
  }

  static void queues() {
    Random random = new Random(4);
    PriorityQueue<Integer> heap = new PriorityQueue<>(Arrays.asList(9, 4, 7, 1, 8, 2));
    for (int i = 0; i < 60; i++) if (i % 4 == 3) heap.remove(random.nextInt(20)); else if (i % 5 == 0) heap.poll(); else heap.add(random.nextInt(20));
    p(heap, heap.peek());
    try { new PriorityQueue<Object>().add(new Object()); p("no failure"); } catch (Exception e) { failed(e); }
    for (Deque<Integer> deque : Arrays.<Deque<Integer>>asList(new ArrayDeque<Integer>(), new LinkedList<Integer>(), new LinkedBlockingDeque<Integer>(), new ConcurrentLinkedDeque<Integer>())) {
      for (int i = 0; i < 30; i++) if (i % 3 == 0) deque.push(i % 9); else deque.offer(i % 11);
      for (Iterator<Integer> each = deque.descendingIterator(); each.hasNext(); ) if (each.next() % 4 == 1) each.remove();
      p(deque.pop(), deque.pollLast(), deque.removeLastOccurrence(3), deque.remove(), deque.element(), deque);
      try { deque.clear(); deque.getFirst(); p("no failure"); } catch (Exception e) { p(e); }
    }
  }

  static void trees() {
    Random random = new Random(5);
    for (NavigableMap<Integer, Integer> map : Arrays.<NavigableMap<Integer, Integer>>asList(new TreeMap<Integer, Integer>(), new ConcurrentSkipListMap<Integer, Integer>())) {
      for (int i = 0; i < 3000; i++) if (random.nextInt(3) == 0) map.remove(random.nextInt(500)); else map.put(random.nextInt(500), i);
      NavigableMap<Integer, Integer> view = map.subMap(100, false, 130, true).descendingMap();
      p(map.size(), map.toString().hashCode(), view, view.firstKey(), view.lastEntry(), view.headMap(120).keySet(), view.tailMap(110, false).values());
      for (int key = 90; key < 140; key += 5) p(view.lowerKey(key), view.floorKey(key), view.ceilingKey(key), view.higherEntry(key), map.floorEntry(key));
      try { view.put(100, 0); p("no failure"); } catch (Exception e) { p(e); }
      try { view.subMap(105, 125); p("no failure"); } catch (Exception e) { failed(e); }
      try { map.firstEntry().setValue(1); p("no failure"); } catch (Exception e) { failed(e); }
      try { map.get(null); p("no failure"); } catch (Exception e) { failed(e); }
      view.clear();
      for (Iterator<Integer> each = map.descendingKeySet().iterator(); each.hasNext(); ) if (each.next() % 25 != 0) each.remove();
      p(map.pollFirstEntry(), map.navigableKeySet().pollLast(), map);
    }
    TreeSet<String> words = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    Collections.addAll(words, "pear", "Apple", "PEAR", "fig");
    p(words, words.headSet("g"), words.descendingSet(), words.clone(), words.ceiling("b"), words.contains("FIG"));
    try { new TreeSet<Object>(Arrays.<Object>asList(1, "a")); p("no failure"); } catch (Exception e) { failed(e); }
  }

  static void others() {
    EnumMap<Day, String> plans = new EnumMap<>(Day.class);
    plans.put(Day.THU, "rest"); plans.put(Day.TUE, null);
    p(plans, plans.containsKey(Day.TUE), plans.get("x"), EnumSet.complementOf(EnumSet.of(Day.TUE)), EnumSet.range(Day.TUE, Day.WED), EnumSet.of(Day.THU, new Day[] {Day.MON}));
    Map<Object, Integer> identities = new IdentityHashMap<>();
    identities.put(new ArrayList<Object>(), 1); identities.put(new ArrayList<Object>(), 2);
    p(identities.size(), identities.containsKey(new ArrayList<Object>()));
    BitSet bits = new BitSet();
    bits.set(3); bits.set(60, 70); bits.flip(64, 130); bits.clear(72, 128);
    p(bits, bits.length(), bits.size(), bits.cardinality(), bits.hashCode(), bits.nextClearBit(60), bits.previousSetBit(127), bits.get(62, 72), Arrays.toString(bits.toByteArray()), BitSet.valueOf(bits.toLongArray()).equals(bits));
    try { bits.get(-1); p("no failure"); } catch (Exception e) { p(e); }
    p(Optional.of(1).map(new Function<Integer, String>() { public String apply(Integer i) { return "n" + i; } }), Optional.empty().orElse("else"), new StringJoiner(",", "<", ">").add("a").add(null));
    p(Objects.hash(1, "a", null), Objects.toString(null, "d"), Objects.deepEquals(new int[] {1}, new int[] {1}));
    try { Objects.requireNonNull(null, "named"); p("no failure"); } catch (Exception e) { p(e); }
  }

  static void arrays() {
    double[] doubles = {2, Double.NaN, 0.0, -0.0, -1e10};
    Arrays.sort(doubles);
    p(Arrays.toString(doubles), Arrays.binarySearch(doubles, 0.0), Arrays.hashCode(doubles), Arrays.equals(doubles, doubles.clone()));
    long[] longs = {5, -1, 1L << 40};
    Arrays.sort(longs, 0, 2);
    boolean[] flags = new boolean[2];
    Arrays.fill(flags, 1, 2, true);
    p(Arrays.toString(Arrays.copyOfRange(longs, 1, 5)), Arrays.binarySearch(longs, 6), Arrays.hashCode(longs), Arrays.toString(flags), Arrays.hashCode(flags));
    Object[] nested = {new char[] {'a'}, new float[] {.1f}, new String[][] {{"x"}, null}};
    p(Arrays.deepToString(nested), Arrays.deepHashCode(nested), Arrays.copyOf(new String[] {"a"}, 2).getClass().getName());
    String[] words = "bb a ccc dd e".split(" ");
    Arrays.sort(words, new Comparator<String>() { public int compare(String a, String b) { return a.length() - b.length(); } });
    p(Arrays.asList(words));
    try { Arrays.sort(longs, 2, 1); p("no failure"); } catch (Exception e) { p(e); }
    try { Arrays.fill(longs, 0, 9, 1); p("no failure"); } catch (Exception e) { p(e); }
    try { Arrays.asList(words).add("x"); p("no failure"); } catch (Exception e) { p(e); }
    Random random = new Random(6);
    Integer[] many = new Integer[5000];
    for (int i = 0; i < many.length; i++) many[i] = random.nextInt();
    Arrays.sort(many, new Comparator<Integer>() { public int compare(Integer a, Integer b) { return (a & 63) - (b & 63); } });
    p(Arrays.hashCode(many));
    Arrays.sort(many);
    p(Arrays.hashCode(many));
  }
}

import java.io.*;
import java.util.*;

public class Main {
  static void p(Object... parts) { StringBuilder line = new StringBuilder(); for (Object part : parts) line.append(part).append(" "); System.out.println(line.toString().trim()); }

  /** Prints the class of a failure, whose message differs between Android and OpenJDK. */
  static void failed(Throwable failure) { p(failure.getClass().getName()); }

  enum Suit { HEARTS, SPADES { } }

  static class Base { int made = 7; }

  static class Node extends Base implements Serializable {
    private static final long serialVersionUID = 3;
    final String name;
    boolean flag = true;
    long big = 1L << 40;
    Suit suit = Suit.SPADES;
    int[][] grid = {{1}, {2, 3}};
    Node next;
    transient int extra = 5;

    Node(String name) { this.name = name; made = 8; }

    private void writeObject(ObjectOutputStream out) throws IOException { out.defaultWriteObject(); out.writeInt(extra * 2); out.writeUTF("unread"); }
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException { in.defaultReadObject(); extra = in.readInt(); }
  }

  static class Only implements Serializable {
    static final Only INSTANCE = new Only();
    private Object readResolve() { return INSTANCE; }
  }

  public static class Point implements Externalizable {
    int x;
    public void writeExternal(ObjectOutput out) throws IOException { out.writeInt(x + 1); }
    public void readExternal(ObjectInput in) throws IOException { x = in.readInt(); }
  }

  static byte[] write(Object value) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) { out.writeObject(value); }
    return bytes.toByteArray();
  }

  static Object read(byte[] bytes) throws Exception { return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject(); }

  public static void main(String[] args) throws Exception {
    Node node = new Node("a");
    node.next = node;
    Node copy = (Node) read(write(node));
    p(copy.name, copy.flag, copy.big, copy.suit, Arrays.deepToString(copy.grid), copy.next == copy, copy.extra, copy.made);
    p(read(write(new Only())) == Only.INSTANCE, ((Point) read(write(new Point()))).x);

    Map<String, Object> map = new HashMap<>();
    map.put("list", new ArrayList<Object>(Arrays.asList(1, 2L, 'c', true, 1.5, null)));
    map.put("set", new HashSet<>(Arrays.asList("x", "y")));
    map.put("sorted", new TreeMap<>(Collections.singletonMap("k", new LinkedList<>(Arrays.asList(1f)))));
    map.put("date", new Date(0));
    p(read(write(map)).equals(map), Arrays.hashCode(write(map)));
    p(read(write(Arrays.asList(1, 2))), read(write(new Vector<>(Arrays.asList(3)))), read(write(new IllegalStateException("why"))));

    try { write(new Object[] {new Base()}); p("no failure"); } catch (Exception e) { p(e); }
    try { read(new byte[] {1, 2, 3, 4}); p("no failure"); } catch (Exception e) { p(e); }
    try { read(Arrays.copyOf(write(node), 30)); p("no failure"); } catch (Exception e) { p(e); }
    try { new ObjectInputStream(new ByteArrayInputStream(write("text"))).readInt(); p("no failure"); } catch (Exception e) { failed(e); }
  }
}

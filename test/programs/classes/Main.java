import java.io.Serializable;
import java.util.ArrayList;

public class Main {
  static int say(String text) { System.out.println(text); return text.length(); }

  interface Constants { int LAZY = say("Constants"); }
  static class Parent { static int count = say("Parent"); int value = 1; Parent() { show(); } void show() { say("parent " + value); } private String own() { return "p"; } String viaOwn() { return own(); } }
  static class Child extends Parent implements Constants { static { say("Child"); } int value = 2; @Override void show() { say("child " + value + " " + super.value); super.show(); } String own() { return "c"; } }
  static class Left { static int x = Right.y + 1; }
  static class Right { static int y = Left.x + 10; }
  static class Broken { static int x = 1 / Integer.parseInt("0"); }
  static class Outside extends other.Base { String hidden() { return "Outside.hidden"; } }
  interface Sized { int size(); }
  static class Bag extends ArrayList<String> implements Sized {}
  static class Point implements Cloneable {
    long x = 4; double y = 0.5; boolean set = true;
    Point copy() throws Exception { return (Point) super.clone(); }
    @Override public String toString() { return x + "," + y + "," + set; }
  }
  static class Plain { Object copy() throws Exception { return clone(); } }

  public static void main(String[] args) throws Exception {
    say("start " + Child.count);
    Child child = new Child();
    child.show();
    say(child.viaOwn() + Child.LAZY + " " + Left.x + " " + Right.y);
    for (int attempt = 0; attempt < 2; attempt++) {
      try { say("" + Broken.x); } catch (LinkageError e) { say(e.getClass().getName()); }
    }
    say(new Outside().callHidden() + " " + new Outside().hidden());
    Bag bag = new Bag();
    bag.add("one");
    say("" + ((Sized) bag).size());
    say("" + new Point().copy());
    try { new Plain().copy(); } catch (CloneNotSupportedException e) { say("no clone"); }
    for (Object o : new Object[] {"s", new int[0], new String[0], new Child[0][0], child, 1, null}) {
      say((o instanceof CharSequence) + " " + (o instanceof Serializable) + " " + (o instanceof Object[]) + " " + (o instanceof Comparable[]) + " " + (o instanceof Constants[][]) + " " + (o instanceof Parent) + " " + (o instanceof int[]));
      if (o != null) say(o.getClass().getName() + " " + o.equals(o) + " " + (o.hashCode() == o.hashCode()) + " " + (o.toString().length() > 0));
    }
  }
}

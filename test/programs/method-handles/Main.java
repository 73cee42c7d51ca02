import static java.lang.invoke.MethodHandles.*;
import static java.lang.invoke.MethodType.*;

import java.lang.invoke.*;
import java.util.*;

public class Main {
  static class Base { String name() { return "base"; } public String greet() { return "hi"; } }
  static class Point extends Base {
    static long count; int x; final int y = 2;
    Point(int x) { this.x = x; }
    String name() { return "point" + x; }
    private int secret() { return 7; }
    static Lookup own() { return lookup(); }
  }
  static void say(Object o) { System.out.println(o); }
  static void failed(Throwable t) { say(t.getClass().getName()); }
  static long add(int a, long b) { return a + b; }
  static String join(String first, int... rest) { return first + Arrays.toString(rest); }
  static String trace(String s) { say("filter " + s); return s + "!"; }
  static String recover(RuntimeException e, String s) { return "recovered " + s; }
  static String nap(String s) throws InterruptedException { Thread.sleep(5); return s; }
  static String wide(long a, double b, long c, boolean d, char e) { return a + " " + b + " " + c + " " + d + " " + e; }

  public static void main(String[] args) throws Throwable {
    MethodType type = methodType(long.class, int.class, long.class);
    say(type + " " + type.wrap() + " " + type.generic() + " " + type.wrap().unwrap().equals(type) + " " + type.parameterList());
    say(type.insertParameterTypes(1, String[].class).dropParameterTypes(0, 1).changeReturnType(void.class).toMethodDescriptorString());
    say(fromMethodDescriptorString("(IJ)J", null) == type);
    try { say(methodType(int.class, void.class)); } catch (Throwable t) { failed(t); }

    MethodHandle add = lookup().findStatic(Main.class, "add", type);
    say(add + " " + (long) add.invokeExact(1, 2L) + " " + add.invoke((short) 3, 4) + " " + (double) add.invoke(Integer.valueOf(5), 'a'));
    say(add.invokeWithArguments(1, 2) + " " + add.invokeWithArguments(Arrays.asList(3, 4L)));
    try { say((int) add.invokeExact(1, 2L)); } catch (Throwable t) { failed(t); }
    try { say(add.invoke(1L, 2L)); } catch (Throwable t) { failed(t); }
    try { say(add.invoke(1)); } catch (Throwable t) { failed(t); }
    try { say(add.invoke((Object) "1", 2L)); } catch (Throwable t) { failed(t); }
    try { say(add.invoke((Integer) null, 2L)); } catch (Throwable t) { failed(t); }
    say((String) lookup().findStatic(Main.class, "wide", methodType(String.class, long.class, double.class, long.class, boolean.class, char.class))
        .invokeExact(1L, 2.5, 3L, true, 'c'));

    MethodHandle join = lookup().findStatic(Main.class, "join", methodType(String.class, String.class, int[].class));
    say(join.isVarargsCollector() + " " + join.invoke("a") + join.invoke("b", 1, 2) + join.invoke("c", new int[] {3}));
    try { say(join.asFixedArity().invoke("a", 1, 2)); } catch (Throwable t) { failed(t); }
    say(join.asCollector(int[].class, 2).type() + " " + add.asSpreader(Object[].class, 2).invoke(new Object[] {1, 2L}));
    say(lookup().findStatic(String.class, "format", methodType(String.class, String.class, Object[].class)).invoke("%s-%s", 1, "b"));

    Point point = (Point) lookup().findConstructor(Point.class, methodType(void.class, int.class)).invokeExact(4);
    MethodHandle name = lookup().findVirtual(Base.class, "name", methodType(String.class));
    say(name.invoke(point) + " " + name.bindTo(new Base()).invoke() + " " + lookup().bind(point, "greet", methodType(String.class)).invoke());
    say(Point.own().findSpecial(Base.class, "name", methodType(String.class), Point.class).invoke(point));
    say(Point.own().findVirtual(Point.class, "secret", methodType(int.class)).invoke(point));
    lookup().findSetter(Point.class, "x", int.class).invoke(point, 9);
    lookup().findStaticSetter(Point.class, "count", long.class).invoke(3);
    say(lookup().unreflectGetter(Point.class.getDeclaredField("x")).invoke(point) + " " + lookup().findStaticGetter(Point.class, "count", long.class).invoke());
    say(lookup().findConstructor(String.class, methodType(void.class, char[].class)).invoke(new char[] {'o', 'k'}));
    try { say(name.invoke((Base) null)); } catch (Throwable t) { failed(t); }
    try { say(name.bindTo("text")); } catch (Throwable t) { failed(t); }
    try { say(lookup().findSetter(Point.class, "y", int.class)); } catch (Throwable t) { failed(t); }
    try { say(lookup().findVirtual(Main.class, "add", type)); } catch (Throwable t) { failed(t); }
    try { say(lookup().findStatic(Main.class, "absent", type)); } catch (Throwable t) { failed(t); }
    try { say(lookup().findGetter(Point.class, "x", long.class)); } catch (Throwable t) { failed(t); }
    try { say(publicLookup().findStatic(Main.class, "add", type)); } catch (Throwable t) { failed(t); }

    MethodType unary = methodType(String.class, String.class);
    MethodHandle concat = lookup().findVirtual(String.class, "concat", unary), trace = lookup().findStatic(Main.class, "trace", unary);
    MethodHandle empty = lookup().findVirtual(String.class, "isEmpty", methodType(boolean.class)), same = identity(String.class);
    say(insertArguments(add, 1, 10).invoke(1) + " " + dropArguments(same, 0, int.class, long.class).invoke(1, 2, "kept"));
    say(permuteArguments(concat, concat.type(), 1, 0).invoke("a", "b") + " " + filterArguments(concat, 0, trace, trace).invoke("a", "b"));
    say(filterReturnValue(concat, empty).invoke("", "") + " " + foldArguments(concat, trace).invoke("f") + " " + collectArguments(concat, 1, concat).invoke("x", "y", "z"));
    MethodHandle guarded = guardWithTest(empty, dropArguments(constant(String.class, "none"), 0, String.class), same);
    say(guarded.invoke("") + " " + guarded.invoke("some"));
    MethodHandle failing = dropArguments(throwException(String.class, IllegalStateException.class).bindTo(new IllegalStateException()), 0, String.class);
    MethodHandle recover = lookup().findStatic(Main.class, "recover", unary.insertParameterTypes(0, RuntimeException.class));
    say(catchException(failing, IllegalStateException.class, recover).invoke("it"));
    try { say(catchException(failing, ArithmeticException.class, recover).invoke("it")); } catch (Throwable t) { failed(t); }
    try { say(guardWithTest(same, same, same)); } catch (Throwable t) { failed(t); }
    double[] reals = {1, 2};
    arrayElementSetter(double[].class).invoke(reals, 1, 5);
    say(arrayElementGetter(double[].class).invoke(reals, 1) + " " + exactInvoker(unary).invoke(same, "e") + spreadInvoker(unary, 0).invoke(same, new Object[] {"s"}));
    say(filterReturnValue(lookup().findStatic(Main.class, "nap", unary), trace).invoke("slept"));

    MutableCallSite site = new MutableCallSite(unary);
    MethodHandle dynamic = site.dynamicInvoker();
    try { say(dynamic.invoke("early")); } catch (Throwable t) { failed(t); }
    site.setTarget(same);
    say(dynamic.invoke("late"));
    try { site.setTarget(add); } catch (Throwable t) { failed(t); }
    try { new ConstantCallSite(same).setTarget(same); } catch (Throwable t) { failed(t); }
  }
}

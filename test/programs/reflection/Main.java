import java.lang.annotation.*;
import java.lang.reflect.*;
import java.util.*;

public class Main {
  enum Level { LOW, HIGH }
  @Retention(RetentionPolicy.RUNTIME) @Inherited
  @interface Tag { String value(); int[] sizes() default {1, 2}; Level level() default Level.LOW; Class<?> type() default void.class; boolean on() default true; }
  interface Calculator { long add(int a, long b); boolean isOn(boolean flag); void fail() throws java.io.IOException; void sneak(); }

  @Tag(value = "box", level = Level.HIGH)
  static class Box {
    static String shared = "s";
    @Tag("width") public float width = 1.5f;
    private long secret = 7;
    public Box() {}
    private Box(int secret) { this.secret = secret; }
    public synchronized double scale(@Tag("by") double by, String... notes) throws IllegalStateException { if (by < 0) throw new IllegalStateException("negative"); return width * by; }
    static boolean not(boolean b) { return !b; }
  }
  static class Crate extends Box { @Override public double scale(double by, String... notes) { return -1; } }

  static void say(Object o) { System.out.println(o); }

  public static void main(String[] args) throws Exception {
    class Local {}
    for (Class<?> c : new Class<?>[] {Box.class, Local.class, new Object() {}.getClass(), int[][].class, Tag.class, Level.class, Map.Entry.class, int.class}) {
      say(c + " " + c.getSimpleName() + " " + c.getCanonicalName() + " " + c.getEnclosingClass() + " " + c.getSuperclass() + " " + c.isMemberClass() + c.isLocalClass() + c.isAnonymousClass() + c.isEnum() + c.isAnnotation());
    }
    say(Modifier.toString(Box.class.getModifiers()) + " " + Arrays.toString(Level.class.getEnumConstants()) + " " + Local.class.getEnclosingMethod().getName());
    Box box = (Box) Class.forName("Main$Box").newInstance();
    try { Class.forName("Nowhere"); } catch (ClassNotFoundException e) { say(e); }
    Field width = Crate.class.getField("width"), secret = Box.class.getDeclaredField("secret");
    width.setInt(box, 3);
    say(width + " " + width.get(box) + " " + width.getDouble(box) + " " + Box.class.getDeclaredField("shared").get(null));
    try { secret.get(box); } catch (IllegalAccessException e) { say("private"); }
    try { width.set(box, "text"); } catch (IllegalArgumentException e) { say("mismatch"); }
    try { Box.class.getField("secret"); } catch (NoSuchFieldException e) { say(e); }
    secret.setAccessible(true);
    Constructor<Box> hidden = Box.class.getDeclaredConstructor(int.class);
    hidden.setAccessible(true);
    say(hidden + " " + secret.get(hidden.newInstance((short) 9)));
    Method scale = Box.class.getMethod("scale", double.class, String[].class);
    say(scale + " " + scale.isVarArgs() + " " + scale.invoke(box, 2, null) + " " + scale.invoke(new Crate(), 2f, new String[0]));
    try { scale.invoke(box, -1, null); } catch (InvocationTargetException e) { say(e.getCause()); }
    try { Box.class.getMethod("missing"); } catch (NoSuchMethodException e) { say("no method"); }
    say(Box.class.getDeclaredMethod("not", boolean.class).invoke(null, false) + " " + String.class.getMethod("length").invoke("four") + " " + String.class.getConstructor(char[].class).newInstance(new char[] {'x'}));

    Tag tag = Crate.class.getAnnotation(Tag.class);
    say(tag.value() + Arrays.toString(tag.sizes()) + tag.level() + tag.type() + tag.on() + " " + tag.annotationType().getName() + " " + tag.equals(Box.class.getAnnotation(Tag.class)) + tag.equals(width.getAnnotation(Tag.class)));
    say(((Tag) scale.getParameterAnnotations()[0][0]).value() + " " + scale.isAnnotationPresent(Tag.class) + " " + Crate.class.getDeclaredAnnotations().length);

    Object grid = Array.newInstance(long.class, 2, 3);
    Array.setInt(Array.get(grid, 1), 2, 8);
    say(Arrays.deepToString((long[][]) grid));

    final List<String> calls = new ArrayList<>();
    Calculator calculator = (Calculator) Proxy.newProxyInstance(Main.class.getClassLoader(), new Class<?>[] {Calculator.class, Runnable.class}, new InvocationHandler() {
      @Override public Object invoke(Object proxy, Method method, Object[] a) throws Exception {
        calls.add(method.getDeclaringClass().getSimpleName() + "." + method.getName() + Arrays.toString(a));
        Thread.sleep(1);
        switch (method.getName()) {
          case "add": return (Integer) a[0] + (Long) a[1];
          case "isOn": return !(Boolean) a[0];
          case "toString": return "calculator";
          case "run": return null;
          default: throw new java.io.IOException("checked");
        }
      }
    });
    say(calculator.add(1, 2) + " " + calculator.isOn(true) + " " + calculator + " " + Proxy.isProxyClass(calculator.getClass()));
    try { calculator.fail(); } catch (java.io.IOException e) { say(e); }
    try { calculator.sneak(); } catch (UndeclaredThrowableException e) { say(e.getCause()); }
    Thread thread = new Thread((Runnable) calculator);
    thread.start();
    thread.join();
    say(calls);
  }
}

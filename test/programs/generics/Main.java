import java.lang.annotation.*;
import java.lang.reflect.*;
import java.util.*;

public class Main {
  @Retention(RetentionPolicy.RUNTIME) @Target({ElementType.TYPE, ElementType.FIELD}) @Repeatable(Tags.class)
  @interface Tag { String value(); }
  @Retention(RetentionPolicy.RUNTIME) @Target({ElementType.TYPE, ElementType.FIELD})
  @interface Tags { Tag[] value(); }

  @Tags({@Tag("a"), @Tag("b")})
  abstract static class Box<T extends Number & Comparable<T>, U> extends ArrayList<T> implements Comparable<Box<T, ?>>, Runnable {
    int plain = 5; T item; U[][] grid; List<String>[] lists; Map.Entry<? extends T, ? super int[]> entry; Box<Integer, String>.Lid<U> lid;
    class Lid<V> { Map<U, V> both; }
    <X> Box(X seed, List<? extends X> more) {}
    abstract <E extends Exception, T> T pick(long n, Map<T, U> from, E... causes) throws E, java.io.IOException;
  }
  static class Token<T> {}
  static class Counter { int first = 1; volatile long second = 2; Object third = "x"; Counter(int unused) { throw new AssertionError(); } }
  static void say(Object o) { System.out.println(o); }
  static <M> Object local() { return new Token<List<M>>() {}; }

  static String show(Type type) {
    if (type instanceof ParameterizedType) {
      ParameterizedType p = (ParameterizedType) type;
      return "P(" + p.getRawType() + " in " + p.getOwnerType() + show(p.getActualTypeArguments()) + ")";
    }
    if (type instanceof GenericArrayType) return "A(" + show(((GenericArrayType) type).getGenericComponentType()) + ")";
    if (type instanceof WildcardType) return "W(" + show(((WildcardType) type).getUpperBounds()) + show(((WildcardType) type).getLowerBounds()) + ")";
    if (type instanceof TypeVariable) return "V(" + type + " of " + ((TypeVariable<?>) type).getGenericDeclaration() + ")";
    return type.getTypeName();
  }
  static String show(Type[] types) { String all = ""; for (Type type : types) all += " " + show(type); return all; }

  /** What a class gives for the variables of one of its supertypes, as serialisers work it out. */
  static List<Type> arguments(Type type, Class<?> wanted, Map<Type, Type> known) {
    Class<?> raw = (Class<?>) (type instanceof Class ? type : ((ParameterizedType) type).getRawType());
    if (!wanted.isAssignableFrom(raw)) return null;
    List<Type> given = new ArrayList<>();
    if (type != raw) for (Type each : ((ParameterizedType) type).getActualTypeArguments()) given.add(known.getOrDefault(each, each));
    if (raw == wanted) return given;
    for (int i = 0; i < given.size(); i++) known.put(raw.getTypeParameters()[i], given.get(i));
    for (Type parent : raw.getGenericInterfaces()) { List<Type> found = arguments(parent, wanted, known); if (found != null) return found; }
    return arguments(raw.getGenericSuperclass(), wanted, known);
  }
  static Type of(Object token) { return ((ParameterizedType) token.getClass().getGenericSuperclass()).getActualTypeArguments()[0]; }

  public static void main(String[] args) throws Exception {
    say(show(Box.class.getGenericSuperclass()) + show(Box.class.getGenericInterfaces()));
    for (TypeVariable<?> variable : Box.class.getTypeParameters()) say(variable.getName() + show(variable.getBounds()));
    for (String name : "plain item grid lists entry lid".split(" ")) {
      Field field = Box.class.getDeclaredField(name);
      say(field.toGenericString() + " = " + show(field.getGenericType()));
    }
    say(show(Box.Lid.class.getDeclaredField("both").getGenericType()) + " " + show(of(local())));
    Method pick = Box.class.getDeclaredMethod("pick", long.class, Map.class, Exception[].class);
    say(pick.toGenericString() + "\n" + show(pick.getGenericReturnType()) + show(pick.getGenericParameterTypes()) + show(pick.getGenericExceptionTypes()));
    say(Box.class.getDeclaredConstructors()[0].toGenericString());
    say(Main.class.getGenericSuperclass() + " " + Runnable.class.getGenericSuperclass() + " " + int[].class.getTypeParameters().length);
    Type one = of(new Token<Map<String, ? extends int[]>>() {}), two = of(new Token<Map<String, ? extends int[]>>() {});
    say(one + " " + one.equals(two) + " " + (one.hashCode() == two.hashCode()) + " " + one.equals(of(local())));
    say(arguments(of(new Token<Box<Long, ?>>() {}), Iterable.class, new HashMap<Type, Type>()));
    say(arguments(of(new Token<LinkedHashMap<String, Byte>>() {}), Map.class, new HashMap<Type, Type>()));
    say(arguments(of(new Token<TreeSet<String>>() {}), Collection.class, new HashMap<Type, Type>()));
    say(arguments(Properties.class, Map.class, new HashMap<Type, Type>()) + " " + arguments(Thread.State.class, Comparable.class, new HashMap<Type, Type>()));

    say(Tag.class.getAnnotation(Retention.class).value() + " " + Arrays.toString(Tag.class.getAnnotation(Target.class).value()) + " " + Target.class.isAnnotation());
    for (Tag tag : Box.class.getAnnotationsByType(Tag.class)) say(tag.value());
    say(Box.class.getDeclaredAnnotation(Tag.class) + " " + new TypeNotPresentException("a.B", null).getMessage() + " " + new EnumConstantNotPresentException(Thread.State.class, "X").getMessage());
    say(Thread.getAllStackTraces().get(Thread.currentThread()).length > 0);

    Class<?> type = Class.forName("sun.misc.Unsafe");
    Field instance = type.getDeclaredField("theUnsafe");
    instance.setAccessible(true);
    Object unsafe = instance.get(null);
    Counter counter = (Counter) type.getMethod("allocateInstance", Class.class).invoke(unsafe, Counter.class);
    Object offset = type.getMethod("objectFieldOffset", Field.class).invoke(unsafe, Counter.class.getDeclaredField("second"));
    Method swap = type.getMethod("compareAndSwapLong", Object.class, long.class, long.class, long.class);
    say(swap.invoke(unsafe, counter, offset, 1L, 8L) + " " + swap.invoke(unsafe, counter, offset, 0L, 9L));
    say(counter.first + " " + counter.second + " " + counter.third);
  }
}

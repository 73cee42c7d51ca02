import java.lang.invoke.*;
import java.lang.reflect.*;

/** Calls each method of Cases.smali, and prints what it gives or throws. */
public class Main {
  static int links;
  static long total;
  static Object note(Object text) { System.out.println(text); return text; }
  static String describe(int n, long m) throws InterruptedException { Thread.sleep(1); return n + "+" + m; }

  static CallSite link(MethodHandles.Lookup caller, String name, MethodType type, Object... extras) throws Exception {
    note("link " + ++links + " " + caller.lookupClass().getName() + " " + name + type + " " + java.util.Arrays.toString(extras));
    return new ConstantCallSite(MethodHandles.lookup().findStatic(Main.class, name, type));
  }

  public static void main(String[] args) throws Exception {
    String cases = "defaults custom custom customRange badSite lambda constants absentClass absentMethod absentField notStatic unreached noBody";
    for (String name : cases.split(" ")) {
      try {
        note(name + ": " + Class.forName("Cases").getMethod(name).invoke(null));
      } catch (InvocationTargetException e) {
        note(name + " throws " + e.getCause().getClass().getSimpleName());
      }
    }
  }
}

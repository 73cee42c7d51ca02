import java.util.Arrays;

/** The ways in which a program can end. */
public class Main {
  static native void inNativeCode();

  public static void main(String[] args) throws Exception {
    Runtime.getRuntime().addShutdownHook(new Thread() { @Override public void run() { System.out.println("hook"); } });
    switch (args.length == 0 ? "" : args[0]) {
      case "exit": System.exit(7); break;
      case "throw": throw new Error("thrown");
      case "native": inNativeCode(); break;
      case "wait": Thread.currentThread().join(); break;
      default: System.out.println(Arrays.toString(args));
    }
  }
}

class Other {
  public static void main(String[] args) { System.out.println("other"); }
}

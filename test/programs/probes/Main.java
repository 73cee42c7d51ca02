/** Asks by name for what the lab does not declare, as libraries do. */
public class Main {
    public static void main(String[] args) throws Exception {
        if (args.length > 0) Class.forName(args[0]);
        for (String name : new String[] {"java.awt.Frame", "android.nowhere.Hidden"}) {
            try {
                System.out.println(Class.forName(name));
            } catch (ClassNotFoundException absent) {
                System.out.println(absent);
            }
        }
        try {
            System.out.println(String.class.getDeclaredField("noSuchField"));
        } catch (NoSuchFieldException absent) {
            System.out.println(absent);
        }
    }
}

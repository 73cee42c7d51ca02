import java.nio.charset.*;
import java.util.*;

public class Main {
  public static void main(String[] args) throws Exception {
    String s = "Hello, World";
    show(s.length(), s.charAt(4), s.hashCode(), s.indexOf('o'), s.indexOf("o", 5), s.lastIndexOf('o'), s.lastIndexOf("H", -1), s.indexOf("", 99));
    show(s.substring(7), s.subSequence(0, 5), s.replace('l', '$'), s.replace("l", "$&"), s.replace("", "-"), " \u0001a\u00a0 ".trim());
    show(s.startsWith("World", 7), s.startsWith("", 13), s.endsWith("d"), s.contains(new StringBuilder("lo,")), s.regionMatches(true, 7, "WORLD", 0, 5));
    show("a".compareTo("c"), "ab".compareTo("a"), "a".compareToIgnoreCase("B"), "stra\u00dfe".toUpperCase(), "TITLE".toLowerCase(new Locale("tr")), "\u00e9".equalsIgnoreCase("\u00c9"));
    show("a,b,,".split(","), "a,b,,".split(",", -1), "a,b,c".split(",", 2), "".split(","), ",".split(","), "a.b".split("\\."), " a b".split("\\s+"), "abc".split(""));
    Object boxed = s;
    show(boxed.equals("Hello, " + "World"), boxed.hashCode(), ((CharSequence) boxed).length(), ((Comparable<String>) boxed).compareTo("I"), boxed.getClass());
    String[] words = {"b", "A", "C"};
    Arrays.sort(words, String.CASE_INSENSITIVE_ORDER);
    show(words, String.valueOf(new char[] {'x', 'y'}), String.valueOf((Object) null), "" + 1.5f + 'c' + 2L + true + null, String.join("-", "a", "b"));
    String wide = new String(new int[] {0x41, 0x1f600, 0xe9}, 0, 3);
    show(wide.codePointCount(0, 4), wide.codePointAt(1), wide.codePointBefore(3), wide.offsetByCodePoints(0, 2), wide.indexOf(0x1f600), new StringBuilder(wide).reverse());
    for (String name : "UTF-8 ISO-8859-1 US-ASCII UTF-16 UTF-16LE windows-1252 Shift_JIS".split(" ")) {
      byte[] bytes = (wide + "\u20ac\u3042").getBytes(name);
      show(Charset.forName(name), Arrays.toString(bytes), new String(bytes, name));
    }
    show(new String(new byte[] {65, -61, 40, -1}, StandardCharsets.UTF_8), Arrays.toString("\ud800".getBytes("UTF-8")), Charset.isSupported("nope"));

    Object nameless = new Object() {
      public String toString() {
        return null;
      }
    };
    show("x" + nameless);

    StringBuilder b = new StringBuilder();
    show(b.capacity(), b.append("0123456789abcdefg").capacity(), b.insert(3, 2.5).delete(0, 2).deleteCharAt(0).replace(4, 99, "!").toString());
    b.setCharAt(0, 'X');
    b.append('y').append(7).append('z').append(new char[] {'a', 'b', 'c'}, 1, 2).append("range", 1, 3).appendCodePoint(0x1f600);
    show(b.toString(), b.length(), b.charAt(6), b.indexOf("z"), b.lastIndexOf("a"), b.substring(2, 5));
    b.setLength(3);
    b.setLength(5);
    Appendable appendable = b;
    appendable.append('!').append("?").append("abc", 0, 1);
    show(b, new StringBuffer("ab").append(b).insert(0, true).reverse());

    for (char c : "aZ5 _\u00e9\u0664\u01c5\u2167\u00bd\u00a0\u00df$".toCharArray()) {
      show(c, Character.isLetter(c), Character.isDigit(c), Character.isWhitespace(c), Character.isUpperCase(c), Character.isJavaIdentifierStart(c), Character.getType(c), Character.toUpperCase(c), Character.getNumericValue(c), Character.digit(c, 16));
    }
    StringBuilder directions = new StringBuilder();
    for (char c = 0; c < 256; c++) directions.append(Character.getDirectionality(c)).append(' ');
    for (char c : "\u05d0\u0627\u0664\u0301\u200e\u200f\u202b\u4e00\u2014".toCharArray()) directions.append(Character.getDirectionality(c)).append(' ');
    show(directions);
    StringTokenizer tokens = new StringTokenizer(" a,b  c", " ,", true);
    show(tokens.countTokens(), tokens.nextToken(), tokens.nextToken(), tokens.nextToken("c"), new StringTokenizer(" a\tb ").countTokens());

    int[] numbers = {1, 2, 3, 4, 5};
    System.arraycopy(numbers, 0, numbers, 1, 4);
    System.arraycopy(words, 0, words, 1, 2);
    show(Arrays.toString(numbers), words);
    System.setProperty("answer", "0x2a");
    show(Integer.getInteger("answer"), Long.getLong("absent", 3), System.getProperty("absent", "none"), System.clearProperty("answer"));

    // Android words these errors differently, so only their types are compared.
    for (int i = 0; i < 12; i++) {
      try {
        switch (i) {
          case 0: s.charAt(12); break;
          case 1: s.substring(5, 2); break;
          case 2: s.concat(null); break;
          case 3: s.indexOf(null); break;
          case 4: b.deleteCharAt(99); break;
          case 5: s.getBytes("nope"); break;
          case 6: Charset.forName("no pe"); break;
          case 7: System.arraycopy(numbers, 3, numbers, 0, 3); break;
          case 8: System.arraycopy(numbers, 0, new long[5], 0, 1); break;
          case 9: System.arraycopy(new Object[] {1}, 0, words, 0, 1); break;
          case 10: new StringBuilder((String) null); break;
          case 11: ((Comparable) s).compareTo(1); break;
        }
        show(i, "no error");
      } catch (Exception e) {
        show(i, e.getClass());
      }
    }
  }

  static void show(Object... values) {
    StringBuilder line = new StringBuilder();
    for (Object value : values) {
      line.append(value instanceof Object[] ? java.util.Arrays.toString((Object[]) value) : value).append(" | ");
    }
    // Escapes keep the expected output in ASCII.
    StringBuilder escaped = new StringBuilder();
    for (char c : line.substring(0, line.length() - 3).toCharArray()) {
      if (c < 127 && c >= 32) escaped.append(c);
      else escaped.append('<').append(Integer.toHexString(c)).append('>');
    }
    System.out.println(escaped);
  }
}

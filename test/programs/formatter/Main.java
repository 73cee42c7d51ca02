import java.math.*;
import java.util.*;

public class Main {
  public static void main(String[] args) {
    each("%d %5d %-5d| %05d %+d %,d %(d %(,010d %x %#X %#o %08x", 0, -42, 1234567, Long.MIN_VALUE, (byte) -1, new BigInteger("-123456789012345678901"));
    each("%f %.0f %.2f %#.0f %,.3f %010.1f %+e %.0e %.3E %g %.3g %(.1f %8.2f", 0.0, -0.0, 0.5, 2.675, 1.005f, -999999.96, 1e-5, 1.5e20, Double.NaN, Double.NEGATIVE_INFINITY, new BigDecimal("1234.565"));
    each("%a %.2A", 1.0, -0.1);
    each("%s %S %8.2s %-6s| %b %h", "text", null, true, 1.5f);
    each("%c %C %3c", 'a', 0x1f600);
    TimeZone.setDefault(TimeZone.getTimeZone("America/New_York"));
    each("%tF %tT %tr %tD %tc %tj %te %tk %tl %tL %tN %tp %Tp %tz %tZ %ts %tQ %tB %ta %tC %12tR", 1234567890123L, new Date(1500000000000L));
    show(String.format("%2$s %1$s %<s %s %s %% %5%|%n", "a", "b"), String.format(Locale.GERMANY, "%,.2f", 1234567.891), String.format((Locale) null, "%.1f", 0.25));
    Formattable own = new Formattable() {
      public void formatTo(Formatter out, int flags, int width, int precision) {
        out.format("%d/%d/%d", flags, width, precision);
      }
    };
    show(new Formatter(new StringBuilder(">")).format("%-#7.2S", own).format("!"));
    for (String bad : "%d;%s %s;%q;%;%-d;%.2d;%#s;%--5s;%+ f;%,x;%ti;%5n;%05s;%3$s".split(";")) {
      try {
        show(String.format(bad, "x"));
      } catch (IllegalFormatException e) {
        show(bad, e);
      }
    }
  }

  static void each(String formats, Object... values) {
    for (Object value : values) show(String.format(formats.replace("%", "%1$"), value));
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

import java.math.*;
import java.text.*;
import java.util.*;

public class Main {
  public static void main(String[] args) throws Exception {
    Locale.setDefault(Locale.US);
    for (String pattern : new String[] {"#", "0.00", "#.##", "#.00", "#,##0.0#;(#)", "000", "0.0%", "0.###E0", "##0.##E00", "00.0E0", "'#'0 o''k", "\u00a4#,###."}) {
      DecimalFormat f = new DecimalFormat(pattern);
      show(f.toPattern(), f.format(0), f.format(0.5), f.format(0.125), f.format(0.15), f.format(-0.001), f.format(-1234.567), f.format(9999999.999), f.format(Long.MAX_VALUE), f.format(new BigDecimal("2.345")), f.format(1 / 0.0));
    }
    for (Locale locale : new Locale[] {Locale.US, Locale.GERMANY, Locale.FRANCE, Locale.JAPAN, Locale.UK}) {
      show(NumberFormat.getInstance(locale).format(-1234567.8915), NumberFormat.getCurrencyInstance(locale).format(-1234.5), NumberFormat.getPercentInstance(locale).format(0.256), NumberFormat.getIntegerInstance(locale).format(2.5), Currency.getInstance(locale));
    }
    NumberFormat f = NumberFormat.getInstance();
    for (String text : new String[] {"1,234", "-1.50x", "2.0", "1E3", "-0", "99999999999999999999", "1,", "x"}) {
      try {
        show(f.parse(text), f.parse(text).getClass());
      } catch (ParseException e) {
        show(e);
      }
    }
    f.setMinimumFractionDigits(4);
    f.setMaximumIntegerDigits(2);
    f.setRoundingMode(RoundingMode.UP);
    DecimalFormatSymbols symbols = new DecimalFormatSymbols();
    symbols.setGroupingSeparator('_');
    FieldPosition fraction = new FieldPosition(NumberFormat.FRACTION_FIELD);
    show(f.format(1234.00001, new StringBuffer(">"), fraction), fraction.getBeginIndex(), new DecimalFormat("#,####", symbols).format(123456789), NumberFormat.getPercentInstance().parse("12.5%"));

    show(MessageFormat.format("{1} ''{0}'' '{2}' {3} {0,number,#.0} {0,number,percent} {4}", 1234.5, "a", 0, null));
    for (int n = 0; n < 3; n++) show(MessageFormat.format("{0,choice,0#none|1#one|1<{0,number,integer} files}", n * n * n * n));
    show(new MessageFormat("{0} is {1,number}!").parse("x is 1,000!"), new ChoiceFormat("0#a|1<b").toPattern());

    Collator collator = Collator.getInstance();
    String[] words = {"b", "\u00e4", "B", "a", "A", "z"};
    Arrays.sort(words, collator);
    collator.setStrength(Collator.PRIMARY);
    show(words, collator.equals("a", "\u00c4"), Normalizer.normalize("\u00e9", Normalizer.Form.NFD).replaceAll("\\p{InCombiningDiacriticalMarks}", "^"));
    BreakIterator breaks = BreakIterator.getWordInstance();
    breaks.setText("It's 3.5, friend.");
    List<Integer> ends = new ArrayList<Integer>();
    for (int end = breaks.first(); end != BreakIterator.DONE; end = breaks.next()) ends.add(end);
    show(ends, breaks.following(1), breaks.preceding(12), breaks.isBoundary(5));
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

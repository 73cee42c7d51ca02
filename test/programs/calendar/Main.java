import java.text.*;
import java.util.*;

public class Main {
  public static void main(String[] args) throws Exception {
    TimeZone.setDefault(TimeZone.getTimeZone("America/New_York"));
    for (long time : new long[] {0, -1, 951782400000L, 1583650800000L, 1609459200000L, 1604210400000L, -13000000000000L, -70000000000000L}) {
      Calendar c = Calendar.getInstance(time < -1 ? TimeZone.getTimeZone("UTC") : TimeZone.getDefault(), time % 7 == 0 ? Locale.US : Locale.GERMANY);
      c.setTimeInMillis(time);
      int[] fields = new int[Calendar.FIELD_COUNT];
      for (int f = 0; f < fields.length; f++) fields[f] = c.get(f);
      show(Arrays.toString(fields), c.getActualMaximum(Calendar.DATE), c.getActualMaximum(Calendar.WEEK_OF_YEAR), c.getActualMaximum(Calendar.WEEK_OF_MONTH));
    }
    for (int field = Calendar.YEAR; field <= Calendar.SECOND; field++) {
      Calendar added = new GregorianCalendar(2020, 0, 31, 13, 30), rolled = (Calendar) added.clone(), set = (Calendar) added.clone();
      added.add(field, 37);
      rolled.roll(field, 13);
      set.get(field);
      set.set(field, 3);
      show(field, added.getTime(), rolled.getTime(), set.getTime());
    }
    show(new GregorianCalendar(2020, 2, 8, 2, 30).getTime(), new GregorianCalendar(2020, 10, 1, 1, 30).getTime(), new GregorianCalendar(2021, 13, 0).getTime());
    Calendar c = Calendar.getInstance();
    c.clear();
    show(c.isSet(Calendar.YEAR), c.getTime());
    c.clear();
    c.set(Calendar.YEAR, 2024);
    c.set(Calendar.MONTH, Calendar.MAY);
    c.set(Calendar.DAY_OF_WEEK, Calendar.MONDAY);
    c.set(Calendar.DAY_OF_WEEK_IN_MONTH, -1);
    show(c.getTime(), c.getDisplayName(Calendar.MONTH, Calendar.LONG, Locale.FRANCE), c.before(Calendar.getInstance()) || c.after(Calendar.getInstance()));
    c.setLenient(false);
    c.set(2023, 1, 30);
    try {
      c.getTime();
    } catch (IllegalArgumentException e) {
      show(e);
    }
    Date date = new Date(120, 6, 4, 9, 5, 7);
    show(date, date.getTime(), date.getDay(), date.getTimezoneOffset(), date.toGMTString(), date.hashCode());
    for (String id : "UTC GMT+5:30 GMT-8 Europe/Berlin Australia/Sydney Asia/Tokyo Nowhere".split(" ")) {
      TimeZone zone = TimeZone.getTimeZone(id);
      show(zone.getID(), zone.getRawOffset(), zone.useDaylightTime(), zone.getOffset(date.getTime()), zone.inDaylightTime(date), zone.getDisplayName(false, TimeZone.SHORT), zone.getDisplayName());
    }
    for (String pattern : new String[] {"yyyy-MM-dd'T'HH:mm:ss.SSSZ", "EEE, d MMM yy h:mm a z", "EEEE MMMM G D F w W u k K zzzz", "yyyyMMddHHmmssXXX", "h 'o''clock' '' X Y"}) {
      SimpleDateFormat format = new SimpleDateFormat(pattern, Locale.US);
      show(format.format(date), pattern.contains("y") ? format.parse(format.format(date)) : null);
    }
    for (int style = 0; style < 4; style++) {
      show(DateFormat.getDateTimeInstance(style, style, Locale.US).format(date), DateFormat.getDateInstance(style, Locale.GERMANY).format(date), DateFormat.getDateInstance(style, Locale.FRANCE).format(date));
    }
    SimpleDateFormat format = new SimpleDateFormat("dd/MM/yyyy");
    show(format.parse("32/01/2020 trailing"));
    format.setLenient(false);
    for (String bad : new String[] {"32/01/2020", "01-01-2020", ""}) {
      try {
        show(format.parse(bad));
      } catch (ParseException e) {
        show(e, e.getErrorOffset());
      }
    }
    Locale tagged = Locale.forLanguageTag("zh-Hant-TW");
    show(tagged, tagged.toLanguageTag(), new Locale("EN", "gb", "x"), Locale.GERMANY.getDisplayName(), Locale.US.getDisplayCountry(Locale.FRANCE), Locale.US.hashCode(), Locale.JAPAN.getISO3Language(), Locale.ROOT.toLanguageTag(), new Locale.Builder().setLanguage("sr").setScript("latn").setRegion("rs").build());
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

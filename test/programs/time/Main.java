import java.time.*;
import java.time.format.*;
import java.time.temporal.*;
import java.util.*;

public class Main {
  static void show(Object... values) {
    System.out.println(Arrays.toString(values));
  }

  public static void main(String[] args) {
    LocalDate date = LocalDate.of(2024, 1, 31);
    show(date, date.plusMonths(1), date.minusYears(30), date.getDayOfWeek(), date.getMonth(), date.lengthOfMonth(), date.toEpochDay());
    show(date.getDayOfWeek() == DayOfWeek.WEDNESDAY, Month.values().length, DayOfWeek.of(7).getDisplayName(TextStyle.FULL, Locale.FRANCE));
    show(date.with(TemporalAdjusters.next(DayOfWeek.MONDAY)), date.plus(3, ChronoUnit.WEEKS), date.get(ChronoField.DAY_OF_YEAR), YearMonth.from(date).plusMonths(1).atEndOfMonth());
    LocalDate born = LocalDate.parse("1990-05-17");
    show(Period.between(born, date), ChronoUnit.DAYS.between(born, date), born.isBefore(date), born.equals(LocalDate.of(1990, Month.MAY, 17)), ChronoUnit.HALF_DAYS);
    show(new TreeSet<>(Arrays.asList(date, born)), new HashSet<>(Arrays.asList(date, date.plusDays(0))).size());

    LocalDateTime noon = date.atTime(12, 5);
    show(noon, noon.plusSeconds(7).plusNanos(1000), noon.truncatedTo(ChronoUnit.HOURS), noon.toEpochSecond(ZoneOffset.UTC), LocalTime.MIDNIGHT.minusMinutes(1));
    Duration span = Duration.ofDays(200).plusMillis(1500);
    show(span, span.toNanos(), span.toMillis(), span.negated(), span.dividedBy(7), Duration.parse("PT1H30M").toMinutes(), Duration.between(noon, noon.plusHours(25)));

    ZoneId paris = ZoneId.of("Europe/Paris");
    ZonedDateTime gap = LocalDateTime.of(2024, 3, 31, 2, 30).atZone(paris);
    ZonedDateTime overlap = LocalDateTime.of(2024, 10, 27, 2, 30).atZone(paris);
    show(gap, gap.minusHours(1), overlap, overlap.withLaterOffsetAtOverlap(), overlap.plusHours(1), gap.toInstant());
    show(gap.withZoneSameInstant(ZoneId.of("Asia/Kolkata")), gap.toOffsetDateTime(), paris.getRules().getOffset(Instant.EPOCH), ZonedDateTime.parse(overlap.toString()).equals(overlap));
    Instant instant = Instant.ofEpochMilli(1700000000123L);
    show(instant, Date.from(instant).getTime(), new Date(5).toInstant(), LocalDate.now(Clock.fixed(instant, ZoneId.of("Asia/Tokyo"))), TimeZone.getTimeZone(paris).toZoneId(), OffsetDateTime.parse("2020-02-03T04:05:06-07:00").toInstant());

    DateTimeFormatter words = DateTimeFormatter.ofPattern("EEEE, MMM d yyyy 'at' h:mm a", Locale.US);
    show(noon.format(words), LocalDateTime.parse("Friday, May 17 2019 at 9:07 PM", words), DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.GERMANY).format(gap));
    show(DateTimeFormatter.ofPattern("HH:mm XXX VV").withZone(paris).format(instant), gap.format(DateTimeFormatter.ISO_OFFSET_DATE_TIME), LocalDate.parse("03/02/2001", DateTimeFormatter.ofPattern("dd/MM/yyyy")), date.format(DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG).withLocale(Locale.US)));

    for (int failure = 0; failure < 6; failure++) {
      try {
        if (failure == 0) LocalDate.of(2023, 2, 29);
        if (failure == 1) LocalDate.parse("2023-2-x");
        if (failure == 2) date.plus(1, ChronoUnit.HOURS);
        if (failure == 3) ZoneId.of("Mars/Olympus");
        if (failure == 4) LocalDateTime.parse("Friday, Foo 17 2019 at 9:07 PM", words);
        if (failure == 5) date.format(words);
      } catch (DateTimeException e) {
        show(e.getClass().getName());
      }
    }
  }
}

// Answers the questions of record.mjs with Java's DateTimeFormatter.
import java.time.*;
import java.time.format.*;
import java.time.temporal.*;
import java.util.*;

class Driver {
    static Object answer(String verb, String format, String input, ZoneId zone) {
        var formatter = DateTimeFormatter.ofPattern(format, Locale.US);
        if (verb.equals("write")) return formatter.format(Instant.ofEpochMilli(Long.parseLong(input)).atZone(zone));
        var found = formatter.parse(input);
        var time = Objects.requireNonNullElse(found.query(TemporalQueries.localTime()), LocalTime.MIDNIGHT);
        var own = Objects.requireNonNullElse(found.query(TemporalQueries.zone()), zone);
        return ZonedDateTime.ofLocal(LocalDate.from(found).atTime(time), own, found.query(TemporalQueries.offset()))
            .toInstant().toEpochMilli();
    }

    public static void main(String[] arguments) {
        for (var lines = new Scanner(System.in); lines.hasNextLine();) {
            var parts = lines.nextLine().split("\t");
            try {
                System.out.println(answer(parts[0], parts[1], parts[2], ZoneId.of(parts[3])));
            } catch (DateTimeException | IllegalArgumentException error) {
                System.out.println("REFUSED");
            }
        }
    }
}

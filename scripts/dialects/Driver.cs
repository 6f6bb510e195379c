// Answers the questions of record.mjs with .NET's DateTimeOffset.
using System;
using System.Globalization;

class Driver {
    static string Answer(string verb, string format, string input, string zone, string offsetMinutes) {
        var culture = new CultureInfo("en-US");
        if (verb == "read") {
            return DateTimeOffset.ParseExact(input, format, culture).ToUnixTimeMilliseconds().ToString();
        }
        var time = DateTimeOffset.FromUnixTimeMilliseconds(long.Parse(input));
        return zone == "UTC"
            ? time.UtcDateTime.ToString(format, culture)
            : time.ToOffset(TimeSpan.FromMinutes(int.Parse(offsetMinutes))).ToString(format, culture);
    }

    static void Main() {
        for (string line; (line = Console.ReadLine()) != null;) {
            var parts = line.Split('\t');
            try {
                Console.WriteLine(Answer(parts[0], parts[1], parts[2], parts[3], parts[4]));
            } catch (FormatException) {
                Console.WriteLine("REFUSED");
            }
        }
    }
}

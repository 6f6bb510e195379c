// A program as Luxon's users write it. It must compile with Luxon's types and with ours.

import {
  DateTime,
  Duration,
  FixedOffsetZone,
  IANAZone,
  Info,
  Interval,
  Settings,
  Zone,
  type DateObjectUnits,
  type DateTimeMaybeValid,
  type DateTimeOptions,
  type DurationLike,
  type DurationUnit,
  type LocaleOptions,
  type MonthNumbers,
  type ToISOTimeOptions,
  type WeekdayNumbers,
  type ZoneOffsetFormat,
  type ZoneOffsetOptions,
} from "zonewise";

const is = <T>(value: T): T => value;

const options: DateTimeOptions = { zone: "Europe/Paris", locale: "fr", setZone: true };
const parsed: DateTimeMaybeValid = DateTime.fromISO("2024-05-06", options);
// @ts-expect-error -- it may be null
is<string>(parsed.toISO());
if (parsed.isValid) {
  is<string>(
    parsed
      .plus({ day: 1 })
      .startOf("week", { useLocaleWeeks: true })
      .toISO(is<ToISOTimeOptions>({ precision: "minute" })),
  );
  is<MonthNumbers>(parsed.month);
  is<DateTime<true>>(parsed);
} else {
  is<null>(parsed.toISODate());
  is<string>(parsed.invalidReason);
}

const now: DateTime = DateTime.now();
const moved = DateTime.now().setZone("Asia/Tokyo", { keepLocalTime: true });
if (moved.isValid) is<string>(moved.toISO());
is<string>(DateTime.local({ zone: "utc" }).toISO());
is<string>(
  DateTime.utc().toLocaleString({ ...DateTime.DATE_MED, weekday: "long" }, is<LocaleOptions>({})),
);
is<DateTime[]>([
  DateTime.utc(2024, 5, 6, { locale: "de" }),
  DateTime.max(now, parsed),
  now.set(is<DateObjectUnits>({ hour: 1 })),
]);
is<DateTime | undefined>(DateTime.min(...[now]));
is<number>(DateTime.now().toObject().year + now.get("hour") + +now);
is<Record<string, string | number | undefined>>({
  zone: now.zone.name,
  locale: now.resolvedLocaleOptions().locale,
});
is<string | null>(now.toRelative({ base: now, unit: ["days", "hours"] }));
is<DateTime>(DateTime.fromFormatParser("2024", DateTime.buildFormatParser("yyyy")));
is<number | undefined>(DateTime.fromFormatExplain("2024", "yyyy").result?.year);
// @ts-expect-error -- no such unit
now.startOf("fortnight");

const duration: Duration = now
  .diff(parsed, is<DurationUnit[]>(["days", "hour"]))
  .plus(is<DurationLike>(5));
is<string>(Duration.fromObject({ hours: 1 }).shiftTo("minutes").toISO());
is<string>(duration.toHuman({ listStyle: "long", unitDisplay: "short" }));
is<number | undefined>(
  duration.mapUnits((amount, unit) => (unit === "hours" ? amount : 0)).toObject().hours,
);

const interval = Interval.fromDateTimes(now, { year: 2030 });
if (interval.isValid) is<string>(interval.start.toISO());
is<Interval[]>([
  ...interval.splitBy({ days: 1 }),
  ...Interval.merge([interval]),
  ...interval.difference(interval),
  interval.union(interval),
]);
is<(DateTime | null)[]>(
  is<Interval>(interval)
    .divideEqually(2)
    .map((part) => part.start),
);
is<Interval | null>(interval.intersection(interval.mapEndpoints((end) => end.toUTC())));

const unknown: unknown = now;
if (DateTime.isDateTime(unknown)) is<number>(unknown.toMillis());
is<WeekdayNumbers>(Info.getStartOfWeek({ locale: "de" }));
is<string[]>(Info.months("short", { locale: "de", outputCalendar: "islamic" }));

Settings.defaultZone = "utc";
Settings.defaultZone = FixedOffsetZone.instance(60);
is<string>(Settings.defaultZone.name + Settings.defaultLocale);
is<Zone>(IANAZone.create("Asia/Tokyo"));

class Custom extends Zone {
  override get type() {
    return "custom";
  }
  override get isValid() {
    return true as const;
  }
  override offset(ms: number) {
    return ms > 0 ? 60 : 0;
  }
  override offsetName(ms: number, { format }: ZoneOffsetOptions) {
    return `${ms} ${format}`;
  }
  override formatOffset(ms: number, format: ZoneOffsetFormat) {
    return `${ms} ${format}`;
  }
  override equals(other: Zone): boolean {
    return other === this;
  }
}
now.setZone(new Custom());

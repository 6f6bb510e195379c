import { DateOnly, DateTime, Duration, Interval } from "zonewise";

declare module "zonewise" {
  interface TSSettings {
    throwOnInvalid: true;
  }
}

export const texts: string[] = [
  DateTime.fromISO("").setZone("").toISO(),
  Duration.fromISO("").toISO(),
  Interval.fromISO("").start.toISO(),
  DateOnly.fromISO("").toISO(),
];

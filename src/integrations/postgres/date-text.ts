// How PostgreSQL spells dates and times. The columns for Sequelize use this too.

import type { DateOnly, DateTime, TimeOnly } from "zonewise";

/** PostgreSQL has no signed years: it counts back from 1 BC, and writes far years in full. */
const POSTGRES_YEAR = /^(\d{4,7})(-\d\d-\d\d.*?)( BC)?$/;

export const cutToMicroseconds = (text: string): string => text.replace(/(\.\d{6})\d+/, "$1");

/** A value's ISO text, with the year as PostgreSQL counts it. */
export function withPostgresYear(value: DateOnly | DateTime): string {
  const year = String(value.year > 0 ? value.year : 1 - value.year).padStart(4, "0");
  return `${value.toISO()}`.replace(/^[+-]?\d+/, year) + (value.year > 0 ? "" : " BC");
}

/** PostgreSQL's text, with the year as ISO 8601 counts it. Other text is returned unchanged. */
export function withISOYear(text: string): string {
  const [, digits = "", rest, isBC] = POSTGRES_YEAR.exec(text) ?? [];
  if (!isBC && digits.length <= 4) return text;
  const year = isBC ? 1 - +digits : +digits;
  return (year < 0 ? "-" : "+") + String(Math.abs(year)).padStart(6, "0") + rest;
}

/** Each time has one spelling, which sorts as text. Rounding could make the last one 24:00. */
export function writeTime(time: TimeOnly): string {
  return cutToMicroseconds(time.toString()).replace(/\.000(000)?$|(\.\d{3})000$/, "$2");
}

import type { DateTimeOptions } from "../../api/date-time/options";
import type { Scope } from "../../api/value";
import { oneOf, refuse } from "../../engine/core/errors";
import { isIntegerIn } from "../../engine/core/numbers";
import { globalDefaults } from "../../engine/locale/defaults";
import { localeFrom } from "../../engine/locale/locale";
import type { WithLocaleList } from "../../engine/locale/options";
import type { Zone } from "../../engine/zone/zone";
import { DATE_ORDERS, type DateOrder, type Hints } from "./typed-text/findings";

/**
 * What a bare number counts: days as in Excel and Google Sheets, days as in a workbook with the
 * 1904 date system, or seconds or milliseconds from 1970.
 */
export type NumberMeaning = "spreadsheet" | "spreadsheet1904" | "seconds" | "milliseconds";

/** Options for `toDateTime`, `toDateOnly` and `toTimeOnly`. */
export interface CoerceOptions extends WithLocaleList<DateTimeOptions> {
  /** The order of a date such as `5/6/2024`. Without it, the `locale` option settles a tie. */
  order?: DateOrder | undefined;
  /**
   * What a number, or text that is only a number, counts. A spreadsheet's days are a wall time in
   * `zone`. Without it, a number is epoch milliseconds and such text is invalid.
   */
  numbers?: NumberMeaning | undefined;
  /** The year of text that has none, such as `6-May` or a line of syslog. */
  year?: number | undefined;
  /** Another name for `zone`, as in `Intl` and Temporal. */
  timeZone?: string | Zone | undefined;
}

/** `CoerceOptions`, in which `order` may also be the `null` that `inferDateOrder` gives. */
export interface InputOptions extends Omit<CoerceOptions, "order"> {
  /** {@inheritDoc CoerceOptions.order} */
  order?: DateOrder | null | undefined;
}

/**
 * What the options say about text. The locale of `Settings` adds words, but never decides the
 * order.
 */
export function hintsFrom(options: InputOptions, scope: Scope): Hints {
  const year = options.year ?? undefined;
  if (year !== undefined && !isIntegerIn(year, 1, 9999))
    refuse("year to be a whole number from 1 to 9999", year);
  const isChosen =
    options.locale || (scope !== globalDefaults && Object.keys(scope).includes("locale"));
  const locale = isChosen ? localeFrom(options, scope) : undefined;
  const wordsLocale =
    locale ??
    (scope.locale || scope.words
      ? localeFrom({ locale: scope.locale ?? "en-US" }, scope)
      : undefined);
  return {
    order: oneOf("order", options.order, DATE_ORDERS) ?? undefined,
    locale,
    wordsLocale,
    year,
  };
}

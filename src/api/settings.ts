import { defineHidden, resetCaches } from "../engine/core/cache";
import { globalDefaults } from "../engine/locale/defaults";
import { checkWeekSettings } from "../engine/locale/locale";
import type { WeekSettings } from "../engine/locale/options";
import { normalizeZone } from "../engine/zone/normalize";
import { SYSTEM_ZONE } from "../engine/zone/system-zone";
import type { Zone, ZoneMaybeValid } from "../engine/zone/zone";

/** The defaults of the whole program. For those of one request or tenant, see `createToolkit`. */
export class Settings {
  /** The clock: a function that gives milliseconds since 1970. Replace it in tests. */
  static get now(): () => number {
    return globalDefaults.now;
  }
  static set now(clock: () => number) {
    globalDefaults.now = clock;
  }

  /** The zone of values that are made without one. At first it is the host's, `"system"`. */
  static get defaultZone(): ZoneMaybeValid {
    return globalDefaults.zone as ZoneMaybeValid;
  }
  static set defaultZone(zone: Zone | string) {
    globalDefaults.zone = normalizeZone(zone, SYSTEM_ZONE);
  }

  /** The locale of values that are made without one. At first it is `null`, for the host's. */
  static get defaultLocale(): string {
    return globalDefaults.locale as string;
  }
  static set defaultLocale(locale: string | readonly string[]) {
    globalDefaults.locale = locale;
  }

  /** The numbering system of values that are made without one. At first it is `null`. */
  static get defaultNumberingSystem(): string {
    return globalDefaults.numberingSystem as string;
  }
  static set defaultNumberingSystem(numberingSystem: string) {
    globalDefaults.numberingSystem = numberingSystem;
  }

  /** The output calendar of values that are made without one. At first it is `null`. */
  static get defaultOutputCalendar(): string {
    return globalDefaults.outputCalendar as string;
  }
  static set defaultOutputCalendar(outputCalendar: string) {
    globalDefaults.outputCalendar = outputCalendar;
  }

  /**
   * Week rules that replace those of every locale, or `null`. Setting it throws for a day outside 1
   * to 7.
   */
  static get defaultWeekSettings(): WeekSettings | null {
    return globalDefaults.weekSettings ?? null;
  }
  static set defaultWeekSettings(settings: WeekSettings | null) {
    globalDefaults.weekSettings = checkWeekSettings(settings);
  }

  /** The last two-digit year that is read as 20xx. At first it is 60: `61` is 1961. */
  static get twoDigitCutoffYear(): number {
    return globalDefaults.twoDigitCutoffYear;
  }
  static set twoDigitCutoffYear(year: number) {
    globalDefaults.twoDigitCutoffYear = year % 100;
  }

  /** Whether making an invalid value throws. `TSSettings` tells the compiler. */
  static get throwOnInvalid(): boolean {
    return globalDefaults.throwOnInvalid as boolean;
  }
  static set throwOnInvalid(shouldThrow: boolean) {
    globalDefaults.throwOnInvalid = shouldThrow;
  }

  /** Empties every cache. They are bounded, so this is only needed after replacing `Intl`. */
  static resetCaches(): void {
    resetCaches();
  }
}

// Keeps a reference to `Settings`. Without it, Terser removes a program's only
// `Settings.defaultZone = …` as dead code.
defineHidden(globalDefaults, "editedBy", Settings);

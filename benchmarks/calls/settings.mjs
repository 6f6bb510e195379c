export const infoCalls = ({ Info, Settings }) => ({
  "Info.hasDST": ({ zone }) => Info.hasDST(zone),
  "Info.isValidIANAZone": ({ zone }) => Info.isValidIANAZone(zone),
  "Info.normalizeZone": ({ zone }) => Info.normalizeZone(zone),
  "Info.getStartOfWeek": () => Info.getStartOfWeek({ locale: "fr" }),
  "Info.getMinimumDaysInFirstWeek": () => Info.getMinimumDaysInFirstWeek({ locale: "fr" }),
  "Info.getWeekendWeekdays": () => Info.getWeekendWeekdays({ locale: "fr" }),
  "Info.meridiems": () => Info.meridiems({ locale: "fr" }),
  "Info.months": () => Info.months("long", { locale: "fr" }),
  "Info.monthsFormat": () => Info.monthsFormat("long", { locale: "fr" }),
  "Info.weekdays": () => Info.weekdays("long", { locale: "fr" }),
  "Info.weekdaysFormat": () => Info.weekdaysFormat("long", { locale: "fr" }),
  "Info.eras": () => Info.eras("long", { locale: "fr" }),
  "Info.months, English": () => Info.months(),
  "Info.features": () => Info.features(),

  "Settings.now": () => Settings.now(),
  "Settings.defaultZone": () => Settings.defaultZone,
  "Settings.defaultLocale": () => Settings.defaultLocale,
  "Settings.defaultNumberingSystem": () => Settings.defaultNumberingSystem,
  "Settings.defaultOutputCalendar": () => Settings.defaultOutputCalendar,
  "Settings.defaultWeekSettings": () => Settings.defaultWeekSettings,
  "Settings.twoDigitCutoffYear": () => Settings.twoDigitCutoffYear,
  "Settings.throwOnInvalid": () => Settings.throwOnInvalid,
});

/** These would leave the other calls cold, so they run last. */
export const resetCalls = ({ DateTime, IANAZone, Settings }) => ({
  "DateTime.resetCache": () => DateTime.resetCache(),
  "IANAZone.resetCache": () => IANAZone.resetCache(),
  "Settings.resetCaches": () => Settings.resetCaches(),
});

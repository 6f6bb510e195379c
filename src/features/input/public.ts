export { inferDateOrder, toSpreadsheetSerial, type SpreadsheetSerialOptions } from "./columns";
export type { CoerceOptions, NumberMeaning } from "./options";
export { toDateOnly, toDateTime, type DateLike } from "./to-date-time";
export { toTimeOnly } from "./to-time-only";
export type { DateOrder } from "./typed-text/findings";

export {
  toDateOnly,
  toDateTime,
  type CoerceOptions,
  type DateLike,
} from "./to-date-time";
export type { DateOrder } from "./typed-text/date-parts";

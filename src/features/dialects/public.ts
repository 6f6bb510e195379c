export {
  dayjsDialect,
  dotnetDialect,
  nodeDatetimeDialect,
  phpDialect,
  turboCommonsDialect,
} from "./dialects";
export { Pattern, type PatternParseOptions } from "./pattern";
export type { Dialect } from "./translate";

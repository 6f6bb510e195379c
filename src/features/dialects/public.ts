export type { Dialect } from "./dialect";
export { Pattern, type PatternParseOptions } from "./pattern";
export { dayjsDialect } from "./systems/dayjs";
export { dotnetDialect } from "./systems/dotnet";
export { nodeDatetimeDialect } from "./systems/node-datetime";
export { phpDialect } from "./systems/php";
export { strftimeDialect } from "./systems/strftime";
export { turboCommonsDialect } from "./systems/turbo-commons";
export { unicodeDialect } from "./systems/unicode";

export { default } from "../../tzdb/bundled-rules.ts";

import { readdirSync } from "node:fs";

function entriesIn(folder) {
  const files = readdirSync(folder).filter((file) => file.endsWith(".ts"));
  return Object.fromEntries(files.map((file) => [file.replace(/\.ts$/, ""), `${folder}/${file}`]));
}

/** The source file of each entry, by the name that its files have in `dist`. */
export const entries = { ...entriesIn("src"), ...entriesIn("src/integrations") };

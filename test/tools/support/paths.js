import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

/** A user's project, with the package installed. It finds the tools in the folder above it. */
export const PROJECT = join(ROOT, "build/tools/project");

export const installed = (path) => join(ROOT, "test/tools/node_modules", path);

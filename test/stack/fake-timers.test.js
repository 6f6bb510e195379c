// The recipe is itself a test file.

import { importRecipeFor } from "./recipes.js";

await importRecipeFor("vitest");

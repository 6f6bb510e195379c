// Checks the package as users get it.

import "./contents.mjs";
import "./old-tools.mjs";
import "./switching.mjs";

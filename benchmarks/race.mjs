// Times one library on every row, and prints the times and the answers as JSON.

import { usualInputs } from "./inputs.mjs";
import { LIBRARIES } from "./libraries.mjs";
import { timeOperations } from "./timing.mjs";

const operations = await LIBRARIES[process.argv[2]]();
console.log(JSON.stringify(await timeOperations(operations, usualInputs())));

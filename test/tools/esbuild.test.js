import { bundle } from "./support/bundle.js";
import { asScript, inNode } from "./support/hosts.js";
import {
  eachExample,
  FOR_ANY_HOST,
  FOR_NODE,
  OTHER_PACKAGES,
  writePrograms,
} from "./support/programs.js";
import { testExamples } from "./support/results.js";

testExamples("esbuild for a page, a bundle for each example", FOR_ANY_HOST, async () => {
  const programs = writePrograms("esbuild", FOR_ANY_HOST, { groupBy: eachExample });
  let output = "";
  for (const [index, file] of bundle(programs).entries()) {
    output += await asScript(file, programs[index]);
  }
  return output;
});

// Naming any condition makes esbuild drop "module", so it takes the files that are for Node.js.
const FOR_SERVER = { platform: "node", conditions: ["production"], external: OTHER_PACKAGES };

for (const [format, extension] of Object.entries({ esm: ".mjs", cjs: ".cjs" })) {
  testExamples(`esbuild for Node.js, to ${format}`, FOR_NODE, () => {
    const [program] = writePrograms(`esbuild-${format}`, FOR_NODE);
    const [file] = bundle([program], { ...FOR_SERVER, format }, extension);
    return inNode(file, program);
  });
}

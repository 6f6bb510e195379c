import ncc from "@vercel/ncc";
import { inNode } from "./support/hosts.js";
import { FOR_NODE, OTHER_PACKAGES, write, writePrograms } from "./support/programs.js";
import { testExamples } from "./support/results.js";

// Both programs use `import`. From `.mjs` ncc writes an ES module, and from `.js` CommonJS.
for (const extension of ["mjs", "js"]) {
  testExamples(`ncc, from .${extension}`, FOR_NODE, async () => {
    const folder = `ncc-${extension}`;
    const [program] = writePrograms(folder, FOR_NODE, { extension });
    const options = { minify: true, externals: OTHER_PACKAGES, cache: false, quiet: true };
    const { code } = await ncc(program.file, options);
    return inNode(write(`${folder}/dist/index.${extension}`, code), program);
  });
}

const { execFileSync } = require("node:child_process");

/** Makes sure that `dist` is built from the present source. */
module.exports = () => {
  execFileSync(process.execPath, ["scripts/build/build.mjs", "--if-stale"], {
    cwd: `${__dirname}/../..`,
    stdio: "inherit",
  });
};

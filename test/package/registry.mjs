import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { basename, dirname, join } from "node:path";

/** A registry on a loopback port that serves the packages in some folders, and nothing else. */
export async function serveRegistry(folders) {
  const packages = folders.map((folder) => ({
    folder,
    manifest: JSON.parse(readFileSync(join(folder, "package.json"), "utf8")),
  }));
  const server = createServer((request, response) => {
    const [name, isTarball] = decodeURIComponent(request.url.slice(1)).split("/-/");
    const { folder, manifest } = packages.find((each) => each.manifest.name === name) ?? {};
    if (!folder) return response.writeHead(404).end("{}");
    if (isTarball)
      return response.end(
        execFileSync("tar", ["-czC", dirname(folder), basename(folder)], { maxBuffer: 1e8 }),
      );
    const versions = {
      [manifest.version]: { ...manifest, dist: { tarball: `${url}/${name}/-/package.tgz` } },
    };
    response.end(JSON.stringify({ name, versions, "dist-tags": { latest: manifest.version } }));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${server.address().port}`;
  return { url, close: () => server.close() };
}

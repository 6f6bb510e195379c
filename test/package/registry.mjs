import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createHash } from "node:crypto";
import { createServer } from "node:http";
import { join } from "node:path";

function pack(folder) {
  const options = ["--exclude=./node_modules", "--transform=s,^\\.,package,", "-czC", folder, "."];
  return execFileSync("tar", options, { maxBuffer: 1e8 });
}

/** A registry on a loopback port that serves the packages in some folders, and nothing else. */
export async function serveRegistry(folders) {
  const tarballs = new Map();
  const listings = new Map();
  const server = createServer((request, response) => {
    const path = decodeURIComponent(request.url.slice(1));
    if (tarballs.has(path)) return response.end(tarballs.get(path));
    response.writeHead(listings.has(path) ? 200 : 404, { "content-type": "application/json" });
    response.end(JSON.stringify(listings.get(path) ?? {}));
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${server.address().port}`;

  for (const folder of folders) {
    const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const { name, version } = manifest;
    const path = `${name}/-/${name.split("/").pop()}-${version}.tgz`;
    tarballs.set(path, pack(folder));
    const integrity = `sha512-${createHash("sha512").update(tarballs.get(path)).digest("base64")}`;

    const listing = listings.get(name) ?? { name, versions: {}, time: {} };
    listing.versions[version] = { ...manifest, dist: { tarball: `${url}/${path}`, integrity } };
    // Some package managers hold back what was published in the last few days.
    listing.time[version] = "2020-01-01T00:00:00.000Z";
    listing["dist-tags"] ??= { latest: version };
    listings.set(name, listing);
  }
  // It ends with the process.
  server.unref();
  return { url };
}

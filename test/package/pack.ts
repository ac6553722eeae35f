import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";

/** Packs the checkout once, for all the tests here. */
export default function pack({ provide }) {
  const folder = mkdtempSync(`${tmpdir()}/ts-concerns-pack-`);
  execFileSync("npm", ["pack", "--silent", "--pack-destination", folder], { cwd: `${import.meta.dirname}/../..` });
  provide("tarball", `${folder}/${readdirSync(folder)[0]}`);
  return () => rmSync(folder, { recursive: true });
}

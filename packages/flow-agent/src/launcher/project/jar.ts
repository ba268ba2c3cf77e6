import { readFileSync } from "node:fs";
import { unzipSync } from "fflate/browser";
import { enclosing, isShared, type Packages, prefixesOf } from "./class-prefixes.js";

const MANIFEST = "META-INF/MANIFEST.MF";

/** Where Spring Boot's jars and all wars keep the application apart from its libraries. */
const APPLICATION = /^(?:BOOT|WEB)-INF\/classes\//;

/** Where shading moves libraries to, by custom. */
const RELOCATED = /^.*?\.(?:shaded?|shadow(?:ed)?|relocated|repackaged|vendor(?:ed)?|thirdparty)\./;

/** The prefixes of the application in a jar or a war. None if it cannot be read. */
export function prefixesOfJar(path: string): { target: string[]; exclude: string[] } {
  const { classes, manifest } = readJar(path);
  const apart = classes.filter((name) => APPLICATION.test(name));
  if (apart.length > 0) {
    const own = packagesOf(apart.map((name) => name.replace(APPLICATION, "")));
    return { target: prefixesOf(own), exclude: [] };
  }
  // Nothing marks the libraries in a shaded jar, so this takes what shares the main class's domain.
  const main = /^Main-Class: *(\S+)/im.exec(manifest.replace(/\r?\n /g, ""))?.[1];
  if (main === undefined) return { target: [], exclude: [] };
  const home = main.replace(/\.?[^.]*$/, "");
  const domain = enclosing(home).find((each) => !isShared(each));
  const packages = packagesOf(classes);
  const relocated = new Set<string>();
  for (const name of packages.keys()) {
    const isNear = domain === undefined ? name === home : `${name}.`.startsWith(`${domain}.`);
    const library = RELOCATED.exec(`${name}.`)?.[0];
    const isLibrary = library !== undefined && !main.startsWith(library);
    if (isNear && isLibrary) relocated.add(library);
    if (!isNear || isLibrary) packages.delete(name);
  }
  const target = prefixesOf(packages);
  const exclude = [...relocated].filter((each) => target.some((own) => each.startsWith(own)));
  return { target, exclude };
}

function readJar(path: string): { classes: string[]; manifest: string } {
  const classes: string[] = [];
  try {
    const files = unzipSync(readFileSync(path), {
      filter({ name }) {
        if (/(?<!-info)\.class$/.test(name)) classes.push(name);
        return name === MANIFEST;
      },
    });
    return { classes, manifest: new TextDecoder().decode(files[MANIFEST]) };
  } catch {
    return { classes: [], manifest: "" };
  }
}

function packagesOf(files: string[]): Packages {
  const packages: Packages = new Map();
  for (const file of files) {
    const cut = file.lastIndexOf("/");
    const name = file.slice(0, Math.max(cut, 0)).replaceAll("/", ".");
    const classes = packages.get(name) ?? [];
    classes.push(file.slice(cut + 1, -".class".length));
    packages.set(name, classes);
  }
  return packages;
}

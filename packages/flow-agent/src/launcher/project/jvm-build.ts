import { existsSync } from "node:fs";
import { basename, dirname, join, parse, resolve, sep } from "node:path";
import { enclosing, isShared, type Packages, prefixesOf } from "./class-prefixes.js";
import { entriesOf, mayBeOwn, textOf, upFrom } from "./directories.js";

const SETTINGS = ["settings.gradle.kts", "settings.gradle"];
const BUILD_FILES = ["pom.xml", ...SETTINGS, "build.gradle.kts", "build.gradle"];

/** Beside a build file, these hold its output, or code that runs in the build tool. */
const NOT_SOURCES = ["target", "build", "out", "buildSrc", "build-logic", "gradle"];
/** Files that are data, pages, or whole projects for a plugin's tests. */
const DATA = /[\\/]src[\\/](?:site|[^\\/]+[\\/](?:resources[^\\/]*|webapp))$/;
const SOURCE = /(?<!(?:package|module)-info)\.(?:java|kt|groovy|scala)$/;

/** A comment, a string, a dotted name, or any other character. */
const TOKEN = /\/\*.*?(?:\*\/|$)|\/\/[^\r\n]*|"(?:[^"\\\r\n]|\\.)*"|[\w.`]+|\s+|./gs;

/** A package with fewer files, apart from the rest, may be a library's that the project reaches into. */
const FEW_FILES = 6;

interface Source {
  path: string;
  package: string;
  isTest: boolean;
}

/** The top file of the Maven or Gradle build that a directory is part of. */
export function findBuild(directory: string): string | undefined {
  let top: string | undefined;
  for (const each of upFrom(directory)) {
    const files = BUILD_FILES.map((name) => join(each, name)).filter((file) => existsSync(file));
    const isPart = (file: string): boolean =>
      basename(file) === "pom.xml"
        ? modulesOf(file).some((module) => top?.startsWith(module + sep))
        : SETTINGS.includes(basename(file)) && /build\.gradle(\.kts)?$/.test(top ?? "");
    top = top === undefined ? files[0] : (files.find(isPart) ?? top);
  }
  return top;
}

/** The prefixes of the classes that a build's sources declare, in all its modules. */
export function prefixesOfBuild(file: string): string[] {
  const { sources, filesBelow } = readSources(dirname(file));
  const weights = new Map<string, number>();
  const domainOf = (name: string): string => enclosing(name).find((each) => !isShared(each)) ?? "";
  for (const { package: name, isTest } of sources) {
    const domain = domainOf(name);
    if (domain) weights.set(domain, (weights.get(domain) ?? 0) + (isTest ? 0.001 : 1));
  }
  const [home] = [...weights].sort((a, b) => b[1] - a[1])[0] ?? [];
  const isOthers = (name: string): boolean =>
    isShared(name) || (domainOf(name) !== home && (filesBelow.get(name) ?? 0) < FEW_FILES);
  const packages: Packages = new Map();
  for (const source of sources) {
    const classes = packages.get(source.package) ?? [];
    if (isOthers(source.package)) classes.push(...classesOf(source));
    packages.set(source.package, classes);
  }
  return prefixesOf(packages, isOthers);
}

/** Reads few files of a package: once it is known to be a prefix, its directory is passed over. */
function readSources(top: string): { sources: Source[]; filesBelow: Map<string, number> } {
  const sources: Source[] = [];
  const filesBelow = new Map<string, number>();
  const declared = new Set<string>();
  const isSettled = (name: string): boolean =>
    declared.has(name) && !isShared(name) && (filesBelow.get(name) ?? 0) >= FEW_FILES;
  const visited = new Set<string>();

  function visit(directory: string, around: string[]): void {
    if (visited.has(directory) || DATA.test(directory)) return;
    visited.add(directory);
    const entries = entriesOf(directory);
    const isTest = /[\\/]\w*tests?(?:[\\/]|$)/i.test(directory.slice(top.length));
    let within = around;
    for (const { name } of entries.filter((each) => SOURCE.test(each.name))) {
      if (within.some(isSettled)) return;
      const path = join(directory, name);
      const source = { path, package: packageOf(path), isTest };
      sources.push(source);
      declared.add(source.package);
      for (const each of enclosing(source.package))
        filesBelow.set(each, (filesBelow.get(each) ?? 0) + 1);
      // Only Java's directories are sure to follow its packages.
      if (name.endsWith(".java") && directory.endsWith(sep + source.package.replaceAll(".", sep)))
        within = [...around, source.package];
    }
    const isModule = entries.some(({ name }) => BUILD_FILES.includes(name));
    for (const entry of entries.filter(mayBeOwn)) {
      if (within.some(isSettled)) return;
      if (!isModule || !NOT_SOURCES.includes(entry.name))
        visit(join(directory, entry.name), within);
    }
    // A module may lie beside its parent, or have one of the names that were passed over.
    if (isModule) for (const module of modulesOf(join(directory, "pom.xml"))) visit(module, []);
  }
  visit(top, []);
  return { sources, filesBelow };
}

/** The directories of a pom's modules. */
function modulesOf(pom: string): string[] {
  const text = textOf(pom).replace(/<!--.*?-->/gs, "");
  return Array.from(text.matchAll(/<(?:module|subproject)>([^<]+)</g), ([, path]) =>
    resolve(dirname(pom), path.trim().replace(/[^\\/]*\.xml$/, "")),
  );
}

/**
 * Scala's clauses add up.
 *
 *     package com.shop
 *     package cart          com.shop.cart
 */
function packageOf(path: string): string {
  // The comments and the clauses, up to the first import or body.
  let head = "";
  for (const [token] of textOf(path).matchAll(TOKEN)) {
    if (token === "{" || token === "import") break;
    head += isCode(token) ? token : " ";
  }
  const clauses = head.matchAll(/(?<!\S)package\s+(?:object\s+)?([\p{L}\p{N}_$.`]+)/gu);
  return Array.from(clauses, ([, clause]) => clause.replaceAll("`", "")).join(".");
}

/** Names that a file's classes start with. */
function classesOf({ path, package: inPackage }: Source): string[] {
  const types = textOf(path)
    .replace(TOKEN, (token) => (isCode(token) ? token : " "))
    .matchAll(/\b(?:class|interface|enum|record|object|trait)\s+(\p{Lu}[\p{L}\p{N}_$]*)/gu);
  // Kotlin's `main.kt` gives `MainKt`, and a Groovy script has its file's name.
  const { name, ext } = parse(path);
  const own = ext === ".kt" ? name[0].toUpperCase() + name.slice(1) : name;
  const classes = [own, ...Array.from(types, ([, type]) => type)];
  // Alone, a name such as `org` would be the start of packages.
  return classes.filter((each) => inPackage || /^\p{Lu}/u.test(each));
}

function isCode(token: string): boolean {
  return !/^(?:\/[*/]|")/.test(token);
}

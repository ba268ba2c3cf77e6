import picomatch from "picomatch";

const DOCUMENTATION =
  /\.(?:md|markdown|rst|adoc)$|(?:^|\/)(?:README|LICEN[CS]E|NOTICE|COPYING|AUTHORS|CHANGE(?:S|LOG)|RELEASE-NOTES)(?:\.txt)?$|^(?:\.\.\/)*docs?\/|(?:^|\/)src\/(?:site|changes)\//;

/** Where a text is what a program or a test reads. */
const DATA = /(?:^|\/)_*(?:tests?|specs?|fixtures?|snapshots|resources|testdata)_*\//;

export function isDocumentation(path: string): boolean {
  return DOCUMENTATION.test(path) && !DATA.test(path);
}

/** As in .gitignore, a glob without a slash matches at any depth, and a directory stands for what it holds. */
export function matcherOf(globs: readonly string[]): (path: string) => boolean {
  const patterns = globs.flatMap((glob) => {
    const bare = glob.replace(/\/$/, "");
    const anchored = bare.includes("/") ? bare.replace(/^\.?\//, "") : `**/${bare}`;
    return bare === "" ? [] : [anchored, `${anchored}/**`];
  });
  const matches = picomatch(patterns, { dot: true });
  return (path) => matches(path) || matches(path.replace(/^(?:\.\.\/)+/, ""));
}

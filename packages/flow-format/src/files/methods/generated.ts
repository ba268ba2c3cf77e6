import { isNamed, parseKey } from "./keys.js";
import type { Source } from "./lines.js";

/** What frameworks put in the names of the classes that they make. A random part or a number follows. */
const CLASS_MARKERS = [
  /\$\$(?:SpringCGLIB\$\$(?:FastClass)?|(?:Enhancer|FastClass|KeyFactory)By\w+?(?=\$\$))/,
  /\$(?:MockitoMock|SpockMock|ByteBuddy|auxiliary)(?=\$)/,
  /\$Hibernate(?:Proxy|BasicProxy|Instantiator|AccessOptimizer)(?:Bridge)?/,
  /_\$\$_(?:javassist|jvst|Weld[A-Za-z]*)|\$\$(?:Lambda|Owb[A-Za-z]+|EasyMock)|\$\$\$EasyMock/,
  /(?<![\w$])\$Proxy(?=\d)/,
  /_{1,2}(?:Accessor|Instantiator)_(?=[\da-z]{4,7}(?![\w$]))/,
  /_(?:ClientProxy|Subclass)(?![\w$])/,
];
const CLASS_MARKER = new RegExp(CLASS_MARKERS.map(({ source }) => source).join("|"));
const MARKER_AND_REST = new RegExp(`(${CLASS_MARKER.source})[\\w$]*`, "g");

/** Methods that tools add to the program's own classes. */
const ADDED_METHOD = /^(?:\$\$_hibernate_|_persistence_|CGLIB\$|ajc\$|\$jacocoInit)/;

/** The helpers of TypeScript, esbuild and Babel, and the packages that hold them. */
const HELPER =
  /^(?:__(?:awaiter|await|generator|async\w*|import(?:Default|Star)|createBinding|setModuleDefault|export(?:Star)?|reExport|extends|assign|rest|decorate\w*|metadata|param|values|read|spread\w*|(?:classP|p)rivate\w+|publicField|to(?:ESM|CommonJS)|commonJS|esm|require|copyProps|defNormalProp|name)|_(?:interopRequire\w+|getRequireWildcardCache|classCallCheck|createClass|definePropert(?:y|ies)|inherits|asyncToGenerator|typeof|regenerator\w*|objectSpread|toConsumableArray|slicedToArray|toPropertyKey|toPrimitive)|asyncGeneratorStep)\d*(?![\w$])/;
const HELPER_MODULE = /^(?:tslib|@babel\/runtime|@swc\/helpers|regenerator-runtime)\//;

/** Whether a method is a mock's, a proxy's or a transpiler's: as recorded, or by its well-known name. */
export function isGenerated(key: string, source?: Source): boolean {
  if (source?.generated) return true;
  if (isNamed(key)) return false;
  const { class: owner, method, parameters } = parseKey(key);
  return parameters
    ? CLASS_MARKER.test(owner) || ADDED_METHOD.test(method)
    : HELPER.test(method) || HELPER_MODULE.test(owner);
}

/** A key as it is in every run: without the random parts and numbers of generated classes. */
export function withoutChance(key: string, source?: Source): string {
  const { class: owner, parameters } = parseKey(key);
  if (!parameters) return key;
  const known = key.replace(MARKER_AND_REST, "$1").replace(/(#CGLIB\$\D+)\d+/, "$1");
  if (!source?.generated || CLASS_MARKER.test(owner))
    return known.replace(/\$accessor\$\w+/, "$accessor");
  return owner.replace(/(?<=[$_])[A-Za-z]*\d[A-Za-z\d]*|\d+$/g, "") + known.slice(owner.length);
}

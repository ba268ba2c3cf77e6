// The one table of cases for the keys of both recorders, and statements with secrets planted in them.
import fc from "fast-check";

const r = String.raw;

export const DIALECTS = ["postgres", "mysql", "sqlite", "h2", "unknown"];
const ANY = DIALECTS.join(" ");

/** The dialects, a statement, and its key after `sql#`. */
export const SQL_CASES = [
  [ANY, "  SELECT *\r\n\tfrom owner  where id = 7 ", "SELECT * from owner where id = ?"],
  [ANY, "select t1.a2 from t1 where b in (1, -2,'x' , ?)", "select t1.a2 from t1 where b in (?)"],
  [ANY, "select a - 1, a=-1.5e-3, b=.5, c=0xFF", "select a - ?, a=?, b=?, c=?"],
  [ANY, "select a=x'FF', b=N'n', c=_utf8'u', date'2020'", "select a=?, b=?, c=?, date?"],
  [ANY, "set a = 'it''s', b = '' where c", "set a = ?, b = ? where c"],
  [ANY, r`set a = 'c:\\', b = 'x\n'`, "set a = ?, b = ?"],
  [ANY, "set a = true, b = NULL where c is not null", "set a = ?, b = ? where c is not null"],
  [ANY, "values (1, now()), (2, now()),(3, now())", "values (?, now())"],
  [ANY, "where a = $1 and b = ?2 and c = $$x$$", "where a = ? and b = ? and c = ?"],
  [ANY, "select /* it's */ a -- it's\nfrom t /* open", "select a from t"],
  [ANY, "select a -- x\rfrom t where b = 'y\nsecret'", "select a ?"],
  [ANY, r`a like ? escape '\' and b = 'x' limit 1`, "a like ? escape ? and b = ? limit ?"],
  ["postgres mysql unknown", r`a like ? escape '\'' and b = ' secret '`, "a like ? escape ?"],
  [ANY, "where a = 'open", "where a = ?"],
  [ANY, "where a = 'open and b = ' secret '", "where a = ?"],
  [ANY, "where a = 'O'Brien' and b = 'D'Arcy'", "where a = ?"],
  [ANY, "where a = \u2018secret\u2019", "where a = ?"],
  [ANY, "where a = q'[it's secret's]'", "where a = ?"],
  [ANY, "select größe, \ud800\u00a0from\u001b t\u3000", r`select größe, \ud800 from t`],
  [ANY, " -- nothing", "<empty>"],
  [ANY, `select ${"a, ".repeat(400)}`, `${`select ${"a, ".repeat(400)}`.slice(0, 995)}…`],
  [ANY, `where a in (${"1, ".repeat(5000)}1) limit 1`, "where a in (?) limit ?"],
  [ANY, `where a = 'x ${"' secret '".repeat(500)}`, "where a = ?"],
  ["postgres sqlite h2", 'select "a b"."c" from "t"', 'select "a b"."c" from "t"'],
  ["postgres sqlite h2", `select "a", "b where c = 'secret' and "d"`, "select ?"],
  ["mysql unknown", 'where a = "secret" and b', "where a = ? and b"],
  ["mysql sqlite h2 unknown", "select `a` from `t`", "select `a` from `t`"],
  ["postgres mysql unknown", r`where a = 'x\' and b = ' secret'`, "where a = ?"],
  ["sqlite h2", r`where a = 'x\' and b = 'secret'`, "where a = ? and b = ?"],
  ["postgres", r`where a = E'it\'s' and b`, "where a = ? and b"],
  ["postgres", "where a = $x$ it's $$ $x$ and b", "where a = ? and b"],
  ["mysql unknown", "where $$ = '$$ secret '", "where ?"],
  ["postgres", "select a::int, b #> '{c}', d[1:e]", "select a::int, b #> ?, d[?:e]"],
  ["postgres", "select /* a /* b */ secret */ c", "select c"],
  ["mysql sqlite", "select /* a /* b */ c", "select c"],
  ["h2 unknown", "select /* a /* b */ secret */ c", "select ?"],
  ["mysql", "select a # it's\nfrom t", "select a from t"],
  ["mysql", "select a--'x\nsecret'", "select a--?"],
  ["unknown", "select a--'x\nsecret'", "select a?"],
  ["mysql unknown", "select /*! '*/ secret ' */", "select ?"],
  ["mysql", "select @a, @@version, :name, ?? from t", "select @a, @@version, ? from t"],
  ["sqlite unknown", "where a = :a and b = @b and c = $c", "where a = ? and b = ? and c = ?"],
  ["sqlite h2 unknown", "select [it's], ' secret ', [o'] from t", "select [it?"],
  ["h2", "select a // it's\nfrom t", "select a from t"],
  ["unknown", "where a = '''it' secret 's'''", "where a = ?"],
  ["unknown", "create user ann identified by secret", "create user ann identified ?"],
];

/** A method, a URL, and their key after `http#`. */
export const HTTP_CASES = [
  [
    "GET",
    "https://ann:se@cret@API.example.com:8443/users/42?t=1#x",
    "GET api.example.com/users/{id}",
  ],
  ["POST", "http://[::1]:80", "POST [::1]/"],
  ["GET", "http://a?b/c", "GET a/"],
  ["GET", "http://a/v2//b;jsessionid=secret/-7/", "GET a/v2//b/{id}/"],
  ["GET", "http://a/123e4567-e89b-12d3-a456-426614174000/b", "GET a/{id}/b"],
  ["GET", "http://a/507f1f77bcf86cd7/notifications-v2", "GET a/{id}/notifications-v2"],
  ["GET", "http://a/ü b\n", "GET a/ü%20b%20"],
  ["GET", "http://ann:sec/ret@a/", "GET ?"],
  ["GET /secret", "secret", "? ?"],
  ["GET", `http://a${"/b".repeat(600)}`, `${`GET a${"/b".repeat(600)}`.slice(0, 994)}…`],
];

/** Every secret holds one of these. */
export const SECRET = /secret|7351|c0ffee/i;

const noise = fc.constantFrom(..."'\"`\\$#[]() \n;,=?", "--", "/*", "*/", "$$", "''", "secret");
const secret = fc
  .tuple(fc.array(noise, { maxLength: 4 }), fc.array(noise, { maxLength: 4 }))
  .map(([before, after]) => `${before.join("")} secret ${after.join("")}`);

const doubled = (quote) => (text) => quote + text.replaceAll(quote, quote + quote) + quote;
const escaped = (quote) => (text) => quote + text.replace(/['"\\]/g, "\\$&") + quote;
const oneLine = (text) => text.replaceAll("\n", " ");
const numbers = [() => "7351", () => "-7351.7351e-2", () => "x'c0ffee'", () => "0xc0ffee"];
const comments = [
  (text) => `1 -- ${oneLine(text)}\n`,
  (text) => `1 /* ${text.replaceAll("*", "")} */`,
];

/** The ways to write a value. Both settings for backslashes are here, as no recorder knows which holds. */
const FORMS = {
  postgres: [
    doubled("'"),
    escaped("'"),
    (text) => `E${escaped("'")(text)}`,
    (text) => `$tag$${text}$tag$`,
    (text) => `1 /* /* */ ${text.replaceAll("*", "")} */`,
  ],
  mysql: [
    ...["'", '"'].flatMap((quote) => [doubled(quote), escaped(quote)]),
    (text) => `1 # ${oneLine(text)}\n`,
  ],
  sqlite: [doubled("'")],
  h2: [
    doubled("'"),
    (text) => `$$${text.replaceAll("$", "")}$$`,
    (text) => `1 //${oneLine(text)}\n`,
  ],
};

/** Statements of a server with a secret in each value. In some, one quote has been forgotten. */
export function statementsWithSecrets(server) {
  const value = fc
    .tuple(fc.constantFrom(...FORMS[server], ...numbers, ...comments), secret)
    .map(([form, text]) => form(text));
  const unclosed = fc.constantFrom("", "", "", ", 'secret", ", 'a, ' secret '");
  return fc
    .tuple(fc.array(value, { minLength: 1, maxLength: 4 }), unclosed)
    .map(
      ([values, end]) => `select ${values.map((text, i) => `${text} as c${i}`).join(", ")}${end}`,
    );
}

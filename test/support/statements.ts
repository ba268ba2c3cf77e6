/** For the programs in the package `db` of the JVM's fixtures. */
export const OPTIONS = "target=db.,exclude=db.Statements$Main,io=true,throws=true";

/** Their values. */
export const SECRET = "hush";

export const isSql = (text) => text.includes("sql#");

export const shown = (key) =>
  isSql(key) ? key : key.replace(/^.*\.(?=.*#)|\(.*/g, "").replace("#", ".");

const UPDATE = "    sql#update pet set name = ? where id = ?\n";

/** The tree of `Statements.run`. */
export const RUN = `Statements.run
  Statements.plain
    sql#select name as "Name" from pet where id in (?)
${UPDATE.repeat(12)}  Statements.prepared
${UPDATE.repeat(5)}    sql#select id from pet
    sql#select id from pet
    sql#{? = call abs(?)}
  Statements.batches
    sql#insert into pet (id, name) values (?)
    sql#insert into pet (id, name) values (?)
    sql#delete from pet where id = ?; delete from pet
  Statements.failing
    sql#select id from missing
`;

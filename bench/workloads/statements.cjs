// Runs one prepared statement again and again, and prints the microseconds for each run.
const { DatabaseSync } = require("node:sqlite");

const count = Number(process.argv[2]);
const db = new DatabaseSync(":memory:");
db.exec(
  "create table owner (id integer primary key, name text); insert into owner values (1, 'a')",
);
const select = db.prepare("select name from owner where id = ?");

function run(times) {
  for (let i = 0; i < times; i++) select.get(1);
}

run(count / 4);
const start = performance.now();
run(count);
console.log(((performance.now() - start) * 1000) / count);

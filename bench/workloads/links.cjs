// Each round leaves four links: two awaits, and the two resumes after them.
async function load(id) {
  await null;
  return id;
}

async function main(rounds) {
  for (let i = 0; i < rounds; i++) await load(i);
}

main(Number(process.argv[2]));

import { blocksOf, testPrograms } from "../docs/programs.js";

const frameworks = ["typeorm", "objection", "knex", "lit", "class-validator"];

testPrograms(
  blocksOf("docs/frameworks.md"),
  frameworks.map((name) => `test/integration/node_modules/${name}`),
  { experimentalDecorators: true, declaration: false },
);

import { blocksOf, testPrograms } from "../docs/programs.js";

const frameworks = [
  "typeorm",
  "objection",
  "knex",
  "lit",
  "class-validator",
  "vue",
  "immer",
  "mobx",
  "@nestjs",
  "reflect-metadata",
  "@mikro-orm",
  "sequelize",
  "mongoose",
];

testPrograms(
  blocksOf("docs/frameworks.md"),
  [...frameworks.map((name) => `test/integration/node_modules/${name}`), "node_modules/zod"],
  { experimentalDecorators: true, declaration: false },
);

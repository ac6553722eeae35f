import { inject } from "vitest";
import { INTEGRATION_PAGES, programsOf } from "../docs/manual.js";
import { testPrograms } from "../docs/programs.js";
import { COMPILERS } from "../support/compilers.js";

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
  "@adonisjs",
  "kysely",
  "@types/better-sqlite3",
  "better-sqlite3",
];

testPrograms(
  INTEGRATION_PAGES.flatMap(programsOf),
  [...frameworks.map((name) => `test/integration/node_modules/${name}`), "node_modules/zod"],
  { compilers: COMPILERS, tarball: inject("tarball"), options: { experimentalDecorators: true, declaration: false } },
);

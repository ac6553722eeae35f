import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { afterAll, beforeAll, describe, expect, inject, test } from "vitest";
import { ROOT, scratchFolder } from "../support/folders.js";
import { run } from "../support/programs.js";
import { compile, copyFixtures } from "../types/compiler.js";
import { writeShippedPairs } from "../types/shipped-pairs.js";
import { writeStepOrders } from "../types/step-orders.js";

const folder = scratchFolder(afterAll);
beforeAll(() => {
  run(folder, "npm", "install", inject("tarball"));
  cpSync(`${ROOT}/docs/help-desk`, `${folder}/help-desk`, { recursive: true });
  copyFixtures(folder, "library", "decorators");
  writeStepOrders(`${folder}/orders`);
  writeShippedPairs(`${folder}/pairs`);
});

const helpDesk = readdirSync(`${ROOT}/docs/help-desk`, { recursive: true, encoding: "utf8" })
  .filter((file) => file.endsWith(".ts"))
  .map((file) => `help-desk/${file}`);
const FILES = [...helpDesk, "library/order.ts", "library/parts.ts", "library/part-classes.ts"];

describe.each(["ts5", "ts6", "ts7"])("%s", (version) => {
  const compiler = `${import.meta.dirname}/node_modules/${version}`;

  // Type imports put a model's files in a cycle, so the compiler checks them in the order that it enters it.
  test.each(FILES)("a model of parts compiles when %s is the way in", (entry) => {
    compile({ compiler, folder, include: [entry], options: { noEmit: true, skipLibCheck: true } });
  });

  test("a part compiles with its steps in any order", () => {
    compile({ compiler, folder, include: ["orders"], options: { noEmit: true, skipLibCheck: true } });
  });

  test("each shipped concern, alone and in pairs, compiles under a user's concern", () => {
    compile({ compiler, folder, include: ["pairs"], options: { noEmit: true, skipLibCheck: true } });
  });

  test("standard decorators work in a part, and the host inherits everyone's metadata", () => {
    compile({ compiler, folder, include: ["decorators/parts.ts"], options: { skipLibCheck: true } });
    expect(run(folder, process.execPath, "out/decorators/parts.js")).toBe("JAM IS DONE subject,reason,height,id\n");
  });

  test("its declarations hold no `any`, and type a program as the source does", () => {
    compile({ compiler, folder, include: ["help-desk"] });
    for (const file of helpDesk) {
      const declarations = readFileSync(`${folder}/out/${file.replace(/\.ts$/, ".d.ts")}`, "utf8");
      expect(declarations.replaceAll("new (...args: any[])", "")).not.toMatch(/\bany\b/);
    }
    writeFileSync(
      `${folder}/user.ts`,
      `import { Ticket } from "./out/help-desk/ticket.js";
      export const statuses: ("new" | "assigned" | "closed")[] = Ticket.open().map(({ status }) => status);
      // @ts-expect-error
      new Ticket().escalate();`,
    );
    compile({ compiler, folder, include: ["user.ts"], options: { noEmit: true } });
  });
});

import { inject } from "vitest";
import { manualPrograms } from "../docs/manual.js";
import { testMistakes } from "../docs/mistakes.js";
import { testPrograms } from "../docs/programs.js";
import { COMPILERS } from "../support/compilers.js";

testPrograms(manualPrograms, ["node_modules/zod"], { compilers: COMPILERS, tarball: inject("tarball") });
testMistakes({ compilers: COMPILERS, tarball: inject("tarball") });

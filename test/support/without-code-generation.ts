import { setCodeGeneration } from "ts-concerns";

setCodeGeneration(false);

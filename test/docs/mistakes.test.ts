import { testMistakes } from "./mistakes.js";

// The quick check, on the source. test/package repeats it on the packed package, with every supported compiler.
testMistakes();

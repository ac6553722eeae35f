export { explain } from "./explain.js";
export { type Conflict, conflicts, ownerOf } from "./queries.js";

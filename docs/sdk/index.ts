// A small API client, as a library would publish it. docs/advanced/publishing.md explains it, and app/main.ts uses it.
export { Authenticated } from "./authenticated.js";
export { Cached, type Caching } from "./cached.js";
export { Client, type Reply, type Transport } from "./client.js";
export { type Emitting, Eventful } from "./eventful.js";
export { type Retries, Retrying } from "./retrying.js";

import { Authenticated, Cached, type Caching, Client, type Reply, Retrying, type Transport } from "sdk";
import { mix } from "ts-concerns";

const statuses = [429, 200];
const transport: Transport = async (path, token) => ({ status: statuses.shift() ?? 500, body: `${path} for ${token}` });

class Weather extends mix(Client, Authenticated, Retrying, Cached<Reply>()) {
  protected override shouldRetry(reply: Reply) { return reply.status === 429 || super.shouldRetry(reply); }
  today() { return this.cached("today", () => this.get("/today")); }
}

const weather = new Weather({ transport, key: "secret", retries: 1 })
  .on("retry", (attempt) => console.log(`retry ${attempt}`))
  .on("hit", (key) => console.log(`hit ${key}`));

console.log((await weather.today()).body);
// => retry 1
// => /today for secret
await weather.today(); // => hit today

const ListBase: new <Item>(options: { transport: Transport }) => Client & Caching<Item[]> = mix(Client, Cached<any>());

class List<Item> extends ListBase<Item> {
  protected override isCacheable(items: Item[]) { return items.length > 0; }
}

const cities = new List<string>({ transport });
await cities.cached("all", async () => []);
console.log(await cities.cached("all", async () => ["Oslo"])); // => [ 'Oslo' ]

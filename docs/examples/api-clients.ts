// API clients that inherit a base URI, and follow when their parent's changes.
import { Concern, Configurable, mix } from "ts-concerns";

export const HttpClient = Concern("HttpClient")
  .dependsOn(Configurable({ baseUri: "", headers: { accept: "application/json" } }))
  .classMethods({
    baseUri(baseUri: string) {
      this.configure({ baseUri });
    },
    request(path: string) {
      const { baseUri, headers } = this.config;
      return `${baseUri}${path} as ${headers.accept}`;
    },
  });

class Api extends mix(HttpClient) {
  static {
    this.baseUri("https://api.example.com");
  }
}

class Reports extends Api {
  static {
    this.configure({ headers: { accept: "text/csv" } });
  }
}

console.log(Reports.request("/sales")); // => https://api.example.com/sales as text/csv
Api.baseUri("https://staging.example.com");
console.log(Reports.request("/sales")); // => https://staging.example.com/sales as text/csv

import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { buildSync } from "esbuild";
import { afterAll, expect, test } from "vitest";
import { launchChromium } from "./browser.js";

const script = buildSync({
  entryPoints: [`${import.meta.dirname}/lit-element.ts`],
  bundle: true,
  format: "esm",
  write: false,
});
const reports: string[] = [];

const server = createServer((request, response) => {
  if (request.url === "/report") {
    reports.push("violation");
    response.end();
  } else if (request.url === "/element.js") {
    response.writeHead(200, { "content-type": "text/javascript" }).end(script.outputFiles[0].text);
  } else {
    const policy = request.url?.includes("strict")
      ? { "content-security-policy": "script-src 'self'; report-uri /report" }
      : {};
    response.writeHead(200, { "content-type": "text/html", ...policy });
    response.end('<count-button label="Votes"></count-button><script type="module" src="/element.js"></script>');
  }
});
await once(server.listen(0, "127.0.0.1"), "listening");
const browser = await launchChromium();

afterAll(async () => {
  await browser.close();
  server.close();
});

test.each([
  { title: "with no policy", query: "", violations: 0 },
  { title: "under a strict policy, where the one attempt is reported", query: "strict", violations: 1 },
  {
    title: "under a strict policy with setCodeGeneration(false), with no report",
    query: "strict&closures",
    violations: 0,
  },
])("an element renders and reacts to a click $title", async ({ query, violations }) => {
  const page = await browser.newPage();
  const errors: Error[] = [];
  page.on("pageerror", (error) => errors.push(error));
  await page.addInitScript(
    "window.violations = 0; addEventListener('securitypolicyviolation', () => window.violations++)",
  );
  reports.length = 0;
  await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/?${query}`);

  const button = page.locator("button");
  expect(await button.innerText()).toBe("Votes counter 0");
  await button.click();
  await page.locator("count-button[highlighted][data-mixin][data-concern]").waitFor();
  expect(await button.innerText()).toBe("Votes counter 2");
  expect(await button.evaluate((element) => getComputedStyle(element).color)).toBe("rgb(1, 2, 3)");

  await page.waitForLoadState("networkidle");
  expect([await page.evaluate(() => Reflect.get(window, "violations")), reports.length, errors]).toEqual([
    violations,
    violations,
    [],
  ]);
  await page.close();
});

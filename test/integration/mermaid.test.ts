import { Concern, extend, include, mix, prepend } from "ts-concerns";
import { explain } from "ts-concerns/inspect";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium } from "./browser.js";

const ODD_NAMES = [
  'Say("hi")',
  "<img src=x onerror=alert(1)>",
  "**bold** `tick`",
  '"]) --> x',
  "%% end",
  "$$x^2$$",
  "fa:fa-car",
  "#35; &amp;",
  "Größe 名前 🙂",
];

test("Mermaid draws the graph, and odd names stay text", async () => {
  const [first, second, ...others] = ODD_NAMES.map((name) => Concern(name));
  const Foot = Concern("Foot");
  const Left = Concern("Left")
    .dependsOn(Foot, first)
    .included((host) => include(host, second));
  class Model {}
  class Post extends mix(Model, Left, Concern("Right").dependsOn(Foot)) {}
  prepend(Post, Concern("two\nlines"));
  const diagram = explain(extend(new Post(), ...others), { format: "mermaid" });

  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ viewport: { width: 1500, height: 700 } });
  await page.addScriptTag({ path: `${import.meta.dirname}/node_modules/mermaid/dist/mermaid.min.js` });
  await page.evaluate(async (source) => {
    document.body.innerHTML = (await Reflect.get(window, "mermaid").render("graph", source)).svg;
  }, diagram);
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });

  const expected = [...ODD_NAMES, "#<Post>", "Post", "Model", "Foot", "Left", "Right", "two\\nlines"];
  expect((await page.locator(".nodeLabel").allTextContents()).toSorted()).toEqual(expected.toSorted());
  expect(await page.locator(".nodeLabel :is(img, strong, code, i, math)").count()).toBe(0);
});

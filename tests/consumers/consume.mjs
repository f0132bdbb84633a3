// Gives an export to its real program, and prints what the program made of it as JSON.
// Usage: node consume.mjs COMMAND, with the command's input as JSON on standard input.
import { readFileSync } from "node:fs";

const TAILWIND = readFileSync("node_modules/tailwindcss/index.css", "utf8");

async function designSystem(theme) {
  // This is the entry point that Tailwind's own editor plugin uses to list classes.
  const { __unstable__loadDesignSystem: load } = await import("tailwindcss");
  return load(TAILWIND + theme);
}

async function colorPrefixes() {
  const classes = (await designSystem("@theme { --color-probe: #123456 }")).getClassList();
  return classes.map(([name]) => name.match(/^(.*)-probe$/)?.[1]).filter(Boolean);
}

const commands = {
  // Every word that already forms a class after a prefix that also takes a color.
  async "tailwind-words"() {
    const prefixes = await colorPrefixes();
    const classes = (await designSystem("")).getClassList().map(([name]) => name);
    const words = prefixes.flatMap((prefix) =>
      classes.filter((name) => name.startsWith(`${prefix}-`)).map((name) => name.slice(prefix.length + 1)),
    );
    return [...new Set(words)];
  },

  // The built-in classes that the theme changes, and the CSS of each wanted class.
  async tailwind({ theme, wanted }) {
    const [before, after] = [await designSystem(""), await designSystem(theme)];
    const classes = before.getClassList().map(([name]) => name);
    const [old, now] = [before.candidatesToCss(classes), after.candidatesToCss(classes)];
    const changed = classes.filter((_, index) => old[index] !== now[index]);
    for (const [name, { value }] of before.theme.entries()) {
      if (after.theme.get([name]) !== value) changed.push(name);
    }
    return { changed, css: after.candidatesToCss(wanted) };
  },

  // Each token's name and value for CSS and JavaScript. Any warning is an error.
  async "style-dictionary"(tokens) {
    const { default: StyleDictionary } = await import("style-dictionary");
    const platforms = {
      css: { transformGroup: "css", files: [{ destination: "a.css", format: "css/variables" }] },
      js: { transformGroup: "js", files: [{ destination: "a.js", format: "javascript/es6" }] },
      camel: { transforms: ["name/camel", "color/hex"] },
    };
    const log = { warnings: "error", verbosity: "verbose" };
    const dictionary = new StyleDictionary({ tokens, platforms, log });
    const built = {};
    for (const platform of Object.keys(platforms)) {
      if (platforms[platform].files) await dictionary.formatPlatform(platform);
      const { allTokens } = await dictionary.getPlatformTokens(platform);
      built[platform] = Object.fromEntries(allTokens.map((token) => [token.name, token.$value]));
    }
    return built;
  },

  // The fill of each bar and the labels of the legend, once the chart is drawn.
  async "vega-lite"(specification) {
    const [vega, { compile }] = [await import("vega"), await import("vega-lite")];
    const view = new vega.View(vega.parse(compile(specification).spec), { renderer: "none" });
    await view.runAsync();
    const marks = (node) => [node, ...(node.items ?? []).flatMap(marks)];
    const items = (role) => marks(view.scenegraph().root).filter((mark) => mark.role === role).flatMap((mark) => mark.items);
    return {
      fills: items("mark").map((item) => item.fill ?? null),
      legend: items("legend-label").map((item) => item.text),
    };
  },
};

const input = JSON.parse(readFileSync(0, "utf8"));
console.log(JSON.stringify(await commands[process.argv[2]](input)));

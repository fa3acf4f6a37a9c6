// decimal.js and uPlot hang their features on objects, where no bundler can tell what is unused.
// These plugins cut those features from the script tag's copy. The module entries use the libraries
// as they are published. A cut that no longer finds its mark, after an upgrade, fails the build.
import { readFileSync } from "node:fs";
import { parseAst } from "vite";
import { edited, nodesOf } from "./syntax.js";

const OUR_USE_OF_DECIMAL = new URL(
  "../../packages/engine/src/arithmetic/decimals.ts",
  import.meta.url,
);

/** The names in `Owner.a = Owner.b = value`. */
function assignedNames(statement, owner) {
  const names = [];
  for (let node = statement.expression; node?.left?.object?.name === owner; node = node.right) {
    if (!node.left.computed) names.push(node.left.property.name);
  }
  return names;
}

/** The properties and functions that some code calls, other than those of `Math`. */
const calledIn = (node) =>
  [...nodesOf(node)]
    .filter(({ type, callee }) => type === "CallExpression" && callee.object?.name !== "Math")
    .map(({ callee }) => (callee.property ? `.${callee.property.name}` : callee.name));

/** Keeps the methods that the engine calls, and all that those call in turn. */
export const trimDecimal = {
  name: "trim-decimal",
  transform(code, id) {
    if (!id.endsWith("/decimal.js/decimal.mjs")) return null;
    const { body } = parseAst(code);
    const ours = parseAst(readFileSync(OUR_USE_OF_DECIMAL, "utf8"), { lang: "ts" });
    const namesOf = (statement) => [
      statement.id?.name,
      ...assignedNames(statement, "P").map((name) => `.${name}`),
    ];
    const always = body.filter((statement) => !namesOf(statement).some(Boolean));
    const needed = new Set([".toString", ".valueOf", ...calledIn(ours), ...calledIn(always)]);
    // The constructor calls it for hexadecimal and the like, which the engine never passes.
    const unused = "parseOther";
    for (const name of needed) {
      const definitions = body.filter(
        (statement) => name !== unused && namesOf(statement).includes(name),
      );
      for (const called of calledIn(definitions)) if (called) needed.add(called);
    }
    const clone = body.find((statement) => statement.id?.name === "clone");
    const other = body.find((statement) => statement.id?.name === unused);
    return edited(code, (text) => {
      for (const statement of body) {
        const names = assignedNames(statement, "P");
        if (names.length && !names.some((name) => needed.has(`.${name}`)))
          text.remove(statement.start, statement.end);
      }
      for (const statement of clone.body.body) {
        const [name] = assignedNames(statement, "Decimal");
        if (name && !/^(prototype|config|clone|ROUND_DOWN)$/.test(name))
          text.remove(statement.start, statement.end);
      }
      text.overwrite(other.body.start, other.body.end, "{ throw Error(invalidArgument + str) }");
      replaceOnce(text, code, "PI = new Decimal(PI);", "");
    });
  },
};

function replaceOnce(text, code, from, to) {
  const start = code.indexOf(from);
  if (start < 0) throw new Error(`Cannot trim: "${from}" was not found.`);
  text.overwrite(start, start + from.length, to);
}

const names = (text) => text.trim().split(/\s+/);

/** The chart has its own cursor and legend, a numeric time axis, linear scales with set ranges, and no gaps. */
const EMPTIED_IN_UPLOT = names(`
  initLegendRow initCursorPt onMouse offMouse addSeries delSeries setSelect toggleDOM setSeries
  setBand addBand delBand setAlpha setFocus syncLegend setLegend setLegendValues updateCursor syncRect
  mouseMove cacheMouse hideSelect mouseDown mouseUp mouseLeave dblClick posToVal closestIdxFromXpos
  cursorPointShow cursorMove filtBtn0 filtTarg fmtDate tzDate
  rangeLog rangeAsinh logAxisSplits asinhAxisSplits log10AxisValsFilt
  rangeNum _rangeNum findGaps clipGaps addGap rect log2AxisValsFilt seriesPointsShow numSeriesVal
  legendStroke legendFill cursorPointFill cursorPointStroke cursorPointSize
  join stepped bars monotoneCubic points`);

/** Constants that take another value, after which the minifier drops the code behind them. */
const FIXED_IN_UPLOT = {
  ...Object.fromEntries(
    names(`
      showLegend showCursor isTime localTz _tzDate _fmtDate _timeAxisSplits _timeAxisVals _timeSeriesVal
      arcH arcV bezierCurveToH bezierCurveToV months months3 days days3 engNames subs`).map(
      (name) => [name, "false"],
    ),
  ),
  mode: "1",
  // uPlot would throw on import where the browser reports a language such as en-US@posix.
  numFormatter: "new Intl.NumberFormat('en-US')",
};

export const trimUplot = {
  name: "trim-uplot",
  transform(code, id) {
    if (!id.endsWith("/uPlot.esm.js")) return null;
    const nodes = [...nodesOf(parseAst(code))];
    const declared = (name, type) => {
      const found = nodes.filter((node) => node.type === type && node.id.name === name);
      if (!found.length) throw new Error(`Cannot trim: uPlot does not declare ${name}.`);
      return found;
    };
    return edited(code, (text) => {
      for (const [name, value] of Object.entries(FIXED_IN_UPLOT)) {
        for (const { init } of declared(name, "VariableDeclarator"))
          text.overwrite(init.start, init.end, value);
      }
      for (const name of [...EMPTIED_IN_UPLOT, "genTimeStuffs"]) {
        const [{ body }] = declared(name, "FunctionDeclaration");
        text.overwrite(body.start, body.end, name === "genTimeStuffs" ? "{ return [] }" : "{}");
      }
      // V8 keeps the first getter of a shape of object for good, and with it the first chart.
      replaceOnce(text, code, "Object.defineProperty(self, 'rect',", "void (");
    });
  },
};

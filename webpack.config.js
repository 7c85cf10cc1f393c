// `npm run build` builds every part into dist/, or into PATRO_DIST if that is set.
// `npm run build -- --config-name sandbox` builds one part, and `npm run dev` serves the sandbox.
const path = require("node:path");
const CopyPlugin = require("copy-webpack-plugin");
const { EsbuildPlugin } = require("esbuild-loader");
const MiniCssExtractPlugin = require("mini-css-extract-plugin");
const MinimizerPlugin = require("minimizer-webpack-plugin");
const { BannerPlugin, SourceMapDevToolPlugin } = require("webpack");
require("tsx/cjs");

const load = (module) => require(`./src/build/${module}`);
const { emitFiles } = load("plugins");
const { licenceNotices } = load("licence-notices");
const { DIST } = load("folders");
const { borrowedFiles, sourceFile } = load("imports");

/** The oldest web views that Excel 2021 runs in understand this much. */
const SYNTAX = "es2020";
const FUNCTIONS = "./src/build/functions-entry.ts";
const PANE = "./src/taskpane/main.tsx";
/**
 * The pane takes from functions.js every module that both use. Their page then loads the method
 * once, and both see the same caches and error classes. Each is known by its path.
 */
const SHARED = borrowedFiles(path.join(__dirname, PANE), path.join(__dirname, FUNCTIONS));
const SHARED_AS = "patroFunctions";
const sharedName = (file) => path.relative(__dirname, file).replaceAll(path.sep, "/");
const SHARING_ENTRY = [
  `import "${FUNCTIONS}";`,
  ...SHARED.map((file, i) => `import * as m${i} from "./${sharedName(file)}";`),
  `globalThis.${SHARED_AS} = {${SHARED.map((file, i) => `"${sharedName(file)}": m${i}`)}};`,
].join("");
const SERVING = Boolean(process.env.WEBPACK_SERVE);

/** swc drops unused code that esbuild keeps. esbuild then lowers the syntax, the libraries' too. */
const minifyForExcel = () =>
  new MinimizerPlugin({
    minify: [MinimizerPlugin.swcMinify, MinimizerPlugin.esbuildMinify],
    minimizerOptions: [
      { format: { comments: false } },
      { target: SYNTAX, format: "iife", logOverride: { "duplicate-object-key": "silent" } },
    ],
    extractComments: false,
  });

/** Takes each source by its destination. */
const copyFiles = (sources) =>
  new CopyPlugin({
    patterns: Object.entries(sources).map(([to, from]) => ({
      from,
      to,
      info: { minimized: true },
    })),
  });

function part(name, { output, optimization, plugins = [], ...rest }) {
  return {
    name,
    mode: "production",
    context: __dirname,
    target: ["web", SYNTAX],
    entry: {},
    output: { path: DIST, ...output },
    resolve: {
      extensions: [".ts", ".tsx", "..."],
      alias: {
        "franc-min": path.join(__dirname, "src/build/no-language.ts"),
        jstat$: "jstat/src/special.js",
      },
      // zip.js asks for this module of Node's, and does without it.
      fallback: { url: false },
    },
    module: {
      // Webpack would put this checkout's path in place of import.meta.url.
      parser: { javascript: { importMeta: false, exportsPresence: "error" } },
      rules: [
        { test: /\.tsx?$/, loader: "esbuild-loader", options: { target: SYNTAX } },
        { test: /jstat[\\/]src/, loader: path.join(__dirname, "src/build/jstat-loader.ts") },
        { test: /\.css$/, use: [MiniCssExtractPlugin.loader, "css-loader"] },
        // Leaves out 4 MB of hyphenation dictionaries (see no-language.ts).
        { test: /@univerjs[\\/]engine-render/, parser: { import: false } },
      ],
    },
    optimization: {
      minimizer: [new EsbuildPlugin({ target: SYNTAX, css: true, legalComments: "none" })],
      ...optimization,
    },
    plugins,
    cache: { type: "filesystem", buildDependencies: { config: [__filename] } },
    performance: false,
    stats: "errors-warnings",
    infrastructureLogging: { level: SERVING ? "info" : "error" },
    ...rest,
  };
}

/** Left readable, for whoever steps into it with a debugger. */
function library(output, plugins = []) {
  return {
    ...part("library", {
      entry: "./src/core/index.ts",
      output,
      experiments: { outputModule: Boolean(output.module) },
      optimization: { minimize: false },
      plugins: [...plugins, licenceNotices("library/LICENSE.txt")],
    }),
    cache: false,
  };
}

const PARTS = [
  part("functions", {
    entry: { functions: `data:text/javascript,${encodeURIComponent(SHARING_ENTRY)}` },
    output: { asyncChunks: false },
    optimization: { minimizer: [minifyForExcel()] },
    plugins: [
      emitFiles(() => load("functions-json").functionsJson()),
      copyFiles({ "manifest.xml": "manifest.xml", assets: "assets" }),
      licenceNotices("functions.LICENSE.txt"),
    ],
  }),
  part("taskpane", {
    entry: { taskpane: PANE },
    output: { chunkFilename: "taskpane.[name].js" },
    optimization: { minimizer: [minifyForExcel()] },
    externals: async ({ context, request }) => {
      const file = sourceFile(context, request);
      return SHARED.includes(file) ? [SHARED_AS, sharedName(file)] : undefined;
    },
    plugins: [
      copyFiles({ "taskpane.html": "src/build/taskpane.html" }),
      licenceNotices("taskpane.LICENSE.txt"),
    ],
  }),
  part("sandbox", {
    entry: {
      main: "./src/sandbox/page/main.ts",
      "file-worker": {
        import: "./src/sandbox/page/file-worker.ts",
        chunkLoading: "import-scripts",
        publicPath: "../",
      },
    },
    output: { filename: "sandbox/[name].js", asyncChunks: false },
    optimization: {
      concatenateModules: false,
      splitChunks: {
        cacheGroups: { univer: { name: "univer", test: /@univerjs/, chunks: "all" } },
      },
    },
    plugins: [
      new MiniCssExtractPlugin({ filename: "sandbox/[name].css" }),
      copyFiles({ "index.html": "src/sandbox/page/index.html" }),
      !SERVING && licenceNotices("sandbox/LICENSE.txt"),
    ],
  }),
  part("help", {
    plugins: [
      emitFiles(() => load("help/pages").helpPages()),
      copyFiles({ "help/help.css": "src/build/help/help.css" }),
    ],
  }),
  part("examples", { plugins: [emitFiles(() => load("examples").exampleFiles())] }),
  library({ filename: "library/index.cjs", library: { type: "commonjs-static" } }, [
    emitFiles(() => load("declarations").declarationFiles()),
  ]),
  library({ filename: "library/index.mjs", library: { type: "module" }, module: true }),
  // With its libraries bundled, the package has no dependencies that could fail to install.
  part("cli", {
    target: "node20",
    entry: "./src/cli/main.ts",
    output: { filename: "cli/patro.mjs", module: true, asyncChunks: false },
    experiments: { outputModule: true },
    optimization: { minimize: false },
    plugins: [
      new BannerPlugin({ banner: "#!/usr/bin/env node", raw: true }),
      licenceNotices("cli/LICENSE.txt"),
    ],
  }),
];

/** The sandbox from memory, reloaded at each edit. The help pages and examples are the last build's. */
function development() {
  const sandbox = PARTS.find(({ name }) => name === "sandbox");
  return {
    ...sandbox,
    mode: "development",
    devtool: false,
    plugins: [
      ...sandbox.plugins,
      new SourceMapDevToolPlugin({ include: /main\.js/, filename: "[file].map" }),
    ],
    // With every library in a chunk of its own, an edit writes only our code again.
    optimization: {
      splitChunks: {
        cacheGroups: {
          libraries: {
            name: "univer",
            test: /node_modules/,
            chunks: ({ name }) => name === "main",
          },
        },
      },
    },
    cache: { type: "memory" },
    stats: { preset: "errors-warnings", timings: true },
    devServer: {
      host: "localhost",
      port: 3100,
      hot: false,
      client: { overlay: false },
      static: [
        { directory: path.join(__dirname, "assets"), publicPath: "/assets", watch: false },
        { directory: DIST, watch: false },
      ],
    },
  };
}

module.exports = SERVING ? development() : PARTS;
